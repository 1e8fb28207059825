import type { ReactElement } from 'react';
import { nameOfAct } from '#shared/office/catalogue';
import type { Proposal } from '#shared/office/findings';
import { Dialog } from '../ui/Dialog';
import { ACT_KEYS, OTHER_KEYS } from './shortcuts';

/** The desk between calls. */
export const Idle = ({
  onOpen,
  onPalette,
}: {
  onOpen: (proposal: Proposal) => void;
  onPalette: () => void;
}): ReactElement => (
  <div className="stack scroll grow">
    <p className="quiet">
      Cuando suene el teléfono, pulse la letra del telefonema, o el número de una línea de la lista.
    </p>
    <ul className="palette">
      {Object.entries(ACT_KEYS).map(([key, act]) => (
        <li key={act}>
          <button type="button" onClick={() => onOpen({ act, typed: {} })}>
            {nameOfAct(act)} <kbd>{key.toUpperCase()}</kbd>
          </button>
        </li>
      ))}
      <li>
        <button type="button" onClick={onPalette}>
          Todos los demás <kbd>F2</kbd>
        </button>
      </li>
    </ul>
  </div>
);

export const Shortcuts = ({ onClose }: { onClose: () => void }): ReactElement => (
  <Dialog title="Atajos de teclado" onClose={onClose}>
    <table>
      <tbody>
        {[...Object.entries(ACT_KEYS).map(([key, act]) => [key.toUpperCase(), nameOfAct(act)]), ...OTHER_KEYS].map(
          ([keys, does]) => (
            <tr key={keys}>
              <th scope="row">
                <kbd>{keys}</kbd>
              </th>
              <td>{does}</td>
            </tr>
          ),
        )}
      </tbody>
    </table>
  </Dialog>
);
