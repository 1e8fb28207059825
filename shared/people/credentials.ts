import { type Finding, finding } from '../office/findings';
import { type Day, daysBetween, plusDays, plusMonths, shortDate } from '../time/local-time';
import { type Credential, FUNCTIONS, type Party, type Person, type PersonFunction } from './person';

/** Who may sign something: the holders of these credentials, and perhaps the operations head. */
export type Entitlement = readonly (PersonFunction | 'operationsHead')[];

/** §2.3: those who may direct a train's run. */
export const RUNS_TRAINS: Entitlement = ['driver', 'operator', 'foreman', 'testChief', 'operationsHead'];
export const HOLDS_WORKS: Entitlement = ['foreman', 'driver', 'operator'];
export const HOLDS_BLOCKED_TRACK: Entitlement = [...HOLDS_WORKS, 'testChief'];
export const IS_CHIEF: Entitlement = ['chief'];

const NOTICE_DAYS = 30;

/** §7: a credential lasts two years, so it has lapsed on its second anniversary. */
export const lastValidDay = (credential: Credential): Day => plusDays(plusMonths(credential.issued, 24), -1);

export const isCurrent = (credential: Credential, day: Day): boolean =>
  !credential.revoked && credential.issued <= day && day <= lastValidDay(credential);

export function isEntitled(person: Person | undefined, entitlement: Entitlement, day: Day): boolean {
  if (!person || person.suspended) return false;
  if (person.operationsHead && entitlement.includes('operationsHead')) return true;
  return person.credentials.some((held) => entitlement.includes(held.function) && isCurrent(held, day));
}

function whyNotEntitled(person: Person | undefined, entitlement: Entitlement, day: Day): string {
  if (!person) return 'no figura en la lista de personal';
  if (person.suspended) return 'tiene la habilitación suspendida';
  const held = person.credentials.findLast((credential) => entitlement.includes(credential.function));
  if (held?.revoked) return 'tiene la habilitación revocada';
  if (held && held.issued > day) return `no está habilitado hasta el ${shortDate(held.issued)}`;
  if (held) return `tiene la habilitación caducada: valía hasta el ${shortDate(lastValidDay(held))}`;
  const names = entitlement.flatMap((name) => (name === 'operationsHead' ? [] : [FUNCTIONS[name].toLowerCase()]));
  return `no tiene habilitación de ${new Intl.ListFormat('es', { type: 'disjunction' }).format(names)}`;
}

/** §2.1, §7: nobody takes part in traffic without a valid credential for what they do. */
export function checkCredential(
  people: readonly Person[],
  party: Party,
  entitlement: Entitlement,
  day: Day,
): Finding[] {
  const person = people.find(({ id }) => id === party.id);
  if (isEntitled(person, entitlement, day)) return [];
  return [
    finding(
      'credential-invalid',
      `${party.name} ${whyNotEntitled(person, entitlement, day)}.`,
      'Debe hacerlo una persona habilitada, o el jefe de operaciones debe poner al día su habilitación.',
    ),
  ];
}

/** The credentials that lapse within 30 days and have not been renewed. */
export const lapsingCredentials = (person: Person, day: Day): Credential[] =>
  person.credentials.filter(
    (credential) =>
      isCurrent(credential, day) &&
      daysBetween(day, lastValidDay(credential)) < NOTICE_DAYS &&
      !person.credentials.some(
        (other) => other.function === credential.function && !other.revoked && other.issued > credential.issued,
      ),
  );
