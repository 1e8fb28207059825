import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { GuestView } from '#shared/api/views';
import { authoritiesInForce } from '#shared/circulation/in-force';
import type { Actor } from '#shared/office/act';
import type { Scenario } from '#shared/scenarios/scenario';
import { Accounts } from '../accounts/accounts';
import { backUpBeforeMigration, Custodian } from '../custody/custodian';
import { finishRestore } from '../custody/restore';
import { wayToLastBackup } from '../custody/settings';
import { causeOf, UserError } from '../failure';
import { JobBoard } from '../jobs/job-board';
import { registerIn } from '../paths';
import { lockFolder } from '../register/folder-lock';
import { Register } from '../register/register';
import { Changes } from './changes';
import { prepareDemo } from './demo';
import { Drill } from './drill';
import { type Clock, Office } from './office';

const TICK = 20_000;

export interface OpenOffice {
  folder: string;
  isDemo: boolean;
  office: Office;
  accounts: Accounts;
  custodian: Custodian;
  drill?: Drill;
}

export interface WorkspaceOptions {
  folder: string;
  demo?: boolean;
  clock?: Clock;
  /** The host's folder dialog, if it has one. */
  chooseFolder?: () => Promise<string | null>;
}

/** One data folder, held by one desk: its own register, the demo beside it, and which of the two is open. */
export class Workspace {
  readonly folder: string;
  readonly clock: Clock;
  readonly chooseFolder: WorkspaceOptions['chooseFolder'];
  readonly changes = new Changes();
  readonly board = new JobBoard(this.changes.announce);
  current: OpenOffice | null = null;
  /** Why the folder's own register could not be opened. */
  refusal: string | null = null;
  guest: { register: Register; view: GuestView } | null = null;
  private readonly unlock: () => void;
  private readonly timer: NodeJS.Timeout;

  constructor({ folder, demo, clock = Date.now, chooseFolder }: WorkspaceOptions) {
    this.folder = folder;
    this.clock = clock;
    this.chooseFolder = chooseFolder;
    this.unlock = lockFolder(folder);
    if (demo) this.openDemo(false);
    else if (this.hasOwnRegister) this.openOwn();
    this.timer = setInterval(() => void this.current?.custodian.tick(), TICK).unref();
  }

  get hasOwnRegister(): boolean {
    return existsSync(registerIn(this.folder));
  }

  /** A drill keeps its scenario's time. */
  get now(): number {
    return (this.current?.office.clock ?? this.clock)();
  }

  get open(): OpenOffice {
    if (!this.current) throw new UserError('conflict', 'No hay ningún registro abierto.');
    return this.current;
  }

  /** Authorities in force in a register that is not a drill. */
  get realAuthorities(): number {
    const state = this.current?.office.state;
    return state && !state.register.drill ? authoritiesInForce(state) : 0;
  }

  /** Opens the folder's own register, and makes it if there is none. */
  openOwn(): void {
    try {
      this.switchTo(this.folder, false);
      // Whatever happened to the file while the desk was off shows as an alarm, a moment after it opens.
      this.open.custodian.verify().catch(() => undefined);
    } catch (error) {
      this.refusal = `${causeOf(error)}. ${wayToLastBackup(this.folder)}`;
      this.changes.announce();
    }
  }

  openDemo(afresh: boolean): void {
    const folder = this.leaveForDrill('demo');
    prepareDemo(folder, this.clock(), afresh);
    this.switchTo(folder, true);
  }

  openDrill(name: string, scenario: Scenario): void {
    const drill = new Drill(name, scenario, this.clock);
    const folder = this.leaveForDrill('drill');
    drill.setScene(folder);
    this.switchTo(folder, true, drill);
  }

  /** Puts in place the backup that has been staged. */
  restore(source: string, actor: Actor | null): void {
    this.closeOffice();
    try {
      finishRestore(this.folder, source, this.clock(), actor);
    } finally {
      if (this.hasOwnRegister) this.openOwn();
    }
  }

  showGuest(guest: Workspace['guest']): void {
    this.guest?.register.close();
    this.guest = guest;
    this.changes.announce();
  }

  closeOffice(): void {
    this.current?.custodian.close();
    this.current?.office.register.close();
    this.current = null;
    this.refusal = null;
    this.changes.announce();
  }

  close(): void {
    clearInterval(this.timer);
    this.showGuest(null);
    this.closeOffice();
    this.board.close();
    this.unlock();
  }

  /** Returns the folder for a drill, kept apart from the real register. */
  private leaveForDrill(name: string): string {
    if (this.realAuthorities)
      throw new UserError(
        'conflict',
        'Hay autorizaciones en vigor: el puesto no puede dejar el registro real por un simulacro.',
      );
    this.closeOffice();
    const folder = join(this.folder, name);
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  private switchTo(folder: string, isDemo: boolean, drill?: Drill): void {
    this.closeOffice();
    const register = Register.open(registerIn(folder), {
      beforeMigration: (file) => backUpBeforeMigration(folder, file, this.clock()),
    });
    try {
      const office = new Office(register, drill?.clock ?? this.clock);
      office.begin({ drill: isDemo });
      office.onEntry(this.changes.announce);
      this.current = {
        folder,
        isDemo,
        drill,
        office,
        accounts: new Accounts(office),
        custodian: new Custodian(office, folder, this.changes.announce),
      };
    } catch (error) {
      register.close();
      throw error;
    }
    this.changes.announce();
  }
}
