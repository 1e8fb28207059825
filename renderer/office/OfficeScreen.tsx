import type { ReactElement } from 'react';
import { Accounts } from '../accounts/Accounts';
import { useOffice } from '../api/desk-store';
import { Card, Facts } from '../ui/Table';
import { OfficeButton } from './OfficeButton';

export function OfficeScreen(): ReactElement {
  const { office } = useOffice().state;
  return (
    <div className="screen">
      <h1>Oficina</h1>
      <Card title="Datos" actions={<OfficeButton />}>
        <Facts
          facts={[
            ['Nombre', office.name],
            ['Cifra', office.digit],
            ['Horario', office.opens ? `de ${office.opens} a ${office.closes}` : '24 horas'],
          ]}
        />
      </Card>
      <Accounts />
    </div>
  );
}
