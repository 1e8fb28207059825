import { DOCUMENTS, type DocumentName } from '#shared/api/documents';
import { POLL_PATIENCE, type Recorded } from '#shared/api/views';
import { ACTS, isActName } from '#shared/office/catalogue';
import { unanswered } from '#shared/office/command';
import * as f from '#shared/office/fields';
import { isRecord } from '#shared/office/reading';
import { accepted, UserError } from '../failure';
import { runTask } from '../jobs/run-task';
import { deskView } from './desk-view';
import { bodyOf, type Call, download, jsonBody, READERS, type Route, STAFF } from './route';

async function record(call: Call): Promise<Recorded> {
  const { workspace, account, session } = call;
  const { id, command, register } = await jsonBody(call);
  if (typeof id !== 'string' || !/^[\w-]{8,64}$/.test(id) || !isRecord(command)) {
    throw new UserError(
      'bad-input',
      'Una orden lleva un identificador «id», de 8 a 64 letras, cifras o guiones, y un objeto «command».',
    );
  }
  const { office } = workspace.open;
  // A form filled in during a drill must never land in the real register, nor the other way round.
  const intended = register ?? (account || office.state.register.drill ? office.state.register.id : undefined);
  if (intended !== office.state.register.id)
    throw new UserError('conflict', 'El registro abierto ha cambiado. No se ha anotado nada.');
  if (isActName(command.act)) {
    const { roles, fields, title } = ACTS[command.act];
    if (!roles.some((role) => role === (account?.role ?? role)))
      throw new UserError('forbidden', `Su cuenta no puede anotar «${title}».`);
    const problems = unanswered(fields, command);
    if (problems.length) accepted({ ok: false, problems }, fields);
  }
  const entry = office.submit(command, { commandId: id, actor: account });
  return { entry, view: deskView(workspace, session) };
}

async function printDocument({ workspace, request }: Call): Promise<Response> {
  const name = request.param('name') ?? '';
  if (!Object.hasOwn(DOCUMENTS, name)) throw new UserError('not-found', 'No existe ese documento.');
  const id = request.query('id') ?? '';
  const input = { file: workspace.open.office.register.file, name: name as DocumentName, id, now: workspace.now };
  const saveAs = [DOCUMENTS[input.name], id.replace(/[^\p{L}\p{N}]+/gu, '-')].filter(Boolean).join('-');
  return download(await runTask('makeDocument', input), `${saveAs}.pdf`, 'application/pdf');
}

const openingFields = {
  register: f.choice('Registro', { own: 'El de la oficina', demo: 'La demostración', none: 'Ninguno' }),
  afresh: f.flag('Desde el principio'),
};

async function openRegister(call: Call): Promise<unknown> {
  const { workspace, session } = call;
  const { register, afresh } = await bodyOf(call, openingFields);
  if (register === 'demo') workspace.openDemo(afresh);
  else if (register === 'own' || workspace.hasOwnRegister) {
    if (!workspace.current || workspace.current.isDemo) workspace.openOwn();
  } else workspace.closeOffice();
  return deskView(workspace, session);
}

export const DESK_ROUTES: Route[] = [
  {
    method: 'GET',
    path: '/api/desk',
    allow: 'anyone',
    async handle({ workspace, request, session }) {
      await workspace.changes.after(request.query('after'), POLL_PATIENCE);
      return deskView(workspace, session);
    },
  },
  { method: 'POST', path: '/api/commands', allow: STAFF, handle: record },
  { method: 'POST', path: '/api/open', allow: STAFF, handle: openRegister },
  { method: 'GET', path: '/api/documents/:name', allow: READERS, handle: printDocument },
];
