import { fold } from '../language/spanish';
import * as f from '../office/fields';
import type { PersonId } from '../office/ids';
import type { Day } from '../time/local-time';

/** §7: the functions that need a credential. */
export const FUNCTIONS = {
  chief: 'Jefe de circulación',
  driver: 'Maquinista',
  operator: 'Operador de maquinaria',
  foreman: 'Encargado de trabajos',
  testChief: 'Jefe operativo de pruebas',
};
export type PersonFunction = keyof typeof FUNCTIONS;

export const credentialFields = {
  function: f.choice('Función', FUNCTIONS),
  number: f.optional(f.text('Credencial nº')),
  issued: f.date('Fecha de emisión'),
};
export interface Credential extends f.Values<typeof credentialFields> {
  revoked?: Day;
}

export const personFields = {
  name: f.text('Nombre y apellidos'),
  company: f.company(),
  phone: f.optional(f.text('Teléfono')),
  taxId: f.optional(f.text('NIF')),
  activity: f.optional(f.text('Actividad')),
  operationsHead: f.flag('Es jefe de operaciones'),
};

export interface Exam {
  function: PersonFunction;
  date: Day;
  passed: boolean;
}

export interface Person extends f.Values<typeof personFields> {
  id: PersonId;
  credentials: Credential[];
  exams: Exam[];
  suspended: boolean;
  /** §10: the day on which they acknowledged receipt of the norm. */
  normReceived?: Day;
}

/** Who signed or received a telefonema, as they were called at the time. */
export interface Party {
  id: PersonId;
  name: string;
  company: string;
}

export const partyOf = ({ id, name, company }: Party): Party => ({ id, name, company });
export const sayParty = ({ name, company }: Omit<Party, 'id'>): string => `${name} (${company})`;

/** Name and company identify a person, so a caller recorded before being listed keeps their series afterwards. */
export const idFromName = ({ name, company }: Omit<Party, 'id'>): PersonId =>
  `${fold(name)}|${fold(company)}`.slice(0, 300) as PersonId;

export const findByName = (people: readonly Person[], named: Omit<Party, 'id'>): Person | undefined =>
  people.find((person) => idFromName(person) === idFromName(named));

export const companiesIn = (people: readonly Person[]): string[] =>
  [...new Set(people.map(({ company }) => company))].sort((a, b) => a.localeCompare(b, 'es'));
