import type { ReactElement } from 'react';
import type { SpeedBand } from '#shared/circulation/model';
import { formatPk } from '#shared/line/pk';

export const Speeds = ({ speeds }: { speeds: readonly SpeedBand[] | undefined }): ReactElement | null =>
  speeds?.length ? (
    <ul className="speeds" aria-label="Velocidades máximas">
      {speeds.map(({ from, to, kmh, reasons, onSight }) => (
        <li key={from}>
          <strong>{kmh} km/h</strong> {formatPk(from)} → {formatPk(to)}
          <span className="quiet">
            {[
              ...reasons,
              ...(onSight ? [onSight === 'zones' ? 'a la vista en zonas de maniobras' : 'marcha a la vista'] : []),
            ].join(', ')}
          </span>
        </li>
      ))}
    </ul>
  ) : null;
