import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Dialog } from '../ui/Dialog';
import { useKeys } from '../ui/use-keys';

const Manual = lazy(() => import('./Manual'));

/** It opens over the screen, so that whatever was being typed is still there afterwards. */
export function ManualButton({ className }: { className?: string }): ReactElement {
  const [open, setOpen] = useState(false);
  useKeys((key) => {
    if (key === 'F1') setOpen(true);
    return key === 'F1';
  });
  return (
    <>
      <button type="button" className={className} onClick={() => setOpen(true)}>
        Manual <kbd>F1</kbd>
      </button>
      {open && (
        <Dialog title="Manual del operador" wide onClose={() => setOpen(false)}>
          <Suspense>
            <Manual />
          </Suspense>
        </Dialog>
      )}
    </>
  );
}
