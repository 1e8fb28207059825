import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { APP_ROOT } from '../paths';

export const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

/** The built screens. They hold no data, so they need no token. */
export async function servePage(path: string): Promise<Response | null> {
  const name = path === '/' ? 'index.html' : /^\/(assets\/[\w-][\w.-]*)$/.exec(path)?.[1];
  const content = name && (await readFile(join(APP_ROOT, 'dist', 'renderer', name)).catch(() => null));
  return content
    ? new Response(content, { headers: { 'Content-Type': getMimeType(name) ?? 'application/octet-stream' } })
    : null;
}
