import type { Row } from '#shared/api/views';
import { formatPk } from '#shared/line/pk';
import { BOOKS, WAYS } from '#shared/office/entry';
import { codesOf } from '#shared/office/findings';
import type { Extract } from './extract';
import type { Sheet, Value } from './spreadsheet';

/** Programs read these columns: add at the end, and change none. */
const COLUMNS: [title: string, width: number, of: (row: Row) => Value][] = [
  ['Asiento', 8, (row) => row.seq],
  ['Fecha y hora', 16, (row) => ({ stamp: row.at })],
  ['Desfase UTC', 11, (row) => `UTC${row.at.slice(19)}`],
  ['Libro', 30, (row) => (row.book ? BOOKS[row.book] : '')],
  ['Sentido', 10, (row) => WAYS[row.way]],
  ['Tipo', 14, (row) => row.act],
  ['Nº', 5, (row) => row.number],
  ['Texto', 90, (row) => row.text],
  ['Firmante', 20, (row) => row.signer?.name],
  ['Empresa', 20, (row) => row.signer?.company],
  ['Destinatario', 20, (row) => row.recipient?.name],
  ['Trenes', 10, (row) => row.trains.join(' ')],
  ['Vías', 6, (row) => row.area?.tracks.join(' y ')],
  ['PK inicio', 10, (row) => row.area && formatPk(row.area.from)],
  ['PK fin', 10, (row) => row.area && formatPk(row.area.to)],
  ['Anomalías', 24, (row) => codesOf(row.anomalies).join(' ')],
  ['Responde a', 11, (row) => row.links.join(' ')],
  [
    'Rectificado por',
    14,
    (row) => row.rectifiedBy.map(({ seq, voids }) => `${seq}${voids ? ' (anulado)' : ''}`).join(' '),
  ],
  ['Hora en papel', 16, (row) => (row.spokenAt ? { stamp: row.spokenAt } : undefined)],
  ['Cuenta', 16, (row) => row.account ?? undefined],
];

export const booksSheet = ({ rows }: Extract): Sheet => ({
  name: 'Libros',
  columns: COLUMNS.map(([title, width]) => [title, width]),
  rows: Array.from(rows(), (row) => COLUMNS.map(([, , of]) => of(row))),
});

export const sealSheet = ({ state, period, seal, verdict }: Extract): Sheet => ({
  name: 'Sello',
  columns: [
    ['Dato', 20],
    ['Valor', 70],
  ],
  rows: [
    ['Oficina', state.office.name],
    ['Registro', `${state.register.id}${state.register.drill ? ' (SIMULACRO)' : ''}`],
    ['Periodo', period],
    ['Verificación', verdict.message],
    ['Huella del sello', seal?.fingerprint ?? 'SIN SELLO'],
    ['Asientos sellados', seal?.entries],
  ],
});
