import { type ReactElement, useState } from 'react';
import { fold } from '#shared/language/spanish';
import { toTyped } from '#shared/office/fields';
import { byId } from '#shared/office/ids';
import { isCurrent, lapsingCredentials, lastValidDay } from '#shared/people/credentials';
import { type Credential, companiesIn, FUNCTIONS, type Person, personFields } from '#shared/people/person';
import { type Day, shortDate } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { ListButtons } from '../lists/ListButtons';
import { Print } from '../ui/Action';
import { Card, Facts, Table } from '../ui/Table';

function standing(person: Person, credential: Credential, today: Day): [tone: string, words: string] {
  if (credential.revoked) return ['danger', 'revocada'];
  if (!isCurrent(credential, today)) return ['danger', 'caducada'];
  if (person.suspended) return ['danger', 'suspendida'];
  return lapsingCredentials(person, today).includes(credential) ? ['warning', 'caduca pronto'] : ['clear', 'en vigor'];
}

function Credentials({ person }: { person: Person }): ReactElement {
  const { today } = useOffice();
  const latest = person.credentials.filter(
    (held) => held === person.credentials.findLast((other) => other.function === held.function),
  );
  return (
    <span className="row">
      {person.operationsHead && <span className="tag">Jefe de operaciones</span>}
      {latest.map((held) => {
        const [tone, words] = standing(person, held, today);
        return (
          <span key={held.function} className={`tag ${tone}`}>
            {FUNCTIONS[held.function]}
            {tone !== 'clear' && `: ${words}`}
          </span>
        );
      })}
    </span>
  );
}

function PersonCard({ person }: { person: Person }): ReactElement {
  const { today } = useOffice();
  const who = { person: person.id };
  return (
    <Card
      title={person.name}
      actions={
        <ActButton act="edit-person" typed={{ ...who, ...toTyped(personFields, person) }}>
          Cambiar datos
        </ActButton>
      }
    >
      <Facts
        facts={[
          ['Empresa', person.company],
          ['Teléfono', person.phone],
          ['Recibió la norma', person.normReceived ? shortDate(person.normReceived) : 'No consta'],
        ]}
      />
      <Table
        label="Habilitaciones"
        items={person.credentials}
        empty="No tiene habilitaciones."
        columns={[
          ['Función', (held) => FUNCTIONS[held.function]],
          ['Nº', (held) => held.number],
          ['Vale hasta', (held) => shortDate(lastValidDay(held))],
          ['Estado', (held) => standing(person, held, today)[1]],
        ]}
      />
      <Table
        label="Pruebas de capacitación"
        items={person.exams}
        empty="No constan pruebas de capacitación."
        columns={[
          ['Prueba', (exam) => FUNCTIONS[exam.function]],
          ['Fecha', ({ date }) => shortDate(date)],
          ['Resultado', ({ passed }) => (passed ? 'apto' : 'no apto')],
        ]}
      />
      <div className="row">
        <ActButton act="exam" typed={{ ...who, date: today }} />
        <ActButton act="credential" typed={{ ...who, issued: today }} />
        <ActButton act={person.suspended ? 'reinstate' : 'suspend'} typed={who} />
        <ActButton act="revoke" typed={who} />
        <ActButton act="norm-receipt" typed={{ ...who, date: today }} />
        <Print name="credential" id={person.id}>
          Credencial en PDF
        </Print>
      </div>
    </Card>
  );
}

export function People(): ReactElement {
  const { state, today } = useOffice();
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState<string>();
  const person = byId(state.people, selected);
  const listed = state.people
    .filter(({ name, company }) => fold(`${name} ${company}`).includes(fold(search)))
    .sort((a, b) => a.name.localeCompare(b.name, 'es'));
  return (
    <div className="screen">
      <header className="row">
        <h1>Personal</h1>
        <input
          type="search"
          aria-label="Buscar por nombre o empresa"
          placeholder="Nombre o empresa"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <div className="row push">
          <ActButton act="add-person" typed={{ issued: today }} className="primary" />
          <ListButtons name="people" act="import-people" />
        </div>
      </header>
      <div className="columns grow">
        <Card title="Personas">
          <Table
            label="Personas"
            items={listed}
            empty={search ? 'Nadie se llama así.' : 'Aún no hay nadie. Dé de alta a cada persona, o importe su lista.'}
            isSelected={(row) => row === person}
            columns={[
              [
                'Nombre',
                ({ id, name }) => (
                  <button key={id} type="button" className="link" onClick={() => setSelected(id)}>
                    {name}
                  </button>
                ),
              ],
              ['Empresa', ({ company }) => company],
              ['Teléfono', ({ phone }) => phone],
              ['Habilitaciones', (row) => <Credentials key={row.id} person={row} />],
            ]}
          />
        </Card>
        {person ? (
          <PersonCard person={person} />
        ) : (
          <Card title="Empresas">
            <Table
              label="Empresas"
              items={companiesIn(state.people).map((company) =>
                state.people.filter((member) => member.company === company),
              )}
              empty="Las empresas aparecen con su personal."
              columns={[
                ['Empresa', (staff) => staff[0]?.company],
                ['Personas', (staff) => staff.length],
                ['Sin acuse de la norma', (staff) => staff.filter(({ normReceived }) => !normReceived).length],
              ]}
            />
          </Card>
        )}
      </div>
    </div>
  );
}
