import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export function flush(path: string, flags = 'r+'): void {
  const handle = openSync(path, flags);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** Puts a finished file in its place, so that a power cut leaves either the old one or the whole new one. */
export function commitFile(temporary: string, file: string): void {
  flush(temporary);
  renameSync(temporary, file);
  try {
    flush(dirname(file), 'r');
  } catch {
    // Windows and some shares cannot flush a folder; there the rename is as durable as it gets.
  }
}

export const temporaryNameFor = (file: string): string => `${file}.${process.pid}.partial`;

export function writeDurably(file: string, content: string | Uint8Array, mode?: number): void {
  const temporary = temporaryNameFor(file);
  try {
    writeFileSync(temporary, content, { mode });
    commitFile(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** What SQLite keeps a database in: the file itself, its log and the log's index. */
export const SQLITE_FILES = ['', '-wal', '-shm'];

export function removeDatabase(file: string, suffixes = SQLITE_FILES): void {
  for (const suffix of suffixes) rmSync(file + suffix, { force: true });
}
