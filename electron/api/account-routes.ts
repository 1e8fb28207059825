import {
  accountFields,
  firstAccountFields,
  passwordChangeFields,
  recoveryFields,
  signInFields,
} from '#shared/api/account-fields';
import * as f from '#shared/office/fields';
import type { Accounts } from '../accounts/accounts';
import { UserError } from '../failure';
import { bodyOf, type Call, HEAD, READERS, type Route } from './route';

function accountsOf({ workspace, access }: Call): Accounts {
  if (access === 'open') throw new UserError('conflict', 'Aquí no hay cuentas: un simulacro no las necesita.');
  return workspace.open.accounts;
}

const post = <F extends f.Fields>(
  path: string,
  allow: Route['allow'],
  fields: F,
  work: (accounts: Accounts, values: f.Values<F>, call: Call) => unknown,
): Route => ({
  method: 'POST',
  path,
  allow,
  handle: async (call) => work(accountsOf(call), await bodyOf(call, fields), call),
});

export const ACCOUNT_ROUTES: Route[] = [
  post('/api/accounts/first', 'anyone', firstAccountFields, (accounts, { name, password }) =>
    accounts.createFirst(name, password),
  ),
  post('/api/accounts/recover', 'anyone', recoveryFields, (accounts, { name, code, password }) =>
    accounts.recover(name, code, password),
  ),
  post('/api/sign-in', 'anyone', signInFields, (accounts, { name, password }) => accounts.signIn(name, password)),
  post('/api/sign-out', 'anyone', {}, (accounts, _, { session, workspace }) => {
    accounts.signOut(session);
    workspace.changes.announce();
  }),
  post('/api/accounts/password', READERS, passwordChangeFields, (accounts, { current, password }, { account }) =>
    account ? accounts.changePassword(account, current, password) : undefined,
  ),
  post('/api/accounts', HEAD, { ...accountFields, isNew: f.flag('Es nueva') }, (accounts, values, { account }) =>
    accounts.save(account, values, values.isNew),
  ),
  { method: 'GET', path: '/api/accounts', allow: HEAD, handle: ({ workspace }) => workspace.open.accounts.list() },
];
