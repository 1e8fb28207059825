import { fold } from '#shared/language/spanish';
import { isListName, LISTS, type ListName } from '#shared/lists/catalogue';
import { csvOf, xlsxOf } from '../documents/spreadsheet';
import { attempting, UserError } from '../failure';
import { helpSheet, listSheet } from '../imports/list-sheet';
import { runTask } from '../jobs/run-task';
import { type Call, download, HEAD, READERS, type Route, STAFF } from './route';

function listNamed({ request }: Call): ListName {
  const name = request.param('list');
  if (!isListName(name)) throw new UserError('not-found', 'No existe esa lista.');
  return name;
}

async function exportList(call: Call): Promise<Response> {
  const list = LISTS[listNamed(call)];
  const as = call.request.query('as');
  const name = fold(list.title).replaceAll(' ', '-');
  if (as === 'template')
    return download(await xlsxOf([listSheet(list, []), helpSheet(list)]), `plantilla-${name}.xlsx`);
  const sheet = listSheet(list, list.rowsOf(call.workspace.open.office.state));
  return as === 'csv' ? download(csvOf(sheet), `${name}.csv`) : download(await xlsxOf([sheet]), `${name}.xlsx`);
}

const bytesOf = async ({ request }: Call): Promise<Buffer> => Buffer.from(await request.arrayBuffer());

/** The screen sends every photograph as a JPEG of a moderate size. */
async function keepPhoto(call: Call): Promise<string> {
  const photo = await bytesOf(call);
  if (photo[0] !== 0xff || photo[1] !== 0xd8) throw new UserError('bad-input', 'La fotografía no es un JPEG.');
  return attempting('guardar la fotografía', () => call.workspace.open.office.register.keepAttachment(photo));
}

function photo({ workspace, request }: Call): Response {
  const content = workspace.open.office.register.attachment(request.param('digest') ?? '');
  if (!content) throw new UserError('not-found', 'Esa fotografía no está en el registro.');
  return download(content, 'foto.jpg', 'image/jpeg');
}

export const LIST_ROUTES: Route[] = [
  {
    method: 'POST',
    path: '/api/lists/:list/read',
    allow: STAFF,
    handle: async (call) => runTask('readTable', { list: listNamed(call), bytes: await bytesOf(call) }),
  },
  { method: 'GET', path: '/api/lists/:list', allow: READERS, handle: exportList },
  { method: 'POST', path: '/api/attachments', allow: HEAD, handle: keepPhoto },
  { method: 'GET', path: '/api/attachments/:digest', allow: READERS, handle: photo },
];
