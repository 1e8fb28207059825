import { notPending } from '../circulation/requests';
import { fold } from '../language/spanish';
import { differs, sayTally } from '../lists/acts';
import { type Act, type ActForm, defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, put, set } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId, type Seq } from '../office/ids';
import { sayConsigna } from '../orders/consigna';
import { sayParty } from '../people/person';
import { partyFor } from '../people/signers';
import type { Day } from '../time/local-time';
import { blockFields } from './block/layout';
import { runSteps, stepFields } from './block/run';
import {
  BLOCK_TYPES,
  type Element,
  elementFault,
  elementFields,
  isSignal,
  STATUSES,
  sayElement,
  signallingFields,
} from './installation';
import { PRACTICE, sayDoubt } from './passing';

/** A test of a block. Its steps are in its entry. */
export interface BlockRun {
  id: Seq;
  consigna: Seq;
  day: Day;
  title: string;
  steps: number;
  differences: number;
}

const STAFF = ['chief', 'head'] as const;

/** These acts write only their own lists: none frees track or relaxes a rule of the desk. */
const whenEnabled = <F extends f.Fields>(
  form: ActForm<F>,
  rule: (situation: Situation, values: f.Values<F>) => Ruling,
): Act =>
  defineAct(form, (situation, values) =>
    situation.state.signalling.enabled
      ? rule(situation, values)
      : refuse(
          finding(
            'signalling-off',
            'Esta oficina no usa las pruebas de señalización.',
            'Las activa el jefe de operaciones.',
          ),
        ),
  );

const configure = defineAct(note('Pruebas de señalización', null, ['head'], signallingFields), (_, signalling) => ({
  text: signalling.enabled
    ? `Se activan las pruebas de señalización, con bloqueo ${BLOCK_TYPES[signalling.block]}`
    : 'Se desactivan las pruebas de señalización',
  effects: [set({ signalling })],
}));

function install({ state }: Situation, rows: readonly f.Values<typeof elementFields>[]): Ruling {
  const listed = Map.groupBy(state.elements, ({ id }) => fold(id));
  const merged = rows.map((row) => {
    const known = listed.get(fold(row.id))?.[0];
    const element: Element = { ...row, id: known?.id ?? row.id, doubt: known?.doubt };
    return { known, element };
  });
  const stored = merged.filter(({ known, element }) => differs(known, element));
  const added = stored.filter(({ known }) => !known).length;
  const [only] = merged;
  return {
    refusals: rows.flatMap((row) => {
      const fault = elementFault(row);
      return fault ? [finding('element-incomplete', `${row.id}: ${fault[1]}`, 'Complételo.')] : [];
    }),
    text:
      only && rows.length === 1
        ? `${sayElement(only.element)}: ${STATUSES[only.element.status].toLowerCase()}`
        : `Importación de señalización: ${sayTally(added, stored.length - added, rows.length)}`,
    effects: stored.map(({ element }) => put('elements', element)),
  };
}

const elementField = { element: { ...f.text('Elemento'), control: 'hidden' as const } };

const onElement = <F extends f.Fields>(
  form: ActForm<F>,
  rule: (situation: Situation, element: Element, values: f.Values<F>) => Ruling,
): Act =>
  whenEnabled({ ...form, fields: { ...elementField, ...form.fields } }, (situation, values) => {
    const element = byId(situation.state.elements, (values as f.Values<typeof elementField>).element);
    return element ? rule(situation, element, values as f.Values<F>) : notPending('Ese elemento no está en la lista.');
  });

const removeElement = onElement(note('Quitar un elemento', null, STAFF, {}), (_, element) => ({
  text: `Se quita de la lista: ${sayElement(element)}`,
  effects: [drop('elements', element.id)],
}));

const doubtSignal = onElement(
  note('Señal apagada o dudosa', 'register', ['chief'], {
    how: f.choice('Está', { dark: 'apagada', doubtful: 'en indicación dudosa' }),
    by: f.text('Quién avisa'),
  }),
  ({ state }, signal, { how, by }) => {
    if (!isSignal(signal.kind)) return notPending(`${sayElement(signal)} no es una señal luminosa.`);
    const doubted = { ...signal, doubt: how === 'dark' ? 'apagada' : 'en indicación dudosa' };
    return { text: `${sayDoubt(state, doubted)}. Avisa ${by}. ${PRACTICE}`, effects: [put('elements', doubted)] };
  },
);

const clearSignal = onElement(
  note('Señal normalizada', 'register', ['chief'], { by: f.text('Quién lo confirma') }),
  (_, signal, { by }) =>
    signal.doubt
      ? {
          text: `${sayElement(signal)} vuelve a lucir bien, según ${by}`,
          effects: [put('elements', { ...signal, doubt: undefined })],
        }
      : notPending('Esa señal no consta dudosa.'),
);

const recordRun = whenEnabled(
  note('Guardar una prueba de bloqueo', 'register', STAFF, {
    consigna: f.entry('Consigna'),
    tester: f.person('Realiza la prueba'),
    remarks: f.optional(f.paragraph('Observaciones')),
    layout: { ...f.group('Bloqueo', blockFields), control: 'hidden' },
    steps: { ...f.rows('Pasos', stepFields), control: 'hidden' },
  }),
  ({ state, origin, day }, { consigna: id, tester, layout, steps }) => {
    const consigna = byId(state.consignas, id);
    if (!consigna || consigna.cancelled)
      return refuse(
        finding('consigna-missing', 'La prueba se guarda bajo una consigna que no esté anulada.', 'Elija otra.'),
      );
    if (!steps.length) return notPending('La prueba no tiene ningún paso.');
    const recorded = runSteps(layout, steps).steps;
    const differences = recorded.reduce((sum, step) => sum + step.differences.length, 0);
    const title = `${BLOCK_TYPES[layout.type]} entre ${layout.A} y ${layout.B}`;
    const party = partyFor(state, tester);
    return {
      text: `Prueba del ${title}, por ${sayParty(party)}, bajo la ${sayConsigna(consigna)}. Pasos: ${steps.length}; sin comparar: ${recorded.filter(({ compared }) => !compared).length}; diferencias: ${differences}`,
      effects: [put('blockRuns', { id: origin.seq, consigna: id, day, title, steps: steps.length, differences })],
      links: [id],
      recipient: party,
      detail: recorded,
    };
  },
);

export const SIGNALLING_ACTS = {
  signalling: configure,
  element: whenEnabled(note('Elemento de señalización', null, STAFF, elementFields), (situation, element) =>
    install(situation, [element]),
  ),
  'import-elements': whenEnabled(
    note('Importar señalización', null, STAFF, { rows: f.rows('Filas', elementFields) }),
    (situation, { rows }) => install(situation, rows),
  ),
  'remove-element': removeElement,
  'signal-doubtful': doubtSignal,
  'signal-cleared': clearSignal,
  'block-run': recordRun,
};
