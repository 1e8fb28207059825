import { Fault } from '../ui/Fault';
import '../panel/panel.css';
import './reports.css';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { formatPk } from '#shared/line/pk';
import { scaleOf } from '#shared/line/scale';
import type { Track } from '#shared/line/stretch';
import { acrossAt, type DayRecord, hoursOf, shapesOf } from '#shared/reports/graph';
import { MINUTE } from '#shared/time/local-time';
import { get } from '../api/client';
import { useOffice } from '../api/desk-store';
import { EntryDialog } from '../books/EntryDialog';
import { Pickable } from '../panel/Pickable';
import { useViewport } from '../panel/use-viewport';
import { ViewportButtons } from '../panel/ViewportButtons';
import { Print } from '../ui/Action';
import { DayPicker } from '../ui/DayPicker';
import { Tabs } from '../ui/Tabs';
import { useWidth } from '../ui/use-width';

const PLOT = { left: 150, top: 26, right: 22, height: 530 };
const HEIGHT = PLOT.top + PLOT.height + 14;

function Plot({ day, track, onPick }: { day: DayRecord; track: Track; onPick: (seq: number) => void }): ReactElement {
  const { now } = useOffice();
  const [frame, width, unit] = useWidth<HTMLDivElement>();
  const viewport = useViewport();
  const scale = scaleOf(day.line);
  const span = width - PLOT.left - PLOT.right;
  const x = (fraction: number): number => PLOT.left + (fraction - viewport.start) * viewport.zoom * span;
  const y = (fraction: number): number => PLOT.top + fraction * PLOT.height;
  const sections = day.line.sections.filter((section) => section.track === track);
  return (
    <section className="panel card graph" aria-label="Gráfico de tiempo y distancia">
      <div ref={frame} className="drawing">
        {/* biome-ignore lint/a11y/useSemanticElements: an SVG has no fieldset */}
        <svg
          role="group"
          aria-label={`Vía ${track}`}
          viewBox={`0 0 ${width} ${HEIGHT}`}
          height={HEIGHT * unit}
          {...viewport.handlers}
        >
          <clipPath id="plot">
            <rect x={PLOT.left} width={span + PLOT.right} height={HEIGHT} />
          </clipPath>
          {sections.map(({ kind, name, from, to }) => (
            <g key={from} className="section">
              {kind === 'shunting' && (
                <rect
                  className="zone"
                  x={0}
                  width={width}
                  y={y(scale.at(from))}
                  height={y(scale.at(to)) - y(scale.at(from))}
                />
              )}
              <text className="name" x={4} y={y((scale.at(from) + scale.at(to)) / 2) + 4}>
                {name.slice(0, 13)}
              </text>
            </g>
          ))}
          <g className="axis">
            {[...new Set(sections.flatMap(({ from, to }) => [from, to]))].map((pk) => (
              <text key={pk} x={PLOT.left - 28} y={y(scale.at(pk)) + 4}>
                {formatPk(pk)}
              </text>
            ))}
          </g>
          <g clipPath="url(#plot)">
            {hoursOf(day).map((hour) => (
              <g key={hour.x} className="hour">
                <path d={`M${x(hour.x)} ${PLOT.top}v${PLOT.height}`} />
                {hour.x > 0 && (
                  <text x={x(hour.x)} y={12}>
                    {hour.label}
                  </text>
                )}
              </g>
            ))}
            {shapesOf(day, track).map(({ key, form, tone, style, x1, x2, y1, y2, label, description, seq }) => {
              const path =
                form === 'line'
                  ? `M${x(x1)} ${y(y1)}L${x(x2)} ${y(y2)}`
                  : `M${x(x1)} ${y(y1)}H${x(x2)}V${y(y2)}H${x(x1)}z`;
              return (
                <Pickable
                  key={key}
                  className={`shape ${tone} ${style} ${form}`}
                  label={description}
                  onPick={() => onPick(seq)}
                >
                  <path className="grip" d={path} />
                  <path d={path} />
                  {style === 'planned' ? (
                    <text x={x(x2)} y={y(Math.max(y1, y2)) + 12}>
                      {label}
                    </text>
                  ) : (
                    <text x={Math.max(PLOT.left, x(x1))} y={y(y1) - 3}>
                      {label}
                    </text>
                  )}
                </Pickable>
              );
            })}
            <g className="now danger">
              <path d={`M${x(acrossAt(day, now))} 16V${HEIGHT}`} />
              <text x={x(acrossAt(day, now)) + 18} y={HEIGHT - 2}>
                ahora
              </text>
            </g>
          </g>
        </svg>
      </div>
      <ViewportButtons viewport={viewport} />
    </section>
  );
}

/** Planned against actual, time across and the line down. */
export function Graph(): ReactElement {
  const { state, today, now } = useOffice();
  const [date, setDate] = useState(today);
  const [track, setTrack] = useState<'1' | '2'>('1');
  const [selected, setSelected] = useState<number | null>(null);
  const { data, error } = useQuery({
    queryKey: ['day', state.register.id, state.seq, Math.floor(now / MINUTE), date],
    queryFn: () => get<DayRecord>(`/api/days/${date}`),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <div className="screen">
      <header className="row">
        <h1>Gráfico</h1>
        <DayPicker day={date} onChange={setDate} />
        <Tabs label="Vía" tabs={{ 1: 'Vía 1', 2: 'Vía 2' }} current={track} onChange={setTrack} />
        <p className="quiet">Continuo: realizado. Discontinuo: previsto. De puntos: marcha sin liberar.</p>
        <Print className="push" name="graph" id={date}>
          Gráfico en PDF
        </Print>
      </header>
      <Fault message={error?.message} />
      {data && <Plot day={data} track={Number(track) as Track} onPick={setSelected} />}
      <EntryDialog seq={selected} onChange={setSelected} />
    </div>
  );
}
