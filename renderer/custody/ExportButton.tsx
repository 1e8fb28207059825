import { type ReactElement, useState } from 'react';
import { exportFields } from '#shared/api/export-fields';
import type { Typed } from '#shared/office/fields';
import { post } from '../api/client';
import { RequestForm } from '../forms/RequestForm';
import { DialogButton } from '../ui/Dialog';
import { Jobs } from './Jobs';

export function ExportButton({ initial }: { initial: Typed }): ReactElement {
  const [job, setJob] = useState<string | null>(null);
  return (
    <DialogButton label="Exportar" title="Exportar los dos libros">
      {() => (
        <div className="stack">
          <RequestForm
            label="Preparar"
            fields={exportFields}
            initial={{ format: 'pdf', ...initial }}
            send={async (typed) => setJob(await post('/api/exports', typed))}
          />
          <Jobs only={job} />
        </div>
      )}
    </DialogButton>
  );
}
