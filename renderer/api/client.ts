import { type Failure, SESSION_HEADER } from '#shared/api/views';

export class ApiError extends Error {
  constructor(readonly failure: Failure | { code: 'unreachable'; message: string; problems?: undefined }) {
    super(failure.message);
  }
}

/** The loopback host puts its launch token in the address. It is kept for the wall display and for reloads. */
function takeLaunchToken(): void {
  const token = /^#token=([\w-]+)$/.exec(location.hash)?.[1];
  if (!token) return;
  localStorage.setItem('launch', token);
  history.replaceState(null, '', '#/');
}

export function setSession(session: string | null): void {
  if (session) sessionStorage.setItem('session', session);
  else sessionStorage.removeItem('session');
}

async function send(path: string, init: RequestInit = {}): Promise<Response> {
  takeLaunchToken();
  const headers = {
    Authorization: `Bearer ${localStorage.getItem('launch')}`,
    [SESSION_HEADER]: sessionStorage.getItem('session') ?? '',
  };
  const response = await fetch(path, { ...init, headers }).catch(() => {
    throw new ApiError({ code: 'unreachable', message: 'El puesto no responde.' });
  });
  if (!response.ok) throw new ApiError(await response.json());
  return response;
}

export const get = async <Result>(path: string, signal?: AbortSignal): Promise<Result> =>
  (await send(path, { signal })).json();

export const post = async <Result>(path: string, body: unknown = {}): Promise<Result> =>
  (await send(path, { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) })).json();

export const getBlob = async (path: string): Promise<Blob> => (await send(path)).blob();

/** Saves a file that the office makes, under the name that it gives. */
export async function download(path: string): Promise<void> {
  const response = await send(path);
  const link = document.createElement('a');
  link.download = decodeURIComponent(response.headers.get('Content-Disposition')?.split("''")[1] ?? 'documento');
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
