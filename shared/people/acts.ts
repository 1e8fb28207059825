import { notPending } from '../circulation/requests';
import { fold } from '../language/spanish';
import { type Act, type ActForm, defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { put } from '../office/effects';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId, type PersonId } from '../office/ids';
import type { State } from '../office/state';
import { type Day, plusMonths, shortDate } from '../time/local-time';
import { lastValidDay } from './credentials';
import {
  type Credential,
  credentialFields,
  FUNCTIONS,
  findByName,
  idFromName,
  type Person,
  type PersonFunction,
  personFields,
  sayParty,
} from './person';

const personField = { person: f.person('Persona') };

const onPerson = <F extends f.Fields>(
  form: ActForm<F>,
  rule: (situation: Situation, person: Person, values: f.Values<F>) => Ruling,
): Act =>
  defineAct({ ...form, fields: { ...personField, ...form.fields } }, (situation, values) => {
    const person = byId(situation.state.people, (values as f.Values<typeof personField>).person);
    if (!person)
      return refuse(
        finding('signer-unlisted', 'Esa persona no está en la lista de personal.', 'Dela de alta primero.'),
      );
    return { recipient: person, ...rule(situation, person, values as f.Values<F>) };
  });

/** A company keeps the spelling with which it was first written. */
export const spellCompany = (people: readonly Person[], company: string): string =>
  [...new Set(people.map((person) => person.company))].find((known) => fold(known) === fold(company)) ?? company;

export function newPerson(people: readonly Person[], details: f.Values<typeof personFields>, seq: number): Person {
  const id = idFromName(details);
  // Someone who has since been renamed may still have this id.
  const free = (byId(people, id) ? `${id}|${seq}` : id) as PersonId;
  return {
    ...details,
    company: spellCompany(people, details.company),
    id: free,
    credentials: [],
    exams: [],
    suspended: false,
  };
}

const sayCredential = (credential: Credential): string =>
  `${FUNCTIONS[credential.function].toLowerCase()}${credential.number ? ` nº ${credential.number}` : ''}, válida del ${shortDate(credential.issued)} al ${shortDate(lastValidDay(credential))}`;

export const withCredential = (person: Person, credential: Credential): Person => ({
  ...person,
  credentials: [...person.credentials, credential].sort((a, b) => a.issued.localeCompare(b.issued)),
});

const notInTheFuture = (date: Day, today: Day): Finding[] =>
  date > today ? [finding('date-in-the-future', `El ${shortDate(date)} aún no ha llegado.`, 'Corrija la fecha.')] : [];

const lastExam = (person: Person, role: PersonFunction, upTo: Day) =>
  person.exams.findLast((exam) => exam.function === role && exam.date <= upTo);

/** §7: no credential follows a failed test. */
export function checkIssue(person: Person, { function: role, issued }: Credential, today: Day): Finding[] {
  const exam = lastExam(person, role, issued);
  const failed =
    exam && !exam.passed
      ? [
          finding(
            'exam-failed',
            `${person.name} resultó no apto el ${shortDate(exam.date)}.`,
            'Anote antes la prueba superada.',
          ),
        ]
      : [];
  return [...notInTheFuture(issued, today), ...failed];
}

const namesake = (state: State, details: f.Values<typeof personFields>, except?: PersonId): Finding[] => {
  const other = findByName(state.people, details);
  return other && other.id !== except
    ? [finding('already-listed', `${sayParty(other)} ya está en la lista.`, 'Si es otra persona, añada un apellido.')]
    : [];
};

const addPerson = defineAct(
  note('Alta de una persona', null, ['head'], {
    ...personFields,
    credential: f.optional(f.choice('Habilitación (opcional)', FUNCTIONS)),
    issued: { ...f.optional(credentialFields.issued), when: ({ credential }: f.Typed) => Boolean(credential) },
    number: { ...credentialFields.number, when: ({ credential }: f.Typed) => Boolean(credential) },
  }),
  ({ state, origin, day }, { credential: role, issued = day, number, ...details }) => {
    const person = newPerson(state.people, details, origin.seq);
    const credential = role && { function: role, issued, number };
    return {
      refusals: [...namesake(state, details), ...notInTheFuture(issued, day)],
      text: `Alta de ${sayParty(person)}${credential ? `, con habilitación de ${sayCredential(credential)}` : ''}`,
      effects: [put('people', credential ? withCredential(person, credential) : person)],
      recipient: person,
    };
  },
);

const editPerson = onPerson(
  note('Cambiar los datos de una persona', null, ['head'], personFields),
  ({ state }, person, details) => {
    const { name, company, phone, taxId, activity, operationsHead } = details;
    const others = state.people.filter((other) => other !== person);
    return {
      refusals: namesake(state, details, person.id),
      text: `Nuevos datos de ${sayParty(person)}: ${[sayParty(details), phone, operationsHead && 'jefe de operaciones'].filter(Boolean).join(', ')}`,
      effects: [
        put('people', {
          ...person,
          name,
          company: spellCompany(others, company),
          phone,
          taxId,
          activity,
          operationsHead,
        }),
      ],
    };
  },
);

const issueCredential = onPerson(
  note('Anotar o renovar una habilitación', 'register', ['head'], credentialFields),
  ({ day }, person, values) => {
    const credential = { function: values.function, number: values.number, issued: values.issued };
    return {
      refusals: checkIssue(person, credential, day),
      text: `${sayParty(person)}: habilitación de ${sayCredential(credential)}`,
      effects: [put('people', withCredential(person, credential))],
    };
  },
);

/** §7: a pass gives or renews the credential; after a fail, the next try waits a month. */
const recordExam = onPerson(
  note('Prueba de capacitación', 'register', ['head'], {
    function: credentialFields.function,
    date: f.date('Fecha de la prueba'),
    passed: f.either('Resultado', 'apto', 'no apto'),
    number: { ...credentialFields.number, when: ({ passed }: f.Typed) => passed === true },
  }),
  ({ day }, person, { function: role, date, passed, number }) => {
    const last = lastExam(person, role, date);
    const earliest = last && !last.passed ? plusMonths(last.date, 1) : date;
    const tooSoon = finding(
      'exam-too-soon',
      `${person.name} resultó no apto el ${shortDate(last?.date ?? date)}.`,
      `No puede repetir hasta el ${shortDate(earliest)}.`,
    );
    const examined = {
      ...person,
      exams: [...person.exams, { function: role, date, passed }].sort((a, b) => a.date.localeCompare(b.date)),
    };
    const credential = { function: role, issued: date, number };
    return {
      refusals: [...notInTheFuture(date, day), ...(date < earliest ? [tooSoon] : [])],
      text: `${sayParty(person)}: ${passed ? `apto; habilitación de ${sayCredential(credential)}` : `no apto para ${FUNCTIONS[role].toLowerCase()} el ${shortDate(date)}`}`,
      effects: [put('people', passed ? withCredential(examined, credential) : examined)],
    };
  },
);

const reason = { reason: f.optional(f.text('Motivo')) };
const because = (given: string | undefined): string => (given ? `: ${given}` : '');

const suspend = onPerson(note('Suspender cautelarmente', 'register', ['head'], reason), (_, person, values) => ({
  text: `Se suspenden las habilitaciones de ${sayParty(person)}${because(values.reason)}`,
  effects: [put('people', { ...person, suspended: true })],
}));

const reinstate = onPerson(note('Levantar la suspensión', 'register', ['head'], reason), (_, person, values) =>
  person.suspended
    ? {
        text: `Se levanta la suspensión de ${sayParty(person)}${because(values.reason)}`,
        effects: [put('people', { ...person, suspended: false })],
      }
    : notPending(`${person.name} no tiene ninguna suspensión.`),
);

const revoke = onPerson(
  note('Revocar una habilitación', 'register', ['head'], {
    function: credentialFields.function,
    reason: f.text('Motivo'),
  }),
  ({ day }, person, { function: role, reason: why }) => {
    const isRevoked = (held: Credential): boolean => held.function === role && !held.revoked;
    if (!person.credentials.some(isRevoked)) return notPending(`${person.name} no tiene esa habilitación.`);
    return {
      text: `Se revoca a ${sayParty(person)} la habilitación de ${FUNCTIONS[role].toLowerCase()}: ${why}`,
      effects: [
        put('people', {
          ...person,
          credentials: person.credentials.map((held) => (isRevoked(held) ? { ...held, revoked: day } : held)),
        }),
      ],
    };
  },
);

/** §10. */
const receiveNorm = onPerson(
  note('Acuse de recibo de la norma', null, ['head'], { date: f.date('Fecha') }),
  ({ day }, person, { date }) => ({
    refusals: notInTheFuture(date, day),
    text: `${sayParty(person)} acusa recibo de la norma el ${shortDate(date)}`,
    effects: [put('people', { ...person, normReceived: date })],
  }),
);

export const PEOPLE_ACTS = {
  'add-person': addPerson,
  'edit-person': editPerson,
  credential: issueCredential,
  exam: recordExam,
  suspend,
  reinstate,
  revoke,
  'norm-receipt': receiveNorm,
};
