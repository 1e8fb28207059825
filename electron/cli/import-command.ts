import { readFileSync, statSync } from 'node:fs';
import { LISTS, type ListName } from '#shared/lists/catalogue';
import type { Cell } from '#shared/lists/cells';
import { findLayout, interpret, sayFault, titleOf } from '#shared/lists/interpret';
import { attempting, causeOf, UserError } from '../failure';
import { checkSize } from '../imports/limits';
import { readTable } from '../imports/read-table';

const FAULTS_SHOWN = 50;

async function tableIn(file: string, list: ListName): Promise<Cell[][]> {
  checkSize(attempting('leer el archivo', () => statSync(file)).size);
  return readTable({ list, bytes: attempting('leer el archivo', () => readFileSync(file)) });
}

/** Prints the rows as the screen's importer understands them. Storing them is an act, and needs an account. */
export async function importCommand(
  name: ListName,
  file: string,
  { dryRun, json }: { dryRun?: boolean; json?: boolean },
): Promise<void> {
  if (!dryRun)
    throw new UserError(
      'bad-input',
      'Aquí solo se comprueba la lista, con --dry-run. Se importa desde el puesto, con una cuenta.',
    );
  const list = LISTS[name];
  const table = await tableIn(file, name).catch((error) => {
    throw new UserError('bad-input', `${file}: ${causeOf(error)}.`);
  });
  const { rows, faults } = interpret(list, table, findLayout(list, table));
  if (faults.length)
    throw new UserError(
      'bad-input',
      faults
        .slice(0, FAULTS_SHOWN)
        .map((fault) => `${file}: ${sayFault(fault)}`)
        .join('\n'),
    );
  const names = Object.keys(list.fields);
  if (json) console.log(JSON.stringify(rows, names, 2));
  else
    console.log(
      [names.map((field) => titleOf(list, field)), ...rows.map((row) => names.map((field) => row[field] ?? ''))]
        .map((cells) => cells.join('\t'))
        .join('\n'),
    );
}
