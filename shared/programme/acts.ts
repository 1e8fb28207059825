import { checkOnLine } from '../circulation/authority/route-rules';
import { notPending } from '../circulation/requests';
import { unknownTurnouts } from '../circulation/turnouts';
import { extentOf } from '../line/sections';
import { type Area, stretchesOf } from '../line/stretch';
import { defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, put } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId } from '../office/ids';
import { spellCompany } from '../people/acts';
import { plusDays, shortDate } from '../time/local-time';
import { clashesOf } from './clashes';
import { lacking, type Plan, type Planned, planFields, sayPlanned, timesOf } from './item';

/** Older items leave the state; the graph of their day still finds them in the register. */
const DAYS_KEPT = 14;
const CLASHES_SAID = 20;

const PLANNERS = ['chief', 'head'] as const;
const itemField = { item: { ...f.text('Partida'), control: 'hidden' as const } };

function toPlanned({ state, origin }: Situation, plan: Plan, id: string): Planned | Finding[] {
  const absent = lacking(plan);
  if (absent) return [finding('plan-incomplete', absent[1], 'Complételo.')];
  const { place = '', turnouts = [] } = plan;
  const points = state.line.turnouts.filter((turnout) => turnout.place === place && turnouts.includes(turnout.number));
  const area = (
    plan.kind === 'turnout'
      ? {
          tracks: [...new Set(points.map(({ track }) => track))],
          ...extentOf(points.map(({ pk }) => ({ from: pk, to: pk }))),
        }
      : plan
  ) as Area;
  const faults =
    plan.kind === 'turnout'
      ? unknownTurnouts(state, { place, turnouts })
      : stretchesOf(area).flatMap((part) => checkOnLine(state, part));
  if (faults.length) return faults;
  const { kind, day, start, end, trains, compatible, position, responsible, description } = plan;
  const details = {
    kind,
    day,
    start,
    end,
    trains,
    compatible,
    position,
    responsible,
    description,
    place: plan.place,
    turnouts: plan.turnouts,
  };
  const company = spellCompany(state.people, plan.company);
  return {
    ...details,
    ...timesOf(plan, state.office.timeZone),
    company,
    tracks: area.tracks,
    from: area.from,
    to: area.to,
    id,
    seq: origin.seq,
    cancelled: false,
    doneBy: null,
  };
}

/** Adds the plans that the programme does not have yet: all of them, or none. */
function schedule(situation: Situation, plans: readonly Plan[], say: (added: Planned[]) => string): Ruling {
  const { state, origin, day } = situation;
  const results = plans.map((plan, index) => toPlanned(situation, plan, `${origin.seq}.${index}`));
  const refusals = results.flatMap((result, index) =>
    Array.isArray(result)
      ? result.map((fault) =>
          plans.length > 1 ? { ...fault, message: `Partida ${index + 1}: ${fault.message}` } : fault,
        )
      : [],
  );
  const known = new Set(state.programme.filter(({ cancelled }) => !cancelled || plans.length > 1).map(sayPlanned));
  const added = results.flatMap((result) => (Array.isArray(result) || known.has(sayPlanned(result)) ? [] : [result]));
  return {
    refusals,
    text: say(added),
    warnings: added
      .flatMap((item, index) => clashesOf(state, item, [...state.programme, ...added.slice(0, index)]))
      .slice(0, CLASHES_SAID),
    effects: [
      ...state.programme.filter((item) => item.day < plusDays(day, -DAYS_KEPT)).map(({ id }) => drop('programme', id)),
      ...added.map((item) => put('programme', item)),
    ],
  };
}

const plan = defineAct(note('Programar', null, PLANNERS, planFields), (situation, values) =>
  schedule(situation, [values], ([item]) => (item ? `Se programa: ${sayPlanned(item)}` : 'Ya estaba programado')),
);

const importProgramme = defineAct(
  note('Importar el programa', null, PLANNERS, { rows: f.rows('Filas', planFields) }),
  (situation, { rows }) =>
    schedule(
      situation,
      rows,
      (added) => `Importación del programa: altas: ${added.length}; ya estaban: ${rows.length - added.length}`,
    ),
);

const copyDay = defineAct(
  note('Copiar un día', null, PLANNERS, { day: f.date('Día que se copia'), onto: f.date('Al día') }),
  (situation, { day, onto }) => {
    const items = situation.state.programme.filter((item) => item.day === day && !item.cancelled);
    if (!items.length) return notPending(`El ${shortDate(day)} no tiene nada programado.`);
    return schedule(
      situation,
      items.map((item) => ({ ...item, day: onto })),
      (added) => `Se copian ${added.length} partidas del ${shortDate(day)} al ${shortDate(onto)}`,
    );
  },
);

const movePlan = defineAct(
  note('Cambiar lo programado', 'register', PLANNERS, { ...itemField, ...planFields, reason: f.text('Motivo') }),
  (situation, values) => {
    const was = byId(situation.state.programme, values.item);
    if (!was || was.cancelled) return notPending('Eso ya no está en el programa.');
    const moved = toPlanned(situation, values, was.id);
    if (Array.isArray(moved)) return refuse(...moved);
    return {
      text: `Cambio del programa. Antes: ${sayPlanned(was)}. Ahora: ${sayPlanned(moved)}. Motivo: ${values.reason}`,
      warnings: clashesOf(situation.state, moved),
      effects: [put('programme', moved)],
      links: [was.seq],
    };
  },
);

const cancelPlan = defineAct(
  note('Anular lo programado', 'register', PLANNERS, { ...itemField, reason: f.text('Motivo') }),
  ({ state }, { item: id, reason }) => {
    const item = byId(state.programme, id);
    if (!item || item.cancelled) return notPending('Eso ya no está en el programa.');
    return {
      text: `Se anula del programa: ${sayPlanned(item)}. Motivo: ${reason}`,
      effects: [put('programme', { ...item, cancelled: true })],
      links: [item.seq],
      trains: item.trains,
    };
  },
);

export const PROGRAMME_ACTS = {
  plan,
  'import-programme': importProgramme,
  'copy-day': copyDay,
  'move-plan': movePlan,
  'cancel-plan': cancelPlan,
};
