import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { get, post } from '../api/client';
import { Action, FileAction } from '../ui/Action';
import { DialogButton } from '../ui/Dialog';
import { Table } from '../ui/Table';
import { Jobs } from './Jobs';

export const upload = (path: string, file: File): Promise<string> =>
  post(`${path}?name=${encodeURIComponent(file.name)}`, file);

const sayBackup = (name: string): string =>
  name.replace(/^.*-(\d{4})(\d\d)(\d\d)-(\d\d)(\d\d)\d\d-(\d+)\.sqlite$/, '$3/$2/$1 $4:$5, $6 asientos');

function Restore(): ReactElement {
  const known = useQuery({ queryKey: ['backups'], queryFn: () => get<string[]>('/api/backups'), gcTime: 0 }).data ?? [];
  const [job, setJob] = useState<string | null>(null);
  return (
    <div className="stack">
      <p>
        La copia se verifica antes de tocar nada, y el registro al que sustituye se conserva. Lo anotado después de la
        copia habrá que copiarlo del papel. Al terminar se entra con las cuentas que tenía la copia.
      </p>
      <Jobs only={job} />
      <div className="row">
        <FileAction run={async (file) => setJob(await upload('/api/restore/upload', file))}>
          Restaurar desde un archivo
        </FileAction>
      </div>
      <Table
        label="Copias"
        items={known.slice(0, 15)}
        empty="No hay copias a la vista en la carpeta de copias."
        columns={[
          ['Copia', sayBackup],
          [
            '',
            (name) => (
              <Action key={name} className="small" run={async () => setJob(await post('/api/restore', { name }))}>
                Restaurar esta
              </Action>
            ),
          ],
        ]}
      />
    </div>
  );
}

export const RestoreButton = (): ReactElement => (
  <DialogButton label="Restaurar una copia">{() => <Restore />}</DialogButton>
);
