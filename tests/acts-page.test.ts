import { expect, test } from 'vitest';
import { ACTS } from '#shared/office/catalogue';

function sayField([name, { schema, options, fields }]) {
  const detail = fields
    ? Object.entries(fields).map(sayField).join(', ')
    : options?.map(({ value }) => value).join(' / ');
  return `\`${name}\`${schema.safeParse(undefined).success ? '?' : ''}${detail ? ` (${detail})` : ''}`;
}

/** Programs are written against these names, so a change to any of them must show in a diff. */
test('docs/acts.md lists every act and its fields', async () => {
  const rows = Object.entries(ACTS)
    .filter(([, { roles }]) => roles.length)
    .map(
      ([name, { title, roles, fields }]) =>
        `| \`${name}\` | ${title} | ${roles.join(', ')} | ${Object.entries(fields).map(sayField).join(', ')} |`,
    );
  const page = [
    '# Acts',
    '',
    'All that a scenario step or `POST /api/commands` can record. A `?` marks an optional field. The page is made from',
    'the catalogue by `npx vitest run tests/acts-page --update`.',
    '',
    '| Act | On the screen | By | Fields |',
    '|---|---|---|---|',
    ...rows,
    '',
  ];
  await expect(page.join('\n')).toMatchFileSnapshot('../docs/acts.md');
});
