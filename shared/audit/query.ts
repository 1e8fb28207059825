import * as f from '../office/fields';
import { REVIEW_KINDS } from './review-kinds';

export const PAGE_SIZE = 100;

/** What the register can be searched by. */
export const queryFields = {
  text: f.optional(f.text('Buscar')),
  from: f.optional(f.date('Desde el día')),
  to: f.optional(f.date('Hasta el día')),
  book: f.withDefault(
    f.choice('Libro', {
      both: 'Los dos libros',
      block: 'Bloqueo',
      register: 'Registro de telefonemas',
      all: 'Todo el registro',
    }),
    'both',
  ),
  act: f.optional(f.text('Telefonema')),
  train: f.optional(f.train()),
  person: f.optional(f.person('Persona')),
  company: f.optional(f.text('Empresa')),
  track: f.optional(f.track()),
  fromPk: f.optional(f.pk('Desde el pk')),
  toPk: f.optional(f.pk('Hasta el pk')),
  code: f.optional(f.text('Anomalía')),
  review: f.optional(f.choice('Motivo de revisión', { any: 'Cualquiera', ...REVIEW_KINDS })),
  unreviewed: f.flag('Solo lo no revisado'),
  /** Pages run from the newest entry back; this is the last one of the page before. */
  before: f.optional(f.entry('Antes del asiento')),
};
export type Query = f.Values<typeof queryFields>;
