import type { ReactElement } from 'react';
import { officeFields } from '#shared/line/line';
import { toTyped } from '#shared/office/fields';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';

export function OfficeButton(): ReactElement {
  const { office } = useOffice().state;
  return <ActButton act="set-office" typed={office.name ? toTyped(officeFields, office) : { digit: '1' }} />;
}
