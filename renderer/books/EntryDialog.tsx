import type { ReactElement } from 'react';
import { Dialog } from '../ui/Dialog';
import { EntryDetail } from './EntryDetail';

export const EntryDialog = ({
  seq,
  onChange,
}: {
  seq: number | null;
  onChange: (seq: number | null) => void;
}): ReactElement | null =>
  seq === null ? null : (
    <Dialog title={`Asiento ${seq}`} onClose={() => onChange(null)}>
      <EntryDetail seq={seq} onSelect={(row) => onChange(row.seq)} />
    </Dialog>
  );
