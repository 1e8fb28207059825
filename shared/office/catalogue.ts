import { AUDIT_ACTS } from '../audit/acts';
import { CIRCULATION_ACTS } from '../circulation/acts';
import { LINE_ACTS } from '../line/acts';
import { IMPORT_ACTS } from '../lists/acts';
import { PEOPLE_ACTS } from '../people/acts';
import { openRegister } from '../scenarios/world';
import { TRAIN_ACTS } from '../trains/acts';
import { FLEET_ACTS } from '../trains/fleet-acts';
import { FORMATION_ACTS } from '../trains/formation';
import type { Act } from './act';
import { HOUSEKEEPING_ACTS } from './housekeeping';

/** Everything that can be recorded. The names are stored, and are the `act` of scenario steps: never rename one. */
export const ACTS = {
  ...CIRCULATION_ACTS,
  ...HOUSEKEEPING_ACTS,
  ...LINE_ACTS,
  ...PEOPLE_ACTS,
  ...FLEET_ACTS,
  ...FORMATION_ACTS,
  ...TRAIN_ACTS,
  ...IMPORT_ACTS,
  ...AUDIT_ACTS,
  'open-register': openRegister,
} satisfies Record<string, Act>;

export type ActName = keyof typeof ACTS;

export const isActName = (name: unknown): name is ActName => typeof name === 'string' && Object.hasOwn(ACTS, name);

export const titleOfAct = (name: string): string => (isActName(name) ? ACTS[name].title : name);

/** "T.02 Autorización de marcha". */
export const nameOfAct = (name: string): string =>
  name.startsWith('T.') ? `${name} ${titleOfAct(name)}` : titleOfAct(name);
