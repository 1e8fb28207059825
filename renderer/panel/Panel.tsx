import './panel.css';
import { memo, type ReactElement, type ReactNode, useMemo } from 'react';
import type { Section } from '#shared/line/line';
import { scaleOf } from '#shared/line/scale';
import type { Ref } from '#shared/office/findings';
import type { State } from '#shared/office/state';
import { useKeys } from '../ui/use-keys';
import { useWidth } from '../ui/use-width';
import { Axis, LineLayer } from './LineLayer';
import { type Drawing, MARGIN, Y } from './layout';
import { type Preview, PreviewLayer, TrafficLayer } from './TrafficLayer';
import { STEP, useViewport } from './use-viewport';
import { ViewportButtons } from './ViewportButtons';

interface Props {
  state: State;
  preview?: Preview;
  lit?: readonly Ref[];
  onPick?: (ref: Ref) => void;
  onPickSection?: (section: Section) => void;
  magnify?: number;
  layoutOnly?: boolean;
  /** A further layer over the same scale. */
  overlay?: (drawing: Drawing) => ReactNode;
}

/** Apart from the preview, nothing here changes as the chief types. */
const Layers = memo(
  ({ drawing, limits, onPickSection }: { drawing: Drawing; limits: number[] } & Pick<Props, 'onPickSection'>) => (
    <>
      <LineLayer drawing={drawing} onPickSection={onPickSection} />
      <Axis drawing={drawing} limits={limits} />
      <TrafficLayer drawing={drawing} />
    </>
  ),
);

/** The occupancy panel: layers over one scale from pk to pixels. */
export function Panel({
  state,
  preview,
  lit = [],
  onPick,
  onPickSection,
  magnify,
  layoutOnly = false,
  overlay,
}: Props): ReactElement {
  const [frame, width, unit] = useWidth<HTMLDivElement>(magnify);
  const viewport = useViewport();
  const { zoom, start } = viewport;
  const scale = useMemo(() => scaleOf(state.line), [state.line]);
  const litKey = [...new Set(lit)].join('\n');
  const drawing = useMemo(
    (): Drawing => ({
      state,
      width,
      onPick,
      layoutOnly,
      lit: litKey.split('\n') as Ref[],
      x: (pk) => MARGIN + (scale.at(pk) - start) * zoom * (width - 2 * MARGIN),
    }),
    [state, width, onPick, layoutOnly, litKey, scale, start, zoom],
  );
  const keys: Record<string, () => void> = {
    '+': () => viewport.zoomBy(STEP.zoom),
    '-': () => viewport.zoomBy(1 / STEP.zoom),
    '0': viewport.reset,
    ArrowLeft: () => viewport.panBy(-STEP.pan),
    ArrowRight: () => viewport.panBy(STEP.pan),
  };
  useKeys((key) => {
    keys[key]?.();
    return key in keys;
  });

  return (
    <section className="panel card" aria-label={layoutOnly ? 'Diagrama de la línea' : 'Panel de ocupación'}>
      <div ref={frame} className="drawing">
        {/* biome-ignore lint/a11y/useSemanticElements: an SVG has no fieldset */}
        <svg
          role="group"
          aria-label="Vías"
          viewBox={`0 0 ${width} ${Y.height}`}
          height={Y.height * unit}
          {...viewport.handlers}
        >
          {state.line.sections.length ? (
            <Layers drawing={drawing} limits={scale.limits} onPickSection={onPickSection} />
          ) : (
            <text x={width / 2} y={Y.middle}>
              La línea aún no tiene secciones.
            </text>
          )}
          {overlay?.(drawing)}
          {preview && <PreviewLayer drawing={drawing} preview={preview} />}
        </svg>
        {zoom > 1 && <p className="partial tag warning">Vista parcial de la línea</p>}
      </div>
      <ViewportButtons viewport={viewport} />
    </section>
  );
}
