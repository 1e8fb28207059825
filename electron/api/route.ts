import type { Context } from 'hono';
import type { AccountView, DeskView } from '#shared/api/views';
import type { Role } from '#shared/office/act';
import type { Fields, Typed, Values } from '#shared/office/fields';
import { isRecord, readFields } from '#shared/office/reading';
import { accepted, UserError } from '../failure';
import type { Workspace } from '../office/workspace';

export interface Caller {
  access: DeskView['access'];
  account: AccountView | null;
}

export interface Call extends Caller {
  workspace: Workspace;
  request: Context['req'];
  session: string | undefined;
}

export interface Route {
  method: 'GET' | 'POST';
  path: string;
  /** The roles that may call it, or `anyone` for what a locked desk needs. */
  allow: readonly Role[] | 'anyone';
  /** Its body is a file, which may be large. */
  upload?: boolean;
  /** Anything but a Response is sent as JSON. */
  handle: (call: Call) => unknown;
}

export const READERS: readonly Role[] = ['chief', 'head', 'auditor'];
export const STAFF: readonly Role[] = ['chief', 'head'];
export const HEAD: readonly Role[] = ['head'];

export async function jsonBody({ request }: Call): Promise<Typed> {
  const body: unknown = await request.json().catch(() => undefined);
  if (!isRecord(body)) throw new UserError('bad-input', 'La petición no es un objeto JSON.');
  return body;
}

export const bodyOf = async <F extends Fields>(call: Call, fields: F): Promise<Values<F>> =>
  accepted(readFields(fields, await jsonBody(call)), fields);

export function numberParameter({ request }: Call, name: string): number {
  const text = request.param(name) ?? '';
  if (!/^\d{1,12}$/.test(text)) throw new UserError('bad-input', `«${text.slice(0, 30)}» no es un número de asiento.`);
  return Number(text);
}

export const download = (content: BodyInit | Uint8Array, name: string, type = 'application/octet-stream'): Response =>
  new Response(content as BodyInit, {
    headers: {
      'Content-Type': type,
      'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
    },
  });
