import type { ReactElement } from 'react';
import { Accounts } from '../accounts/Accounts';

export const OfficeScreen = (): ReactElement => (
  <div className="screen">
    <h1>Oficina</h1>
    <Accounts />
  </div>
);
