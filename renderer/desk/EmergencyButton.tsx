import { type ReactElement, useEffect, useState } from 'react';
import { ActDialog } from '../forms/ActButton';

/** One key, from any screen, field or dialog. */
export function EmergencyButton(): ReactElement {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => void (key === 'F9' && setOpen(true));
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
  return (
    <>
      <button type="button" className="small danger" onClick={() => setOpen(true)}>
        Emergencia <kbd>F9</kbd>
      </button>
      {open && <ActDialog act="emergency" onClose={() => setOpen(false)} onRecorded={() => location.assign('#/')} />}
    </>
  );
}
