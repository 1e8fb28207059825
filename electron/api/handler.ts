import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { type Failure, SESSION_HEADER } from '#shared/api/views';
import { causeOf, UserError } from '../failure';
import { MAX_LIST_BYTES, MAX_LIST_MB } from '../imports/limits';
import type { Workspace } from '../office/workspace';
import { ACCOUNT_ROUTES } from './account-routes';
import { BOOK_ROUTES } from './book-routes';
import { CUSTODY_ROUTES } from './custody-routes';
import { DESK_ROUTES } from './desk-routes';
import { identify } from './desk-view';
import { DRILL_ROUTES } from './drill-routes';
import { LIST_ROUTES } from './list-routes';
import { SECURITY_HEADERS, servePage } from './pages';
import { REPORT_ROUTES } from './report-routes';
import type { Caller, Route } from './route';

export type Handler = (request: Request) => Promise<Response>;

export const ROUTES: Route[] = [
  ...DESK_ROUTES,
  ...ACCOUNT_ROUTES,
  ...BOOK_ROUTES,
  ...CUSTODY_ROUTES,
  ...LIST_ROUTES,
  ...REPORT_ROUTES,
  ...DRILL_ROUTES,
];

const STATUS: Record<Failure['code'], number> = {
  'bad-input': 400,
  'not-signed-in': 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'check-failed': 422,
  'slow-down': 429,
  internal: 500,
  'write-failed': 507,
};

export function failureResponse(error: unknown): Response {
  if (!(error instanceof UserError)) console.error(error);
  const failure: Failure =
    error instanceof UserError
      ? { code: error.code, message: error.message, problems: error.problems }
      : { code: 'internal', message: `Error interno: ${causeOf(error)}.` };
  return Response.json(failure, { status: STATUS[failure.code] });
}

function checkAccess({ allow }: Route, { access, account }: Caller): void {
  if (allow === 'anyone' || access === 'open') return;
  if (!account) throw new UserError('not-signed-in', 'El puesto está bloqueado: entre con su cuenta.');
  if (!allow.includes(account.role)) throw new UserError('forbidden', 'Su cuenta no tiene permiso para esto.');
}

/** A list's file is the largest body that is held in memory. */
const limitBody = bodyLimit({
  maxSize: MAX_LIST_BYTES,
  onError: () =>
    failureResponse(new UserError('bad-input', `El archivo o la petición pasa del límite de ${MAX_LIST_MB} MB.`)),
});

/** All that the screens can ask for, as one function from Request to Response. Both hosts serve this. */
export function createHandler(workspace: Workspace): Handler {
  const app = new Hono();
  for (const route of ROUTES) {
    if (route.method === 'POST' && !route.upload) app.post(route.path, limitBody);
    app.on(route.method, route.path, async ({ req: request }) => {
      // Read first: the register that the caller is checked against must be the one that the route then uses.
      if (route.method === 'POST' && !route.upload) await request.arrayBuffer();
      const session = request.header(SESSION_HEADER);
      const caller = identify(workspace, session);
      checkAccess(route, caller);
      const result = await route.handle({ ...caller, workspace, request, session });
      return result instanceof Response ? result : Response.json(result ?? null);
    });
  }
  app.get(
    '*',
    async ({ req }) =>
      (await servePage(req.path)) ?? failureResponse(new UserError('not-found', 'No existe esa dirección.')),
  );
  app.notFound(() => failureResponse(new UserError('not-found', 'No existe esa dirección.')));
  app.onError(failureResponse);

  return async (request) => {
    const response = await app.fetch(request);
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
    return response;
  };
}
