import { notPending } from '../circulation/requests';
import { fold } from '../language/spanish';
import { defineAct, note } from '../office/act';
import { put } from '../office/effects';
import * as f from '../office/fields';
import { byId, type Seq } from '../office/ids';
import type { State } from '../office/state';
import { companiesIn } from '../people/person';
import { type Day, shortDate } from '../time/local-time';

/** §2.4. Its text is in its entry. */
export interface Aviso {
  id: Seq;
  special: boolean;
  number: number;
  day: Day;
  title: string;
  /** What ended it, once it is no longer in force. */
  ended: string | null;
  acknowledgements: { company: string; by: string; day: Day }[];
}

export const sayAviso = ({ special, number }: Pick<Aviso, 'special' | 'number'>): string =>
  `Aviso ${special ? 'especial ' : ''}de circulación nº ${number}`;

export const companiesToAcknowledge = (state: State, aviso: Aviso): string[] =>
  companiesIn(state.people).filter(
    (company) => !aviso.acknowledgements.some((given) => fold(given.company) === fold(company)),
  );

const avisoFields = {
  title: f.text('Asunto'),
  special: f.flag('Es un aviso especial'),
  replaces: f.optional(f.entry('Sustituye a')),
  text: f.paragraph('Texto'),
};

const NOT_IN_FORCE = 'Ese aviso ya no está en vigor.';

const publish = defineAct(
  note('Publicar un aviso', 'register', ['head'], avisoFields),
  ({ state, origin, day }, { title, special, replaces, text }) => {
    const old = byId(state.avisos, replaces);
    if (replaces !== undefined && old?.ended !== null) return notPending(NOT_IN_FORCE);
    const number = state.avisos.filter((other) => other.special === special).length + 1;
    const aviso = { id: origin.seq, special, number, day, title, ended: null, acknowledgements: [] };
    return {
      text: `${sayAviso(aviso)}, «${title}»${old ? `, que sustituye al ${sayAviso(old).toLowerCase()}` : ''}: ${text}`,
      effects: [
        put('avisos', aviso),
        ...(old
          ? [
              put('avisos', {
                ...old,
                ended: `Sustituido el ${shortDate(day)} por el ${sayAviso(aviso).toLowerCase()}`,
              }),
            ]
          : []),
      ],
      links: old ? [old.id] : [],
    };
  },
);

const acknowledge = defineAct(
  note('Acuse de recibo de un aviso', null, ['chief', 'head'], {
    aviso: f.entry('Aviso'),
    company: f.company(),
    by: f.text('Lo recibe'),
  }),
  ({ state, day }, { aviso: id, company, by }) => {
    const aviso = byId(state.avisos, id);
    if (aviso?.ended !== null) return notPending(NOT_IN_FORCE);
    return {
      text: `${by} (${company}) acusa recibo del ${sayAviso(aviso).toLowerCase()}`,
      effects: [put('avisos', { ...aviso, acknowledgements: [...aviso.acknowledgements, { company, by, day }] })],
      links: [id],
    };
  },
);

const withdraw = defineAct(
  note('Retirar un aviso', 'register', ['head'], { aviso: f.entry('Aviso'), reason: f.text('Motivo') }),
  ({ state, day }, { aviso: id, reason }) => {
    const aviso = byId(state.avisos, id);
    if (aviso?.ended !== null) return notPending(NOT_IN_FORCE);
    return {
      text: `Se retira el ${sayAviso(aviso).toLowerCase()}: ${reason}`,
      effects: [put('avisos', { ...aviso, ended: `Retirado el ${shortDate(day)}` })],
      links: [id],
    };
  },
);

export const AVISO_ACTS = { aviso: publish, 'acknowledge-aviso': acknowledge, 'withdraw-aviso': withdraw };
