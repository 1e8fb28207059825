import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, onClose, wide, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('input, select, textarea')?.focus();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={wide ? 'wide' : undefined}
      aria-labelledby={titleId}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <div className="row dialog-title">
        <h2 id={titleId}>{title}</h2>
        <button type="button" className="small push no-print" onClick={onClose}>
          Cerrar <kbd>Esc</kbd>
        </button>
      </div>
      {children}
    </dialog>
  );
}

interface ButtonProps {
  label: string;
  title?: string;
  className?: string;
  wide?: boolean;
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title = label, className, wide, children }: ButtonProps): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" className={className} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <Dialog title={title} wide={wide} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
