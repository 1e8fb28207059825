import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { accountFields, passwordChangeFields } from '#shared/api/account-fields';
import type { AccountView } from '#shared/api/views';
import { ROLES } from '#shared/office/act';
import { byId } from '#shared/office/ids';
import { get, post } from '../api/client';
import { useOffice } from '../api/desk-store';
import { RequestForm } from '../forms/RequestForm';
import { DialogButton } from '../ui/Dialog';
import { Card, Table } from '../ui/Table';

export function useAccounts(): AccountView[] {
  const { state, account } = useOffice();
  return (
    useQuery({
      queryKey: ['accounts', state.seq],
      queryFn: () => get<AccountView[]>('/api/accounts'),
      enabled: account?.role === 'head',
      placeholderData: (known) => known,
      gcTime: 0,
    }).data ?? []
  );
}

export function AccountButton({ account }: { account?: AccountView }): ReactElement {
  const { name, ...besidesName } = accountFields;
  return (
    <DialogButton
      label={account ? 'Cambiar' : 'Nueva cuenta'}
      title={account ? `Cuenta de ${account.name}` : undefined}
      className={account && 'small'}
    >
      {(close) => (
        <RequestForm
          label="Guardar la cuenta"
          fields={account ? besidesName : accountFields}
          initial={{ role: 'chief', ...account }}
          send={(typed) => post('/api/accounts', { ...typed, isNew: !account }).then(close)}
        />
      )}
    </DialogButton>
  );
}

export function Accounts(): ReactElement {
  const { state, account } = useOffice();
  const accounts = useAccounts();
  if (!account)
    return (
      <Card title="Cuentas">
        <p className="quiet">Un simulacro no tiene cuentas ni contraseñas.</p>
      </Card>
    );
  return (
    <Card
      title="Cuentas"
      actions={
        <>
          <DialogButton label="Cambiar mi contraseña">
            {(close) => (
              <RequestForm
                label="Cambiarla"
                fields={passwordChangeFields}
                send={(typed) => post('/api/accounts/password', typed).then(close)}
              />
            )}
          </DialogButton>
          {account.role === 'head' && <AccountButton />}
        </>
      }
    >
      <Table
        label="Cuentas"
        items={accounts}
        empty="Las cuentas las administra el jefe de operaciones."
        columns={[
          ['Cuenta', ({ name, disabled }) => `${name}${disabled ? ' (desactivada)' : ''}`],
          ['Papel', ({ role }) => ROLES[role]],
          ['Firma como', ({ person }) => byId(state.people, person ?? undefined)?.name],
          ['', (listed) => <AccountButton key={listed.name} account={listed} />],
        ]}
      />
    </Card>
  );
}
