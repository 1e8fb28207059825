import { type ReactElement, useState } from 'react';
import { fold } from '#shared/language/spanish';
import { ACTS, type ActName, nameOfAct } from '#shared/office/catalogue';
import { WAYS } from '#shared/office/entry';
import { Dialog } from '../ui/Dialog';

/** Those that name a request or a limitation are opened from its line in the list. */
const OFFERED = (Object.keys(ACTS) as ActName[]).filter((act) => {
  const { book, roles, fields } = ACTS[act];
  const needsContext = Object.values(fields).some(
    ({ control, schema }) => control === 'hidden' && !schema.safeParse(undefined).success,
  );
  return book !== null && roles.includes('chief') && !needsContext && act !== 'confirm-restore';
});

function matching(typed: string, fromPaper: boolean): ActName[] {
  const offered = OFFERED.filter((act) => !fromPaper || ACTS[act].way !== 'note');
  const number = /^t?\.?\s*(\d{1,2})$/i.exec(typed.trim())?.[1];
  if (number) return offered.filter((act) => act === `T.${number.padStart(2, '0')}`);
  return offered.filter((act) =>
    fold(typed)
      .split(' ')
      .every((word) => fold(nameOfAct(act)).includes(word)),
  );
}

interface Props {
  fromPaper: boolean;
  onChoose: (act: ActName) => void;
  onClose: () => void;
}

/** Any telefonema or note, by its number or a word of its name. */
export function Palette({ fromPaper, onChoose, onClose }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const acts = matching(typed, fromPaper);
  return (
    <Dialog title={fromPaper ? 'Copiar del papel' : 'Nueva llamada'} onClose={onClose} wide>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (acts[0]) onChoose(acts[0]);
        }}
      >
        <input
          aria-label="Número o nombre del telefonema"
          placeholder="Número o nombre: 3, marcha, limitación…"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <ul className="palette">
          {acts.map((act, index) => (
            <li key={act}>
              <button
                type="button"
                className={index === 0 && typed ? 'primary' : undefined}
                onClick={() => onChoose(act)}
              >
                {nameOfAct(act)} <small>{WAYS[ACTS[act].way].toLowerCase()}</small>
              </button>
            </li>
          ))}
        </ul>
        {!acts.length && <p className="quiet">No hay ninguno con ese número o nombre.</p>}
      </form>
    </Dialog>
  );
}
