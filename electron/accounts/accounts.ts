import { randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { accountFields } from '#shared/api/account-fields';
import type { AccountView } from '#shared/api/views';
import { fold } from '#shared/language/spanish';
import { type Actor, ROLES } from '#shared/office/act';
import type { Values } from '#shared/office/fields';
import { byId, type PersonId } from '#shared/office/ids';
import { UserError } from '../failure';
import type { Office } from '../office/office';
import { accounts } from '../register/schema';
import { bareCode, hashSecret, matchesSecret, newRecoveryCode } from './passwords';
import { Throttle } from './throttle';

type Account = typeof accounts.$inferSelect;

const viewOf = ({ name, role, person, disabled }: Account): AccountView => ({
  name,
  role,
  person: person as PersonId | null,
  disabled,
});
const badField = (field: string, message: string): UserError =>
  new UserError('bad-input', message, [{ path: [field], message, missing: false }]);

export interface Admission {
  session: string;
  /** Shown once, and stored only as a hash. */
  recoveryCode?: string;
}

/** Who may use an office, and who is signed in. Sessions live in memory, so a restart locks the desk. */
export class Accounts {
  private readonly sessions = new Map<string, string>();
  private readonly throttle: Throttle;

  constructor(
    private readonly office: Office,
    stopwatch?: () => number,
  ) {
    this.throttle = new Throttle(stopwatch);
  }

  list(): AccountView[] {
    return this.office.register.database.select().from(accounts).all().map(viewOf);
  }

  ofSession(session: string | undefined): AccountView | null {
    const account = this.find(this.sessions.get(session ?? ''));
    return account && !account.disabled ? viewOf(account) : null;
  }

  /** The first account is an operations head's, who makes the others. */
  async createFirst(name: string, password: string): Promise<Admission> {
    const recoveryCode = newRecoveryCode();
    const secrets = { password: await hashSecret(password), recovery: await hashSecret(bareCode(recoveryCode)) };
    if (this.list().length) throw new UserError('conflict', 'La primera cuenta ya existe.');
    const account: Account = { key: fold(name), name, role: 'head', person: null, disabled: false, ...secrets };
    this.store(account, viewOf(account), `Se crea la primera cuenta, «${name}», de jefe de operaciones`);
    return { session: this.admit(account), recoveryCode };
  }

  async signIn(name: string, password: string): Promise<Admission> {
    return {
      session: this.admit(await this.prove(name, password, 'password', 'La cuenta o la contraseña no son correctas.')),
    };
  }

  signOut(session: string | undefined): void {
    this.sessions.delete(session ?? '');
  }

  /** A code serves once, and is replaced by a new one. */
  async recover(name: string, code: string, password: string): Promise<Admission> {
    const proven = await this.prove(
      name,
      bareCode(code),
      'recovery',
      'La cuenta o el código de recuperación no son correctos.',
    );
    const recoveryCode = newRecoveryCode();
    const account = {
      ...proven,
      password: await hashSecret(password),
      recovery: await hashSecret(bareCode(recoveryCode)),
    };
    this.store(account, viewOf(account), `La cuenta «${account.name}» se recupera con su código`);
    this.endSessionsOf(account);
    return { session: this.admit(account), recoveryCode };
  }

  async changePassword(actor: Actor, current: string, password: string): Promise<void> {
    const account = await this.prove(actor.name, current, 'password', 'La contraseña actual no es correcta.');
    this.store(
      { ...account, password: await hashSecret(password) },
      actor,
      `La cuenta «${account.name}» cambia su contraseña`,
    );
  }

  async save(
    actor: Actor | null,
    { name, role, person, password, disabled }: Values<typeof accountFields>,
    isNew: boolean,
  ): Promise<void> {
    const hashed = password && (await hashSecret(password));
    const known = this.find(fold(name));
    if (known && isNew) throw badField('name', `Ya hay una cuenta «${known.name}».`);
    const secret = hashed ?? known?.password;
    if (!secret) throw badField('password', 'Una cuenta nueva necesita una contraseña.');
    if (role === 'chief' && !byId(this.office.state.people, person)) {
      throw badField('person', 'Un jefe de circulación firma con su nombre: elíjalo de la lista de personal.');
    }
    if (known?.recovery && (disabled || role !== 'head')) {
      throw badField(
        'role',
        'La cuenta que tiene el código de recuperación debe seguir activa y de jefe de operaciones.',
      );
    }
    const account = {
      key: fold(name),
      name,
      role,
      person: role === 'chief' ? (person ?? null) : null,
      password: secret,
      recovery: known?.recovery ?? null,
      disabled,
    };
    const facts = [
      ROLES[role].toLowerCase(),
      disabled && 'desactivada',
      known && hashed && 'con nueva contraseña',
    ].filter(Boolean);
    this.store(account, actor, `Se ${known ? 'modifica' : 'crea'} la cuenta «${name}»: ${facts.join(', ')}`);
    if (hashed && actor?.name !== name) this.endSessionsOf(account);
  }

  private find(key: string | undefined): Account | undefined {
    return key === undefined
      ? undefined
      : this.office.register.database.select().from(accounts).where(eq(accounts.key, key)).get();
  }

  private async prove(
    name: string,
    secret: string,
    against: 'password' | 'recovery',
    refusal: string,
  ): Promise<Account> {
    const key = fold(name);
    this.throttle.attempt(key);
    const account = this.find(key);
    if (!(await matchesSecret(secret, account?.[against])) || !account || account.disabled)
      throw new UserError('not-signed-in', refusal);
    this.throttle.succeeded(key);
    return account;
  }

  private admit({ key }: Account): string {
    const session = randomBytes(32).toString('base64url');
    this.sessions.set(session, key);
    return session;
  }

  private endSessionsOf({ key }: Account): void {
    for (const [session, owner] of this.sessions) if (owner === key) this.sessions.delete(session);
  }

  private store(account: Account, actor: Actor | null, what: string): void {
    const { database } = this.office.register;
    const alongside = (): void =>
      void database.insert(accounts).values(account).onConflictDoUpdate({ target: accounts.key, set: account }).run();
    this.office.submit({ act: 'administer', what }, { actor, alongside });
  }
}
