import type { ReactElement } from 'react';
import { download } from '../api/client';
import { useOffice } from '../api/desk-store';
import { Action } from '../ui/Action';

/** Long work with its progress, and then its result. `only` picks one job. */
export function Jobs({ only }: { only?: string | null }): ReactElement {
  const jobs = useOffice().jobs.filter(({ id }) => only === undefined || id === only);
  return (
    <div className="stack" role="status" aria-label="Tareas">
      {jobs.map(({ id, title, status, progress, message, files }) => (
        <div key={id} className={`notice stack ${{ running: '', done: 'clear', failed: 'danger' }[status]}`}>
          <p>
            <strong>{title}.</strong>{' '}
            {status === 'running' ? <progress aria-label={title} value={progress || undefined} /> : message}
          </p>
          {files.length > 0 && (
            <div className="row">
              {files.map((name) => (
                <Action
                  key={name}
                  className="small"
                  run={() => download(`/api/jobs/${id}/${encodeURIComponent(name)}`)}
                >
                  {name.endsWith('.sello.json') ? 'Guardar su sello' : `Guardar ${name}`}
                </Action>
              ))}
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
