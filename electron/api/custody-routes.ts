import { createWriteStream, openAsBlob, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, isAbsolute, join, relative } from 'node:path';
import { Writable } from 'node:stream';
import { z } from 'zod';
import { exportFields, printedSealFields } from '#shared/api/export-fields';
import * as f from '#shared/office/fields';
import { dayAt } from '#shared/time/local-time';
import { backupsIn } from '../custody/backup';
import { keptSeals, parseSeal, sealFileFor, sealText, viewOfSeal } from '../custody/seals';
import { readBackupSettings } from '../custody/settings';
import { causeOf, UserError } from '../failure';
import { runTask } from '../jobs/run-task';
import { Register } from '../register/register';
import { seqsOfDays } from '../register/search';
import { bodyOf, type Call, download, HEAD, numberParameter, READERS, type Route, STAFF } from './route';

const SEALS_LISTED = 200;
/** A busy month is some 8,500 entries, which fit in this heap several times over. */
const SHORT_EXPORT = { entries: 12_000, heapMb: 256 };

const verificationFields = {
  seal: f.optional(f.hidden('Sello', z.string().max(10_000))),
  printed: f.optional(f.group('Huella impresa', printedSealFields)),
};

async function verify(call: Call): Promise<string> {
  const { seal: text, printed } = await bodyOf(call, verificationFields);
  const seal = text === undefined ? undefined : parseSeal(text);
  if (seal === null) throw new UserError('bad-input', 'El archivo elegido no es un sello de Telefonema.');
  const { custodian } = call.workspace.open;
  return call.workspace.board.start('Verificación', (_, progress) => custodian.verify({ seal, printed }, progress));
}

async function exportBooks(call: Call): Promise<string> {
  const { workspace } = call;
  const { format, from, to } = await bodyOf(call, exportFields);
  const { folder, office } = workspace.open;
  const { first, last } = seqsOfDays(office.register, from, to);
  const now = workspace.now;
  const name = `libros-${from ?? 'inicio'}-a-${to ?? dayAt(now, office.state.office.timeZone)}.${format}`;
  return workspace.board.start(`Exportación a ${format.toUpperCase()}`, async (into, progress) => {
    const { ok, message } = await runTask(
      'exportBooks',
      { folder, out: join(into, name), format, from, to, now },
      progress,
      last - first < SHORT_EXPORT.entries ? SHORT_EXPORT.heapMb : undefined,
    );
    return {
      ok,
      message: ok ? message : `Exportado sin sello. ${message}`,
      files: ok ? [name, sealFileFor(name)] : [name],
    };
  });
}

function backUp({ workspace }: Call): string {
  const { custodian } = workspace.open;
  if (!custodian.status.folder) throw new UserError('conflict', 'Elija primero la carpeta de copias.');
  return workspace.board.start('Copia de seguridad', async (_, progress) => {
    await custodian.backUp(progress);
    const { failure, last } = custodian.status;
    return { ok: !failure, message: failure ?? `Copia verificada y guardada en «${last?.file}».` };
  });
}

async function setBackupFolder(call: Call): Promise<string> {
  const { workspace, account } = call;
  const { folder } = await bodyOf(call, { folder: f.hidden('Carpeta de copias', z.string().trim().max(1000)) });
  if (!isAbsolute(folder)) throw new UserError('bad-input', 'Escriba la ruta completa de la carpeta, como E:\\Copias.');
  const way = relative(workspace.folder, folder);
  if (!way.startsWith('..') && !isAbsolute(way))
    throw new UserError('bad-input', 'Las copias deben ir fuera de la carpeta del registro, mejor en otro disco.');
  await readdir(folder).catch((error) => {
    throw new UserError('bad-input', `No se puede usar «${folder}»: ${causeOf(error)}.`);
  });
  const { custodian, office } = workspace.open;
  custodian.setFolder(folder);
  office.submit({ act: 'administer', what: `Las copias de seguridad van a «${folder}»` }, { actor: account });
  return backUp(call);
}

/** Saves the request's body under the name that the user knows it by. */
async function receiveFile({ workspace, request }: Call): Promise<string> {
  const name =
    basename(request.query('name') ?? '')
      .replace(/[^\p{L}\p{N} ._-]|^\.+/gu, '_')
      .slice(-120) || 'copia';
  const file = join(workspace.board.newFolder(), name);
  if (!request.raw.body) throw new UserError('bad-input', 'No ha llegado ningún archivo.');
  await request.raw.body.pipeTo(Writable.toWeb(createWriteStream(file)) as WritableStream);
  return file;
}

/** The user never sees the folder that their file was received in. */
const naming =
  (file: string) =>
  (error: unknown): never => {
    throw new UserError('bad-input', causeOf(error).replaceAll(file, basename(file)));
  };

function restore({ workspace, account }: Call, file: string): string {
  // A drill has no accounts, so it must not be the way to replace the register that has them.
  if (workspace.current?.isDemo) throw new UserError('forbidden', 'Salga de la demostración para restaurar una copia.');
  const from = workspace.current;
  return workspace.board.start('Restauración', async (_, progress) => {
    await runTask('stageRestore', { file, folder: workspace.folder }, progress).catch(naming(file));
    if (workspace.current !== from)
      throw new UserError('conflict', 'El registro abierto ha cambiado: no se ha restaurado nada.');
    workspace.restore(file, account);
    return { ok: true, message: `Restaurada la copia «${basename(file)}».` };
  });
}

function knownBackups({ workspace }: Call): string[] {
  const { folder } = readBackupSettings(workspace.folder);
  return folder && statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? backupsIn(folder) : [];
}

async function restoreKnown(call: Call): Promise<string> {
  const { name } = await bodyOf(call, { name: f.text('Copia') });
  if (!knownBackups(call).includes(name))
    throw new UserError('not-found', 'Esa copia no está en la carpeta de copias.');
  return restore(call, join(readBackupSettings(call.workspace.folder).folder ?? '', name));
}

async function openGuest(call: Call): Promise<string> {
  const { workspace } = call;
  const file = await receiveFile(call);
  return workspace.board.start('Apertura de otra oficina', async (_, progress) => {
    const copy = join(workspace.board.newFolder(), 'guest.sqlite');
    const verdict = await runTask('prepareGuest', { file, copy }, progress).catch(naming(file));
    const register = Register.read(copy);
    workspace.showGuest({
      register,
      view: { file: basename(file), verdict, state: register.entry(1) ? register.stateAt() : null },
    });
    return verdict;
  });
}

function sealFile(call: Call): Response {
  const entries = numberParameter(call, 'entries');
  const seal = keptSeals(call.workspace.open.office.register).find((kept) => kept?.entries === entries);
  if (!seal) throw new UserError('not-found', 'No hay ningún sello con ese número de asientos.');
  return download(sealText(seal), sealFileFor(`asiento-${entries}`), 'application/json');
}

async function jobFile({ workspace, request }: Call): Promise<Response> {
  const name = request.param('name') ?? '';
  return download(await openAsBlob(workspace.board.fileOf(request.param('id') ?? '', name)), name);
}

export const CUSTODY_ROUTES: Route[] = [
  {
    method: 'GET',
    path: '/api/seals',
    allow: READERS,
    handle: ({ workspace }) =>
      keptSeals(workspace.open.office.register, SEALS_LISTED).flatMap((seal) => (seal ? [viewOfSeal(seal)] : [])),
  },
  {
    method: 'POST',
    path: '/api/seals',
    allow: STAFF,
    handle: ({ workspace }) => viewOfSeal(workspace.open.custodian.seal('a petición')),
  },
  { method: 'GET', path: '/api/seals/:entries', allow: READERS, handle: sealFile },
  { method: 'POST', path: '/api/verify', allow: READERS, handle: verify },
  { method: 'POST', path: '/api/exports', allow: READERS, handle: exportBooks },
  { method: 'GET', path: '/api/jobs/:id/:name', allow: READERS, handle: jobFile },
  { method: 'GET', path: '/api/backups', allow: HEAD, handle: knownBackups },
  { method: 'POST', path: '/api/backups', allow: STAFF, handle: backUp },
  { method: 'POST', path: '/api/backups/folder', allow: HEAD, handle: setBackupFolder },
  {
    method: 'POST',
    path: '/api/backups/choose-folder',
    allow: HEAD,
    handle: async ({ workspace }) => (await workspace.chooseFolder?.()) ?? null,
  },
  { method: 'POST', path: '/api/restore', allow: HEAD, handle: restoreKnown },
  {
    method: 'POST',
    path: '/api/restore/upload',
    allow: HEAD,
    upload: true,
    handle: async (call) => restore(call, await receiveFile(call)),
  },
  { method: 'POST', path: '/api/guest', allow: ['head', 'auditor'], upload: true, handle: openGuest },
  {
    method: 'POST',
    path: '/api/guest/close',
    allow: ['head', 'auditor'],
    handle: ({ workspace }) => workspace.showGuest(null),
  },
];
