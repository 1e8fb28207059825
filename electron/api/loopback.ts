import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { causeOf, UserError } from '../failure';
import { sha256 } from '../register/chain';
import { failureResponse, type Handler } from './handler';

export interface Loopback {
  /** With the launch token in its fragment, which browsers never send. */
  address: string;
  close: () => void;
}

/** Any page in the user's browser can reach loopback, so a request must prove that it comes from the desk. */
function trespass(request: Request, port: number, token: string): UserError | null {
  const host = request.headers.get('Host') ?? '';
  const origin = request.headers.get('Origin');
  if (![`127.0.0.1:${port}`, `localhost:${port}`].includes(host) || (origin !== null && origin !== `http://${host}`)) {
    return new UserError('forbidden', 'El puesto solo atiende a su propia página.');
  }
  const digest = (text: string): Buffer => Buffer.from(sha256(text));
  const bearsToken = timingSafeEqual(digest(request.headers.get('Authorization') ?? ''), digest(`Bearer ${token}`));
  const isPage = request.method === 'GET' && /^\/(assets\/[\w.-]+)?$/.test(new URL(request.url).pathname);
  return bearsToken || isPage
    ? null
    : new UserError('not-signed-in', 'Abra el puesto con la dirección completa que mostró al arrancar.');
}

export async function serveOnLoopback(handler: Handler, wantedPort: number): Promise<Loopback> {
  const token = randomBytes(24).toString('base64url');
  const port = (): number => (server.address() as AddressInfo).port;
  const guarded = (request: Request): Response | Promise<Response> => {
    const refusal = trespass(request, port(), token);
    return refusal ? failureResponse(refusal) : handler(request);
  };
  const server = createServer(getRequestListener(guarded, { overrideGlobalObjects: false }));
  await once(server.listen(wantedPort, '127.0.0.1'), 'listening').catch((error) => {
    throw new UserError('bad-input', `No se puede servir en el puerto ${wantedPort}: ${causeOf(error)}.`);
  });
  return {
    address: `http://127.0.0.1:${port()}/#token=${token}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
