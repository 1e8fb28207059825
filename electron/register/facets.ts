import { reviewKindsOf } from '#shared/audit/review-kinds';
import { fold } from '#shared/language/spanish';
import type { Entry } from '#shared/office/entry';

type Facet = 'act' | 'train' | 'person' | 'company' | 'code' | 'review' | 'link' | 'rectifies' | 'reviews';

/** One word of the search index that stands for an exact value, whatever characters the value has. */
export const facet = (name: Facet, value: string | number): string =>
  `${name}0${Buffer.from(String(value)).toString('hex')}`;

/** Every entry has this facet, which tells how far the index has got. */
export const EVERY_ENTRY = 'entry';

export function facetsOf(entry: Entry): string {
  const parties = [entry.signer, entry.recipient].flatMap((party) => party ?? []);
  const kinds = reviewKindsOf(entry);
  const linking = (name: Facet): string[] => entry.links.map((seq) => facet(name, seq));
  return [
    EVERY_ENTRY,
    facet('act', entry.act),
    ...entry.trains.map((train) => facet('train', train)),
    ...parties.flatMap(({ id, company }) => [facet('person', id), facet('company', fold(company))]),
    ...[...entry.anomalies, ...(entry.refusals ?? [])].map(({ code }) => facet('code', code)),
    ...[...kinds, ...(kinds.length ? ['any'] : [])].map((kind) => facet('review', kind)),
    ...linking('link'),
    ...(entry.act === 'rectify' && !entry.refusals ? linking('rectifies') : []),
    ...(entry.act === 'review' && !entry.refusals ? linking('reviews') : []),
  ].join(' ');
}

export const wordsOf = (entry: Entry): string =>
  [
    entry.act.startsWith('T.') ? entry.act : '',
    entry.text,
    entry.recipient?.name,
    ...entry.anomalies.map(({ message }) => message),
  ].join(' ');
