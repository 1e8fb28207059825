const conjunction = new Intl.ListFormat('es', { type: 'conjunction' });
const decimal = new Intl.NumberFormat('es-ES', { maximumFractionDigits: 2 });

/** "A01, A02 y A03". */
export const listOf = (items: readonly (string | number)[]): string => conjunction.format(items.map(String));

/** A quantity with a decimal comma. */
export const quantity = (value: number): string => decimal.format(value);

/** The form in which two spellings are compared: no accents, no case, single spaces. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Closes a sentence that may end in something a user typed. */
export const withFullStop = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);

/** "45 min", "3 h 05 min", "2 d". */
export function duration(milliseconds: number): string {
  const minutes = Math.max(0, Math.floor(milliseconds / 60_000));
  if (minutes < 60) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')} min`;
  return `${Math.floor(minutes / (24 * 60))} d`;
}

/** The items of "A01, V01" or "1 y 3". */
export const wordsIn = (text: string): string[] => text.split(/[\s,;]+/).filter((word) => word && word !== 'y');
