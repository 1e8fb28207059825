import { listOf } from '../../language/spanish';
import { sayArea } from '../../line/stretch';
import { defineAct, note, type Ruling } from '../../office/act';
import { put } from '../../office/effects';
import * as f from '../../office/fields';
import { finding } from '../../office/findings';
import { byId, type PersonId } from '../../office/ids';
import type { State } from '../../office/state';
import { checkCredential, HOLDS_BLOCKED_TRACK, HOLDS_WORKS } from '../../people/credentials';
import { sayParty } from '../../people/person';
import { partyFor } from '../../people/signers';
import type { Possession } from '../model';
import { sayGrant, sayPossession } from '../naming';
import { notPending, unknownTrains } from '../requests';
import { foremanFree } from './rules';

const heldBy = (state: State, holder: PersonId): Possession[] =>
  state.possessions.filter((held) => held.holder.id === holder);

const holdsNothing = (state: State, holder: PersonId): Ruling =>
  notPending(`${byId(state.people, holder)?.name ?? holder} no tiene trabajos ni vía bloqueada en vigor.`);

const sayGrants = (possessions: readonly Possession[]): string =>
  listOf(possessions.map((held) => `${sayArea(held)} (${sayGrant(held)})`));

/** §5.1.2. */
export const agreePassage = defineAct(
  note('Acordar el paso de un tren', 'block', ['chief'], { holder: f.person('Encargado'), train: f.train() }),
  ({ state }, { holder, train }) => {
    const held = heldBy(state, holder);
    const [first] = held;
    if (!first) return holdsNothing(state, holder);
    const passable = held.filter((works) => works.kind === 'works').filter((works) => works.compatible);
    const useless = finding(
      first.kind === 'works' ? 'works-incompatible' : 'blocked-track',
      `${sayPossession(first)}, por donde no se autorizan marchas.`,
      'El acuerdo no permitirá el paso.',
    );
    return {
      text: `Acordado con ${sayParty(first.holder)} el paso del tren ${train} por ${sayGrants(passable.length ? passable : held)}`,
      warnings: [...unknownTrains(state, [train]), ...(passable.length ? [] : [useless])],
      effects: passable.map((works) =>
        put('possessions', { ...works, agreed: [...new Set([...works.agreed, train])] }),
      ),
      links: held.map(({ seq }) => seq),
      recipient: first.holder,
    };
  },
);

/** One step, so that the protection never lapses. Agreements were with the person, and end with the relief. */
export const relieve = defineAct(
  note('Relevar a un titular', 'block', ['chief'], {
    holder: f.person('Titular saliente'),
    successor: f.person('Titular entrante'),
  }),
  (situation, { holder, successor: id }) => {
    const { state, day } = situation;
    const held = heldBy(state, holder);
    const [first] = held;
    if (!first) return holdsNothing(state, holder);
    if (holder === id) return notPending(`${first.holder.name} ya es el titular.`);
    const successor = partyFor(state, id);
    const works = held.filter(({ kind }) => kind === 'works');
    return {
      refusals: [
        ...checkCredential(state.people, successor, works.length ? HOLDS_WORKS : HOLDS_BLOCKED_TRACK, day),
        ...(held.some((it) => it.kind === 'blocked' && it.consigna)
          ? checkCredential(state.people, successor, ['testChief'], day)
          : []),
        ...works.flatMap((area) => foremanFree({ ...situation, area, holder: id, named: [] })),
      ],
      text: `${sayParty(successor)} releva a ${sayParty(first.holder)} como titular de ${sayGrants(held)}`,
      effects: held.map((it) =>
        put(
          'possessions',
          it.kind === 'works' ? { ...it, holder: successor, agreed: [] } : { ...it, holder: successor },
        ),
      ),
      links: held.map(({ seq }) => seq),
      recipient: successor,
    };
  },
);
