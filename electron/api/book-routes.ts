import { queryFields } from '#shared/audit/query';
import { dateTime } from '#shared/office/fields';
import { readFields } from '#shared/office/reading';
import { instantOf, stamp } from '#shared/time/local-time';
import { accepted, UserError } from '../failure';
import type { Register } from '../register/register';
import { search, seqAtInstant, threadOf } from '../register/search';
import { bodyOf, type Call, numberParameter, READERS, type Route } from './route';

/** The office's own register or, with `?guest`, the other office's that is open to be read. */
function registerOf({ workspace, request }: Call): Register {
  if (request.query('guest') === undefined) return workspace.open.office.register;
  if (!workspace.guest) throw new UserError('conflict', 'No hay ninguna copia de otra oficina abierta.');
  return workspace.guest.register;
}

function entryOf(call: Call): unknown {
  const seq = numberParameter(call, 'seq');
  const entry = registerOf(call).entry(seq);
  if (!entry) throw new UserError('not-found', `No existe el asiento ${seq}, o no se puede leer.`);
  return entry;
}

function momentOf(register: Register, seq: number): unknown {
  if (!register.entry(1))
    throw new UserError(
      'conflict',
      'Esta exportación no empieza en el primer asiento: no permite reconstruir el panel.',
    );
  const last = register.head().seq;
  const upTo = Math.max(1, Math.min(seq, last));
  return { state: register.stateAt(upTo), entry: register.entry(upTo), last };
}

function momentAtInstant(call: Call): unknown {
  const register = registerOf(call);
  const { timeZone } = register.stateAt().office;
  const fields = { at: dateTime('Instante') };
  const at = instantOf(accepted(readFields(fields, call.request.query()), fields).at, timeZone);
  // The whole of the minute asked for.
  return momentOf(register, seqAtInstant(register, at + 59_999, stamp(at, timeZone)));
}

export const BOOK_ROUTES: Route[] = [
  {
    method: 'POST',
    path: '/api/entries/search',
    allow: READERS,
    handle: async (call) => search(registerOf(call), await bodyOf(call, queryFields)),
  },
  { method: 'GET', path: '/api/entries/:seq', allow: READERS, handle: entryOf },
  {
    method: 'GET',
    path: '/api/entries/:seq/thread',
    allow: READERS,
    handle: (call) => threadOf(registerOf(call), numberParameter(call, 'seq')),
  },
  {
    method: 'GET',
    path: '/api/moments/:seq',
    allow: READERS,
    handle: (call) => momentOf(registerOf(call), numberParameter(call, 'seq')),
  },
  { method: 'GET', path: '/api/moments', allow: READERS, handle: momentAtInstant },
];
