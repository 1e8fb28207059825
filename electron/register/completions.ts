import { fold } from '#shared/language/spanish';
import type { Register } from './register';

const MOST_COMPLETIONS = 40;

/** Whatever was typed is only ever text to the index. */
export const quoted = (word: string): string => `"${word.replaceAll('"', '""')}"`;

/**
 * Matches the words that start so. The index's own `word*` reads every occurrence of them before it gives the first,
 * which grows with the register; a list of the words themselves does not.
 */
export function completionsOf({ database }: Register, typed: string): string {
  const start = fold(typed);
  if (!/^[a-z]+$/.test(start)) return `${quoted(typed)}*`;
  const sqlite = database.$client;
  sqlite.exec('CREATE VIRTUAL TABLE IF NOT EXISTS temp.terms USING fts5vocab(main, search, instance)');
  const termFrom = sqlite.prepare<[string], string>('SELECT term FROM temp.terms WHERE term >= ? LIMIT 1').pluck();
  const words = [start];
  for (let term = termFrom.get(`${start} `); term?.startsWith(start); term = termFrom.get(`${term} `)) {
    if (words.push(term) > MOST_COMPLETIONS) return `${quoted(typed)}*`;
  }
  return `(${words.map(quoted).join(' OR ')})`;
}
