import type { State } from '../office/state';
import { lapsingCredentials, lastValidDay } from '../people/credentials';
import { FUNCTIONS } from '../people/person';
import { dayAt, type Instant, shortDate } from '../time/local-time';
import type { AgendaItem } from './agenda-item';

/** What the office's other work brings to the desk. */
export function reminders(state: State, now: Instant): AgendaItem[] {
  const day = dayAt(now, state.office.timeZone);
  return state.people.flatMap((person) =>
    lapsingCredentials(person, day).map(
      (credential): AgendaItem => ({
        key: `lapsing:${person.id}:${credential.function}`,
        group: 'reminder',
        title: `Caduca la habilitación de ${person.name}`,
        detail: `${FUNCTIONS[credential.function]} · vale hasta el ${shortDate(lastValidDay(credential))}`,
        steps: [],
        screen: 'personal',
      }),
    ),
  );
}
