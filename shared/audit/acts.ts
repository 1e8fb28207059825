import { inForce } from '../circulation/in-force';
import { watchStanding } from '../circulation/reports/standing';
import { notPending } from '../circulation/requests';
import { unacknowledged } from '../duty/checklist';
import { defineAct, note, type Ruling, refuse } from '../office/act';
import { put, set } from '../office/effects';
import { type Entry, sayEntry } from '../office/entry';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId } from '../office/ids';
import type { State } from '../office/state';
import { sayParty } from '../people/person';
import { partyFor } from '../people/signers';
import { dateAndTime } from '../time/local-time';
import { isGrant, isInForce, voidEntry, withdrawGrant } from './voiding';

const noSuchEntry = (seq: number): Ruling => refuse(finding('entry-unknown', `No existe el asiento ${seq}.`));
const sayCited = (entry: Entry): string =>
  entry.number === undefined
    ? `${sayEntry(entry)} (${dateAndTime(entry.at)})`
    : `${sayEntry(entry)} (asiento ${entry.seq}, ${dateAndTime(entry.at)})`;

export const isVoided = (state: State, seq: number): boolean =>
  state.rectifications.some(({ target, voids }) => voids && target === seq);

/** Other notes are put right by the act that undoes them: a new shift, a new limitation, a new composition. */
const canBeVoided = (entry: Pick<Entry, 'way' | 'act'>): boolean =>
  entry.way !== 'note' || entry.act === 'agree-passage' || entry.act === 'locate';

/** No entry is changed or removed: a rectification is a new one that names it, and both stay legible. */
const rectify = defineAct(
  note('Rectificar un asiento', 'register', ['chief'], {
    entry: f.entry('Asiento'),
    voids: f.either('El asiento', 'se anula: no debió anotarse así', 'vale, con esta corrección'),
    reason: f.paragraph('Motivo o corrección'),
  }),
  (situation, { entry, voids, reason }) => {
    const { state, cited, origin } = situation;
    if (!cited?.book) return noSuchEntry(entry);
    if (voids && isVoided(state, entry)) return notPending('Ese asiento ya está anulado.');
    if (voids && !canBeVoided(cited)) {
      return refuse(
        finding(
          'not-voidable',
          'Esa anotación no se puede anular.',
          'Anote la corrección, y después el acto que la deshace.',
        ),
      );
    }
    const voided = voids ? voidEntry(situation, cited) : {};
    const awaitsHolder = voids && isGrant(cited) && isInForce(state, cited);
    return {
      ...voided,
      text: `${voids ? 'Se anula' : 'Se rectifica'} el ${sayCited(cited)}: ${reason}`,
      warnings: awaitsHolder
        ? [finding('void-awaits-holder', 'La vía sigue ocupada hasta que su titular dé el enterado.', 'Llámele ahora.')]
        : [],
      effects: [...(voided.effects ?? []), put('rectifications', { id: origin.seq, target: entry, voids })],
      links: [entry],
      trains: cited.trains,
      area: cited.area,
      book: cited.book,
    };
  },
);

const acknowledgeVoid = defineAct(
  note('Enterado de una anulación', 'block', ['chief'], {
    entry: f.entry('Autorización anulada'),
    by: f.person('Da el enterado'),
  }),
  (situation, { entry, by }) => {
    const { state, cited } = situation;
    if (!cited) return noSuchEntry(entry);
    if (!isVoided(state, entry) || !isInForce(state, cited))
      return notPending('No hay una anulación pendiente de enterado para ese asiento.');
    const party = partyFor(state, by);
    const holder = byId(state.possessions, entry)?.holder ?? cited.recipient;
    const stranger = finding(
      'not-the-holder',
      `El titular es ${holder?.name}, no ${party.name}.`,
      'El enterado debe darlo el titular.',
    );
    return watchStanding(situation, cited.trains, {
      refusals: holder && holder.id !== by ? [stranger] : [],
      text: `${sayParty(party)} queda enterado de la anulación del ${sayCited(cited)}, del que no ha hecho uso`,
      effects: withdrawGrant(situation, cited),
      links: [entry],
      recipient: party,
      trains: cited.trains,
      area: cited.area,
    });
  },
);

const review = defineAct(
  note('Dar por revisado', null, ['head'], { entry: f.entry('Asiento'), comment: f.paragraph('Comentario') }),
  ({ cited }, { entry, comment }) =>
    cited ? { text: `Revisado el ${sayCited(cited)}: ${comment}`, links: [entry] } : noSuchEntry(entry),
);

const reportDamage = defineAct(
  note('Verificación fallida', null, [], { message: f.paragraph('Resultado') }),
  (_, { message }) => {
    const failed = finding(
      'register-damaged',
      message,
      'Avise al jefe de operaciones y conserve las copias. Puede seguir anotando.',
    );
    return { text: `La verificación del registro ha fallado. ${message}`, anomalies: [failed], alarms: [failed] };
  },
);

const restore = defineAct(
  note('Restauración de una copia', 'register', [], {
    source: f.paragraph('Copia'),
    kept: f.optional(f.paragraph('Archivo sustituido')),
  }),
  ({ state, origin }, { source, kept }) => ({
    text: `Registro restaurado desde la copia «${source}», que llega al asiento ${state.seq}${kept ? `. El archivo sustituido se conserva en «${kept}»` : ''}`,
    effects: [set({ unconfirmedRestore: origin.seq })],
  }),
);

/** Telefonemas later than the backup may exist on paper, so the chief vouches for the number and the track. */
const confirmRestore = defineAct(
  note('Confirmar la restauración', 'register', ['chief'], {
    nextNumber: f.integer('Próximo número de la oficina', 1, 999),
    checked: { ...f.checklist('Lo que está en vigor'), items: inForce },
  }),
  ({ state }, { nextNumber, checked }) => {
    if (state.unconfirmedRestore === null) return notPending('No hay ninguna restauración por confirmar.');
    const items = inForce(state);
    const goesBack = (state.nextNumber - nextNumber + 999) % 999;
    const reused = finding(
      'number-repeated',
      `El registro ya llega al Nº ${state.nextNumber - 1 || 999}.`,
      `El próximo es el ${state.nextNumber} o uno posterior.`,
    );
    return {
      refusals: [...unacknowledged(items, checked), ...(goesBack > 0 && goesBack < 100 ? [reused] : [])],
      text: `Tras la restauración se confirma que el próximo número es el ${nextNumber}, y lo que está en vigor: ${items.map(({ text }) => text).join(' ') || 'nada'}`,
      effects: [set({ unconfirmedRestore: null, nextNumber })],
      links: [state.unconfirmedRestore],
    };
  },
);

/** Accounts and backups are kept outside the chain; this puts each change to them on the record. */
const administer = defineAct(note('Administración', null, [], { what: f.paragraph('Cambio') }), (_, { what }) => ({
  text: what,
}));

export const AUDIT_ACTS = {
  rectify,
  'acknowledge-void': acknowledgeVoid,
  review,
  'verification-failed': reportDamage,
  restore,
  'confirm-restore': confirmRestore,
  administer,
};
