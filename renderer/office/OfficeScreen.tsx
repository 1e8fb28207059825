import { type ComponentType, type ReactElement, useState } from 'react';
import { Accounts } from '../accounts/Accounts';
import { openRegister, useOffice } from '../api/desk-store';
import { Action } from '../ui/Action';
import { Card } from '../ui/Table';
import { Tabs } from '../ui/Tabs';
import { DrillButtons } from './Drills';
import { Duty, Neighbours } from './Duty';
import { Avisos, Consignas } from './Orders';
import { Turnouts } from './Turnouts';
import { Visits } from './Visits';

const Practice = (): ReactElement => (
  <Card title="Simulacros">
    <p>
      Se hacen en el puesto de verdad, con un registro aparte. Las llamadas llegan por escrito, y al final se ve qué se
      rechazó y qué faltó. No se puede empezar uno con autorizaciones reales en vigor.
    </p>
    {useOffice().may('chief', 'head') && (
      <>
        <DrillButtons />
        <div className="row">
          <Action run={() => openRegister('demo', true).then(() => location.assign('#/'))}>
            Abrir la demostración desde el principio
          </Action>
        </div>
      </>
    )}
  </Card>
);

const PARTS: Record<string, [title: string, component: ComponentType]> = {
  servicio: ['Servicio', Duty],
  desvios: ['Desvíos', Turnouts],
  colaterales: ['Colaterales', Neighbours],
  avisos: ['Avisos', Avisos],
  consignas: ['Consignas', Consignas],
  visitas: ['Visitas', Visits],
  simulacros: ['Simulacros', Practice],
  cuentas: ['Cuentas', Accounts],
};
const TABS = Object.fromEntries(Object.entries(PARTS).map(([key, [title]]) => [key, title]));

export function OfficeScreen(): ReactElement {
  const [tab, setTab] = useState(location.hash.split('/')[2] ?? 'servicio');
  const Part = PARTS[tab]?.[1] ?? Duty;
  return (
    <div className="screen">
      <header className="row">
        <h1>Oficina</h1>
        <Tabs label="Apartado" tabs={TABS} current={tab} onChange={setTab} />
      </header>
      <Part />
    </div>
  );
}
