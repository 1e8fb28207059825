import { blob, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** The register proper. Its triggers and indexes are in the migrations. */
export const entries = sqliteTable('entries', {
  seq: integer().primaryKey(),
  /** An `Entry`, as JSON. */
  body: text().notNull(),
  hash: text().notNull(),
});

/** A cache: the state after entry `seq`. It is used only if the next entry holds its digest. */
export const snapshots = sqliteTable('snapshots', {
  seq: integer().primaryKey(),
  state: text().notNull(),
});

export const seals = sqliteTable('seals', {
  id: integer().primaryKey(),
  /** A `Seal`, as JSON. */
  body: text().notNull(),
});

/** Photographs, named in entries by their digest. */
export const attachments = sqliteTable('attachments', {
  sha256: text().primaryKey(),
  content: blob({ mode: 'buffer' }).notNull(),
});

/** Outside the chain, so that no export carries a password's hash. Each change is recorded as an entry too. */
export const accounts = sqliteTable('accounts', {
  /** The name without case or accents. */
  key: text().primaryKey(),
  name: text().notNull(),
  role: text({ enum: ['chief', 'head', 'auditor'] }).notNull(),
  person: text(),
  password: text().notNull(),
  recovery: text(),
  disabled: integer({ mode: 'boolean' }).notNull(),
});
