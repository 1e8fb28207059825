import { type ReactElement, type ReactNode, useState } from 'react';
import type { DocumentName } from '#shared/api/documents';
import { download, messageOf } from '../api/client';
import { Dialog } from './Dialog';
import { Fault } from './Fault';

interface Props {
  run: () => Promise<unknown>;
  className?: string;
  children: ReactNode;
}

function useAttempt(): { busy: boolean; attempt: (work: () => Promise<unknown>) => void; failure: ReactNode } {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const attempt = (work: () => Promise<unknown>): void => {
    if (busy) return;
    setBusy(true);
    work()
      .catch((thrown) => setError(messageOf(thrown)))
      .finally(() => setBusy(false));
  };
  const failure = error && (
    <Dialog title="No se ha podido hacer" onClose={() => setError(null)}>
      <Fault message={error} />
    </Dialog>
  );
  return { busy, attempt, failure };
}

/** A button that asks the office for something, and says why if it fails. */
export function Action({ run, className, children }: Props): ReactElement {
  const { busy, attempt, failure } = useAttempt();
  return (
    <>
      <button type="button" className={className} aria-busy={busy} onClick={() => attempt(run)}>
        {children}
        {busy && '…'}
      </button>
      {failure}
    </>
  );
}

export function FileAction({
  run,
  accept,
  children,
}: {
  run: (file: File) => Promise<unknown>;
  accept?: string;
  children: string;
}): ReactElement {
  const { busy, attempt, failure } = useAttempt();
  return (
    <>
      <label className="file-button">
        {children}
        {busy && '…'}
        <input
          type="file"
          className="unseen"
          accept={accept}
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) attempt(() => run(file).finally(() => Object.assign(target, { value: '' })));
          }}
        />
      </label>
      {failure}
    </>
  );
}

export const Print = ({
  name,
  id = '',
  ...button
}: { name: DocumentName; id?: string | number } & Omit<Props, 'run'>): ReactElement => (
  <Action run={() => download(`/api/documents/${name}?id=${encodeURIComponent(id)}`)} {...button} />
);
