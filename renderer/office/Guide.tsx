import type { ReactElement, ReactNode } from 'react';
import { IS_CHIEF, isEntitled } from '#shared/people/credentials';
import { AccountButton, useAccounts } from '../accounts/Accounts';
import { openRegister, useOffice } from '../api/desk-store';
import { Desk } from '../desk/Desk';
import { ActButton } from '../forms/ActButton';
import { ListButtons } from '../lists/ListButtons';
import { ActaButton, FleetButtons } from '../trains/Fleet';
import { Action } from '../ui/Action';
import { OfficeButton } from './OfficeButton';

const UNINSPECTED_SHOWN = 8;

function Guide(): ReactElement {
  const { state, today, backup } = useOffice();
  const accounts = useAccounts();
  const uninspected = state.vehicles.filter(({ acta }) => !acta);
  const steps: [title: string, done: boolean, help: string, actions: ReactNode][] = [
    [
      'La oficina',
      state.office.name !== '',
      'Su nombre, la cifra de sus cantones y dónde está, para saber cuándo es de noche (Madrid: 40,4 y -3,7).',
      <OfficeButton key="office" />,
    ],
    [
      'La línea',
      state.edition !== null,
      'Zonas de maniobras, cantones y zonas de montaje. Lo demás puede esperar.',
      <a key="line" href="#/linea">
        Abrir el editor de la línea
      </a>,
    ],
    [
      'El personal',
      state.people.some((person) => isEntitled(person, IS_CHIEF, today)) && state.people.length > 1,
      'Al menos un jefe de circulación y un maquinista, con su habilitación.',
      <>
        <ActButton act="add-person" typed={{ issued: today }} />
        <ListButtons name="people" act="import-people" />
      </>,
    ],
    [
      'Los vehículos',
      state.vehicles.some(({ acta }) => acta?.fit),
      'Ninguno circula sin su acta de reconocimiento.',
      <>
        <FleetButtons />
        {uninspected.slice(0, UNINSPECTED_SHOWN).map((vehicle) => (
          <ActaButton key={vehicle.id} vehicle={vehicle}>{`Acta de ${vehicle.id}`}</ActaButton>
        ))}
      </>,
    ],
    [
      'Un tren',
      state.trains.length > 0,
      'Recibe su código al darlo de alta.',
      <ActButton key="train" act="add-train" />,
    ],
    [
      'La cuenta del jefe de circulación',
      accounts.some(({ role }) => role === 'chief'),
      'Cada jefe de circulación entra con la suya.',
      <AccountButton key="account" />,
    ],
    [
      'Las copias de seguridad',
      backup.folder !== null,
      'Una carpeta en una memoria USB o en la red.',
      <a key="backups" href="#/auditoria/copias">
        Elegir la carpeta
      </a>,
    ],
  ];
  return (
    <section className="card stack guide">
      <h1>Primeros pasos</h1>
      <ol className="stack">
        {steps.map(([title, done, help, actions], index) => (
          <li key={title} className={`notice row ${done ? 'clear' : ''}`} aria-label={title}>
            <p>
              <strong>
                {index + 1}. {title}
                {done && ': hecho'}.
              </strong>{' '}
              {help}
            </p>
            <div className="row push">{actions}</div>
          </li>
        ))}
      </ol>
      <div className="row">
        <p>
          Al terminar, pulse «Bloquear». El jefe de circulación entra y toma el servicio; el puesto le pedirá lo que
          falte a cada tren.
        </p>
        <Action className="push" run={() => openRegister('demo')}>
          Ver la demostración
        </Action>
      </div>
    </section>
  );
}

/** The desk or, for the operations head of an office where no shift has been worked yet, the way to it. */
export function Home(): ReactElement {
  const { state, account } = useOffice();
  return account?.role === 'head' && state.nextNumber === 1 && !state.duty ? <Guide /> : <Desk />;
}
