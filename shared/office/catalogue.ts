import { AUDIT_ACTS } from '../audit/acts';
import { CIRCULATION_ACTS } from '../circulation/acts';
import { DUTY_ACTS } from '../duty/acts';
import { EMERGENCY_ACTS } from '../emergencies/acts';
import { LINE_ACTS } from '../line/acts';
import { IMPORT_ACTS } from '../lists/acts';
import { NEIGHBOUR_ACTS } from '../neighbours/acts';
import { AVISO_ACTS } from '../orders/aviso';
import { CONSIGNA_ACTS } from '../orders/consigna-acts';
import { PEOPLE_ACTS } from '../people/acts';
import { PROGRAMME_ACTS } from '../programme/acts';
import { openRegister } from '../scenarios/world';
import { SIGNALLING_ACTS } from '../signalling/acts';
import { TRAIN_ACTS } from '../trains/acts';
import { FLEET_ACTS } from '../trains/fleet-acts';
import { FORMATION_ACTS } from '../trains/formation';
import { VISIT_ACTS } from '../visits/visit';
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
  ...DUTY_ACTS,
  ...PROGRAMME_ACTS,
  ...NEIGHBOUR_ACTS,
  ...EMERGENCY_ACTS,
  ...AVISO_ACTS,
  ...CONSIGNA_ACTS,
  ...VISIT_ACTS,
  ...SIGNALLING_ACTS,
  ...AUDIT_ACTS,
  'open-register': openRegister,
} satisfies Record<string, Act>;

export type ActName = keyof typeof ACTS;

export const isActName = (name: unknown): name is ActName => typeof name === 'string' && Object.hasOwn(ACTS, name);

const titleOfAct = (name: string): string => (isActName(name) ? ACTS[name].title : name);

/** "T.02 Autorización de marcha". */
export const nameOfAct = (name: string): string =>
  name.startsWith('T.') ? `${name} ${titleOfAct(name)}` : titleOfAct(name);
