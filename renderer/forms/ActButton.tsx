import { type ReactElement, type ReactNode, useState } from 'react';
import { ACTS, type ActName, isActName, nameOfAct } from '#shared/office/catalogue';
import type { Entry } from '#shared/office/entry';
import type { Typed } from '#shared/office/fields';
import type { Proposal } from '#shared/office/findings';
import { useOffice } from '../api/desk-store';
import { Dialog } from '../ui/Dialog';
import { useStored } from '../ui/use-stored';
import { ActForm } from './ActForm';
import { type Draft, useCheck } from './use-check';

interface DialogProps {
  act: ActName;
  typed?: Typed;
  onClose: () => void;
  onRecorded?: (entry: Entry) => void;
}

/** An act away from the desk. What was typed is still there if the dialog is closed and opened again. */
export function ActDialog({ act, typed = {}, onClose, onRecorded }: DialogProps): ReactElement {
  const { state } = useOffice();
  const [id] = useState(() => crypto.randomUUID());
  const [draft, setDraft, forget] = useStored<Draft>(`dialog:${state.register.id}:${act}:${JSON.stringify(typed)}`, {
    id,
    act,
    typed,
  });
  const [cure, setCure] = useState<Proposal | null>(null);
  const recorded = (entry: Entry): void => {
    forget();
    onClose();
    onRecorded?.(entry);
  };
  return (
    <Dialog
      title={nameOfAct(act)}
      onClose={onClose}
      wide={Object.values(ACTS[act].fields).some(({ control }) => ['group', 'rows', 'composition'].includes(control))}
    >
      <ActForm draft={draft} check={useCheck(draft)} onChange={setDraft} onRecorded={recorded} onCure={setCure} />
      {cure && isActName(cure.act) && <ActDialog act={cure.act} typed={cure.typed} onClose={() => setCure(null)} />}
    </Dialog>
  );
}

interface Props extends Omit<DialogProps, 'onClose'> {
  className?: string;
  children?: ReactNode;
}

/** Opens an act, and is shown only to those who may record it. */
export function ActButton({ className, children, ...dialog }: Props): ReactElement | null {
  const { may } = useOffice();
  const [opened, setOpened] = useState<Omit<DialogProps, 'onClose'> | null>(null);
  if (!may(...ACTS[dialog.act].roles)) return null;
  return (
    <>
      <button type="button" className={className} aria-haspopup="dialog" onClick={() => setOpened(dialog)}>
        {children ?? ACTS[dialog.act].title}
      </button>
      {opened && <ActDialog {...opened} onClose={() => setOpened(null)} />}
    </>
  );
}
