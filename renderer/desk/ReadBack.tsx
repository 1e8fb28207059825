import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import { spellFigures } from '#shared/language/spelling';
import type { Entry } from '#shared/office/entry';
import { messageOf } from '../api/client';
import { record } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { Fault } from '../ui/Fault';
import { Findings } from '../ui/Findings';
import { Speeds } from '../ui/Speeds';
import { useKeys } from '../ui/use-keys';

interface Props {
  entry: Entry;
  onRepeated: () => void;
  onLeave: () => void;
}

/** §4.3.2. Its key is not Enter, so that a double press cannot run from one telefonema into the next. */
export function ReadBack({ entry, onRepeated, onLeave }: Props): ReactElement {
  const [id] = useState(() => crypto.randomUUID());
  const [failure, setFailure] = useState<string | null>(null);
  const text = useRef<HTMLDivElement>(null);
  const confirm = (): void =>
    void record({ act: 'read-back', telefonema: entry.seq }, id).then(onRepeated, (error) =>
      setFailure(messageOf(error)),
    );
  useKeys((key) => {
    if (key === 'r') confirm();
    return key === 'r';
  });
  useLayoutEffect(() => text.current?.focus(), []);

  return (
    <section className="stack grow" aria-label="Repetición">
      <p className="notice clear">
        <strong>Anotado.</strong>{' '}
        {entry.way === 'sent'
          ? `Díctelo${entry.recipient ? ` a ${entry.recipient.name}` : ''}, y que lo repita cifra a cifra.`
          : `Repítaselo a ${entry.signer?.name} cifra a cifra.`}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus */}
      <div ref={text} className="scroll stack grow read-back" tabIndex={0}>
        <p className="spoken">
          {spellFigures(entry.text).map(({ text: written, spoken }, index) =>
            spoken ? (
              // biome-ignore lint/suspicious/noArrayIndexKey: the text never changes
              <span key={index} className="figure" data-spoken={spoken}>
                {written}
              </span>
            ) : (
              written
            ),
          )}
        </p>
        <Findings title="Anomalías" tone="danger" findings={entry.anomalies} />
        <Speeds speeds={entry.speeds} />
        <Findings title="Tenga en cuenta" tone="warning" findings={entry.warnings} />
      </div>
      <Fault loud message={failure} />
      <div className="row">
        <button type="button" className="primary" onClick={confirm}>
          Repetido correctamente <kbd>R</kbd>
        </button>
        <button type="button" onClick={onLeave}>
          Dejar pendiente <kbd>Esc</kbd>
        </button>
        <ActButton act="rectify" typed={{ entry: entry.seq }} onRecorded={onLeave}>
          Hay un error
        </ActButton>
      </div>
    </section>
  );
}
