import { and, asc, desc, eq, gte, lt, lte, sql } from 'drizzle-orm';
import { type Entry, evolve } from '#shared/office/entry';
import type { Seq } from '#shared/office/ids';
import { initialState, type State } from '#shared/office/state';
import { chainHash, GENESIS, type Link, parseEntry, sha256 } from './chain';
import { type Database, type OpenOptions, openForReading, openForWriting } from './database';
import { EVERY_ENTRY, facetsOf, wordsOf } from './facets';
import { attachments, entries, snapshots } from './schema';

const SNAPSHOT_EVERY = 250;
const BATCH = 200;

/** These two are spelled as in their indexes, which SQLite uses only for the very same expression. */
export const DAY = sql<string>`(CASE WHEN json_valid(body) THEN substr(body ->> 'at', 1, 10) END)`;
const COMMAND_ID = sql<string>`(CASE WHEN json_valid(body) THEN body ->> 'commandId' END)`;

function prepareStatements(database: Database) {
  const value = sql.placeholder;
  return {
    head: database
      .select({ seq: entries.seq, hash: entries.hash })
      .from(entries)
      .orderBy(desc(entries.seq))
      .limit(1)
      .prepare(),
    bySeq: database
      .select()
      .from(entries)
      .where(eq(entries.seq, value('seq')))
      .prepare(),
    byCommand: database
      .select()
      .from(entries)
      .where(eq(COMMAND_ID, value('id')))
      .prepare(),
    insert: database
      .insert(entries)
      .values({ seq: value('seq'), body: value('body'), hash: value('hash') })
      .prepare(),
  };
}

/** The chain of entries in one SQLite file, and the state that follows from it. */
export class Register {
  private readonly statements: ReturnType<typeof prepareStatements>;
  private findInIndex?: (match: string) => Seq[];
  private addToIndex?: (entry: Entry) => void;

  private constructor(
    readonly file: string,
    readonly database: Database,
  ) {
    this.statements = prepareStatements(database);
  }

  static open(file: string, options?: OpenOptions): Register {
    const register = new Register(file, openForWriting(file, options));
    register.catchUpIndex();
    return register;
  }

  static read(file: string): Register {
    return new Register(file, openForReading(file));
  }

  close(): void {
    this.database.$client.close();
  }

  head(): Omit<Link, 'body'> {
    return this.statements.head.get() ?? { seq: 0, hash: GENESIS };
  }

  hashAt(seq: Seq): string | undefined {
    return seq === 0 ? GENESIS : this.statements.bySeq.get({ seq })?.hash;
  }

  entry(seq: Seq): Entry | null {
    const link = this.statements.bySeq.get({ seq });
    return link ? parseEntry(link) : null;
  }

  entryOfCommand(id: string): Entry | null {
    const link = this.statements.byCommand.get({ id });
    return link ? parseEntry(link) : null;
  }

  /** In batches, so that memory stays flat and no statement is left open between them. */
  *links(first = Number.MIN_SAFE_INTEGER, last = Number.MAX_SAFE_INTEGER): Generator<Link> {
    for (let from = first; ; ) {
      const range = and(gte(entries.seq, from), lte(entries.seq, last));
      const batch = this.database.select().from(entries).where(range).orderBy(asc(entries.seq)).limit(BATCH).all();
      yield* batch;
      const end = batch[BATCH - 1];
      if (!end) return;
      from = end.seq + 1;
    }
  }

  *entries(first?: Seq, last?: Seq): Generator<Entry> {
    for (const link of this.links(first, last)) {
      const entry = parseEntry(link);
      if (entry) yield entry;
    }
  }

  /** Everything that `work` writes is on disk when this returns, or none of it is. */
  transaction<Result>(work: () => Result): Result {
    return this.database.$client.transaction(work).immediate();
  }

  /** Call within a transaction. `before` is the state that the entry was decided on. */
  append(decided: Entry, before: State): void {
    const entry = {
      ...decided,
      snapshot: before.seq > 0 && before.seq % SNAPSHOT_EVERY === 0 ? this.keepSnapshot(before) : undefined,
    };
    const body = JSON.stringify(entry);
    this.statements.insert.run({ seq: entry.seq, body, hash: chainHash(this.head().hash, entry.seq, body) });
    this.index(entry);
  }

  /** The state after entry `upTo`. */
  stateAt(upTo: Seq = this.head().seq): State {
    let state = this.snapshotBefore(upTo);
    for (const entry of this.entries(state.seq + 1, upTo)) {
      try {
        state = evolve(state, entry);
      } catch {
        // Only a tampered entry has effects that cannot be applied; verification names it, and the desk must open.
      }
    }
    return { ...state, seq: upTo };
  }

  keepAttachment(content: Buffer): string {
    const digest = sha256(content);
    this.database.insert(attachments).values({ sha256: digest, content }).onConflictDoNothing().run();
    return digest;
  }

  /** Undefined if it is missing, or is no longer what its digest says. */
  attachment(digest: string): Buffer | undefined {
    const content = this.database.select().from(attachments).where(eq(attachments.sha256, digest)).get()?.content;
    return content && sha256(content) === digest ? content : undefined;
  }

  /** The entries that have a facet. */
  seqsWith(facet: string): Seq[] {
    if (!this.findInIndex) {
      const find = this.database.$client
        .prepare<[string], Seq>('SELECT rowid FROM search WHERE search MATCH ?')
        .pluck();
      this.findInIndex = (match) => find.all(match);
    }
    return this.findInIndex(`facets: ${facet}`);
  }

  rebuildIndex(): void {
    this.database.run(sql`INSERT INTO search (search) VALUES ('delete-all')`);
    this.catchUpIndex();
  }

  private keepSnapshot(before: State): string {
    const state = JSON.stringify(before);
    this.database
      .insert(snapshots)
      .values({ seq: before.seq, state })
      .onConflictDoUpdate({ target: snapshots.seq, set: { state } })
      .run();
    return sha256(state);
  }

  private snapshotBefore(upTo: Seq): State {
    for (let below = upTo + 1; ; ) {
      const found = this.database
        .select()
        .from(snapshots)
        .where(lt(snapshots.seq, below))
        .orderBy(desc(snapshots.seq))
        .limit(1)
        .get();
      if (!found) return initialState;
      // A release may add to the state; what an older snapshot lacks starts out as it does in a new register.
      if (this.entry(found.seq + 1)?.snapshot === sha256(found.state))
        return { ...initialState, ...JSON.parse(found.state) };
      below = found.seq;
    }
  }

  private index(entry: Entry): void {
    if (!this.addToIndex) {
      const insert = this.database.$client.prepare('INSERT INTO search (rowid, words, facets) VALUES (?, ?, ?)');
      this.addToIndex = (added) => void insert.run(added.seq, wordsOf(added), facetsOf(added));
    }
    this.addToIndex(entry);
  }

  private catchUpIndex(): void {
    const newest = sql`SELECT rowid AS seq FROM search WHERE search MATCH ${`facets: ${EVERY_ENTRY}`} ORDER BY rowid DESC LIMIT 1`;
    const indexed = this.database.get<{ seq: number } | undefined>(newest)?.seq ?? 0;
    if (indexed >= this.head().seq) return;
    this.transaction(() => {
      for (const entry of this.entries(indexed + 1)) this.index(entry);
    });
  }
}

/** Reads a register or a backup as it stood at one moment, even while a desk is writing to it. */
export async function reading<Result>(
  file: string,
  work: (register: Register) => Result | Promise<Result>,
): Promise<Result> {
  const register = Register.read(file);
  try {
    register.database.$client.exec('BEGIN');
    return await work(register);
  } finally {
    register.close();
  }
}
