import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { printedSealFields } from '#shared/api/export-fields';
import type { SealView } from '#shared/api/views';
import * as f from '#shared/office/fields';
import { dateAndTime, stamp } from '#shared/time/local-time';
import { download, get, post } from '../api/client';
import { useOffice } from '../api/desk-store';
import { RequestForm } from '../forms/RequestForm';
import { Action, FileAction } from '../ui/Action';
import { DialogButton } from '../ui/Dialog';
import { Card, Facts, Table } from '../ui/Table';
import { ExportButton } from './ExportButton';
import { Jobs } from './Jobs';
import { RestoreButton } from './Restore';

const folderFields = { folder: f.paragraph('Ruta de la carpeta, en una memoria USB o en la red') };
const setFolder = (typed: f.Typed): Promise<unknown> => post('/api/backups/folder', typed);

async function chooseFolder(): Promise<void> {
  const folder = await post<string | null>('/api/backups/choose-folder');
  if (folder) await setFolder({ folder });
}

function Backups(): ReactElement {
  const { backup, state, may, canChooseFolder, isDemo } = useOffice();
  return (
    <>
      <h3>Copias de seguridad</h3>
      <Facts
        facts={[
          ['Carpeta', backup.folder ?? 'Sin elegir'],
          [
            'Última copia buena',
            backup.last && `${dateAndTime(stamp(backup.last.at, state.office.timeZone))}, ${backup.last.seq} asientos`,
          ],
        ]}
      />
      {backup.failure && (
        <p className="notice danger">{backup.failure} El puesto sigue funcionando y lo volverá a intentar.</p>
      )}
      <div className="row">
        {may('chief', 'head') && backup.folder && <Action run={() => post('/api/backups')}>Copiar ahora</Action>}
        {may('head') && canChooseFolder && <Action run={chooseFolder}>Elegir la carpeta</Action>}
        {may('head') && (
          <DialogButton label="Escribir la carpeta" title="Carpeta de copias">
            {(close) => (
              <RequestForm
                label="Guardar"
                fields={folderFields}
                initial={{ folder: backup.folder ?? '' }}
                send={(typed) => setFolder(typed).then(close)}
              />
            )}
          </DialogButton>
        )}
        {may('head') && !isDemo && <RestoreButton />}
      </div>
    </>
  );
}

/** Verification, seals and backups. */
export function Custody(): ReactElement {
  const { state, may } = useOffice();
  const seals = useQuery({
    queryKey: ['seals', state.register.id, state.seq],
    queryFn: () => get<SealView[]>('/api/seals'),
    gcTime: 0,
  });
  return (
    <div className="columns even grow">
      <Card title="Verificación" actions={<ExportButton initial={{}} />}>
        <p className="quiet">
          La cadena delata un asiento cambiado, quitado, añadido o movido. Un final cortado o un registro reescrito
          entero solo los delata un sello guardado fuera de este equipo.
        </p>
        <div className="row">
          <Action className="primary" run={() => post('/api/verify')}>
            Verificar el registro
          </Action>
          <FileAction
            accept=".json"
            run={async (file) => post('/api/verify', { seal: await file.slice(0, 5000).text() })}
          >
            Verificar con un sello
          </FileAction>
          <DialogButton label="Verificar con una huella impresa">
            {(close) => (
              <RequestForm
                label="Verificar"
                fields={printedSealFields}
                send={(printed) => post('/api/verify', { printed }).then(close)}
              />
            )}
          </DialogButton>
        </div>
        <Backups />
        <Jobs />
      </Card>
      <Card
        title="Sellos"
        actions={
          may('chief', 'head') && (
            <Action run={() => post('/api/seals').then(() => seals.refetch())}>Sellar ahora</Action>
          )
        }
      >
        <Table
          label="Sellos"
          items={seals.data ?? []}
          empty="Aún no hay sellos. Se hace uno en cada relevo y al cierre de cada día."
          columns={[
            ['Fecha', ({ at }) => dateAndTime(at)],
            ['Motivo', ({ reason }) => reason],
            ['Asientos', ({ entries }) => entries],
            ['Huella', ({ fingerprint }) => fingerprint],
            [
              '',
              ({ entries }) => (
                <Action key={entries} className="small" run={() => download(`/api/seals/${entries}`)}>
                  Guardar
                </Action>
              ),
            ],
          ]}
        />
      </Card>
    </div>
  );
}
