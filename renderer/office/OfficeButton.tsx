import type { ReactElement } from 'react';
import { officeFields } from '#shared/line/line';
import { toTyped } from '#shared/office/fields';
import { signallingFields } from '#shared/signalling/installation';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';

export function OfficeButton(): ReactElement {
  const { office } = useOffice().state;
  return <ActButton act="set-office" typed={office.name ? toTyped(officeFields, office) : { digit: '1' }} />;
}

export const SignallingButton = ({ children }: { children?: string }): ReactElement => (
  <ActButton act="signalling" typed={toTyped(signallingFields, useOffice().state.signalling)}>
    {children}
  </ActButton>
);
