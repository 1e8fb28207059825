import { existsSync, rmSync, writeFileSync } from 'node:fs';
import type { EXPORT_FORMATS } from '#shared/api/export-fields';
import type { Row, Verdict } from '#shared/api/views';
import type { Book } from '#shared/office/entry';
import { type Day, dayOfStamp, type Instant, shortDate, stamp } from '#shared/time/local-time';
import { booksPdf } from '../documents/book-pdf';
import { booksSheet, sealSheet } from '../documents/book-sheets';
import type { Extract } from '../documents/extract';
import { csvOf, xlsxOf } from '../documents/spreadsheet';
import { commitFile, temporaryNameFor } from '../durable-files';
import { attempting, UserError } from '../failure';
import { registerIn } from '../paths';
import { type Register, reading } from '../register/register';
import { rowOf, seqsOfDays } from '../register/search';
import { checkOutput } from './backup';
import { writeJsonLines } from './json-lines';
import { makeSeal, sealFileFor, writeSealFile } from './seals';
import { type Progress, verifyRegister } from './verification';

const WRITERS = {
  pdf: booksPdf,
  xlsx: (extract: Extract): Promise<Buffer> => xlsxOf([booksSheet(extract), sealSheet(extract)]),
  csv: async (extract: Extract): Promise<Buffer> => csvOf(booksSheet(extract)),
};

export interface ExportInput {
  folder: string;
  out: string;
  format: keyof typeof EXPORT_FORMATS;
  from?: Day;
  to?: Day;
  now: Instant;
}

function* bookRows(
  register: Register,
  { from, to }: ExportInput,
  { first, last }: { first: number; last: number },
  book?: Book,
): Generator<Row> {
  for (const entry of register.entries(first, last)) {
    const day = dayOfStamp(entry.at);
    if (entry.book && entry.book === (book ?? entry.book) && day >= (from ?? day) && day <= (to ?? day))
      yield rowOf(register, entry);
  }
}

function sayPeriod(rows: Generator<Row>, input: ExportInput): string {
  const days = input.from && input.to ? [] : [...new Set(rows.map(({ at }) => dayOfStamp(at)))].sort();
  const [from, to] = [input.from ?? days[0], input.to ?? days.at(-1)];
  if (from && from === to) return shortDate(from);
  return (
    [from && `del ${shortDate(from)}`, to && `al ${shortDate(to)}`].filter(Boolean).join(' ') || 'todo el registro'
  );
}

/** A register that fails its verification is still exported, for whoever investigates, but is never sealed. */
export async function exportBooks(input: ExportInput, progress?: Progress): Promise<Verdict> {
  const { folder, out, format, from, to, now } = input;
  checkOutput(folder, out);
  if (from && to && from > to) throw new UserError('bad-input', 'La fecha inicial es posterior a la final.');
  const temporary = temporaryNameFor(out);
  try {
    return await reading(registerIn(folder), async (register) => {
      const verdict = verifyRegister(register, {}, (done) => progress?.(done / 2));
      const state = register.stateAt();
      const days = seqsOfDays(register, from, to);
      const range = days.last ? days : { first: state.seq + 1, last: state.seq };
      const sealed = format === 'jsonl' ? range.last : state.seq;
      const seal = verdict.ok
        ? makeSeal(register, folder, stamp(now, state.office.timeZone), 'exportación', sealed)
        : null;
      progress?.(0.5);

      if (format === 'jsonl') attempting(`escribir «${out}»`, () => writeJsonLines(temporary, register, range, seal));
      else {
        const rows = (book?: Book): Generator<Row> => bookRows(register, input, range, book);
        const content = await WRITERS[format]({ state, period: sayPeriod(rows(), input), rows, verdict, seal });
        attempting(`escribir «${out}»`, () => writeFileSync(temporary, content));
      }
      attempting(`escribir «${out}»`, () => commitFile(temporary, out));
      if (seal) writeSealFile(sealFileFor(out), seal);
      else rmSync(sealFileFor(out), { force: true });
      return verdict;
    });
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}
