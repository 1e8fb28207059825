import type { ReactElement } from 'react';
import { STEP, type Viewport } from './use-viewport';

export function ViewportButtons({ viewport }: { viewport: Viewport }): ReactElement {
  const { zoom, zoomBy, panBy, reset } = viewport;
  const buttons: [label: string, glyph: string, press: () => void, enabled: boolean][] = [
    ['Acercar', '+', () => zoomBy(STEP.zoom), true],
    ['Alejar', '−', () => zoomBy(1 / STEP.zoom), zoom > 1],
    ['Mover a la izquierda', '←', () => panBy(-STEP.pan), zoom > 1],
    ['Mover a la derecha', '→', () => panBy(STEP.pan), zoom > 1],
    ['Ver todo', '↔', reset, zoom > 1],
  ];
  return (
    <div className="viewport-buttons no-print">
      {buttons.map(([label, glyph, press, enabled]) => (
        <button
          key={label}
          type="button"
          className="small"
          aria-label={label}
          title={label}
          disabled={!enabled}
          onClick={press}
        >
          {glyph}
        </button>
      ))}
    </div>
  );
}
