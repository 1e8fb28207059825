import { listOf } from '../language/spanish';
import { sayTurnout, type Turnout, turnoutId } from '../line/line';
import { covers } from '../line/stretch';
import { defineAct, note, type Ruling, type Situation } from '../office/act';
import { put } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import { partyFor } from '../people/signers';
import { turnoutsMoved } from '../programme/rules';
import { type Telefonema, TURNOUT_POSITIONS } from '../telefonemas/formulas';
import type { Hold, TurnoutStatus } from './model';
import { sayCrew, sayHold } from './naming';
import { predates } from './reports/shrinking';
import { contractorsTurnouts, keysInHand, sayOrderOfMoves } from './turnout-custody';
import { heldStretch, isMoving } from './whereabouts';

interface Named {
  place: string;
  turnouts: string[];
}

const turnoutsNamed = ({ line }: State, { place, turnouts }: Named): Turnout[] =>
  turnouts.flatMap(
    (number) => line.turnouts.find((turnout) => turnout.place === place && turnout.number === number) ?? [],
  );

export const statusOf = (
  state: State,
  { place, number }: Pick<Turnout, 'place' | 'number'>,
): TurnoutStatus | undefined => byId(state.turnouts, turnoutId({ place, number }));

const unconfirmed = ({ state, at, origin }: Situation, { place, number }: Turnout): TurnoutStatus => ({
  id: turnoutId({ place, number }),
  place,
  number,
  confirmed: null,
  order: statusOf(state, { place, number })?.order ?? null,
  undetected: statusOf(state, { place, number })?.undetected,
  seq: origin.seq,
  at,
});

export function unknownTurnouts(state: State, named: Named): Finding[] {
  const own = state.line.turnouts.filter(({ place }) => place === named.place).map(({ number }) => number);
  return named.turnouts
    .filter((number) => !own.includes(number))
    .map((number) =>
      finding(
        'turnout-unknown',
        `${named.place} no tiene desvío nº ${number}.`,
        own.length ? `Tiene: ${listOf(own)}.` : 'Compruebe la dependencia.',
      ),
    );
}

export const underAuthority = (
  holds: readonly Hold[],
  turnouts: readonly Turnout[],
  remedy: (train: TrainCode) => string,
): Finding[] =>
  turnouts.flatMap((turnout) =>
    holds
      .filter((hold) => isMoving(hold) && covers(heldStretch(hold), turnout))
      .map((hold) =>
        finding('turnout-under-authority', `${sayHold(hold)}, sobre el ${sayTurnout(turnout)}.`, remedy(hold.train), {
          about: [`train:${hold.train}`, `turnout:${turnoutId(turnout)}`],
        }),
      ),
  );

const trainsToCall = (state: State, turnouts: readonly Turnout[]): Finding[] =>
  underAuthority(
    state.holds,
    turnouts,
    (train) => `El desvío está sin confirmar: llame ahora a ${sayCrew(state, train)}.`,
  );

/** §9.1: from the order until its T.18, the turnout is unconfirmed. */
export function orderTurnouts(situation: Situation, sent: Telefonema<'T.17'>): Ruling {
  const { state, origin } = situation;
  const turnouts = turnoutsNamed(state, sent);
  const supervisor = partyFor(state, sent.supervisor);
  const order = { ...origin, position: sent.position, supervisor };
  return {
    refusals: [
      ...unknownTurnouts(state, sent),
      ...keysInHand(state, turnouts, supervisor),
      ...underAuthority(state.holds, turnouts, () => 'Espere a que el tren libere el trayecto.'),
    ],
    warnings: contractorsTurnouts(state, turnouts),
    remarks: sayOrderOfMoves(turnouts, sent.towards),
    effects: [
      ...turnouts.map((turnout) => put('turnouts', { ...unconfirmed(situation, turnout), order })),
      ...turnoutsMoved(situation, sent.place, sent.turnouts),
    ],
    recipient: supervisor,
  };
}

export function confirmTurnouts(situation: Situation, report: Telefonema<'T.18'>): Ruling {
  const { state, signer, at } = situation;
  const { place, position } = report;
  const turnouts = turnoutsNamed(state, report);
  const statuses = turnouts.map((turnout) => unconfirmed(situation, turnout));
  const orders = statuses.flatMap(({ order }) => order ?? []);
  const links = [...new Set(orders.map(({ seq }) => seq))];

  const anomalies = report.turnouts.flatMap((number) => {
    const order = statusOf(state, { place, number })?.order;
    if (order?.position === position && !predates(situation, order)) return [];
    const ordered = order
      ? `se ordenó a vía ${TURNOUT_POSITIONS[order.position]} (T.17 Nº ${order.number})`
      : 'no hay ningún T.17 pendiente';
    return [
      finding(
        'turnout-mismatch',
        `Para el ${sayTurnout({ place, number })} ${ordered}.`,
        'Queda sin confirmar hasta un T.18 que responda a su T.17.',
        {
          about: [`turnout:${turnoutId({ place, number })}`],
        },
      ),
    ];
  });
  if (anomalies.length) {
    return {
      anomalies,
      links,
      effects: statuses.map((status) => put('turnouts', status)),
      alarms: trainsToCall(state, turnouts),
    };
  }
  if (!situation.mayFree) return { links };
  const other = orders.find(({ supervisor }) => supervisor.id !== signer.id);
  return {
    links,
    warnings: other
      ? [
          finding(
            'other-supervisor',
            `El T.17 Nº ${other.number} se cursó a ${other.supervisor.name}.`,
            'Confirme quién llama.',
          ),
        ]
      : [],
    effects: statuses.map((status) =>
      put('turnouts', { ...status, confirmed: position, order: null, undetected: false, at }),
    ),
    freed: { turnouts: statuses },
  };
}

/** §9.2: a turnout that has lost detection waits for a supervisor on the spot. */
export const loseDetection = defineAct(
  note('Pérdida de comprobación de desvíos', 'register', ['chief'], {
    place: f.zone('Dependencia'),
    turnouts: f.turnouts('Desvíos'),
  }),
  (situation, named) => {
    const turnouts = turnoutsNamed(situation.state, named);
    return {
      refusals: unknownTurnouts(situation.state, named),
      text: `Pérdida de comprobación de desvío/s nº ${listOf(named.turnouts)} de ${named.place}`,
      effects: turnouts.map((turnout) =>
        put('turnouts', { ...unconfirmed(situation, turnout), order: null, undetected: true }),
      ),
      alarms: trainsToCall(situation.state, turnouts),
    };
  },
);
