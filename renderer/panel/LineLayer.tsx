import type { ReactElement } from 'react';
import { statusOf } from '#shared/circulation/turnouts';
import { OCCUPANCY, occupancyOf } from '#shared/desk/occupancy';
import { capitalise } from '#shared/language/spanish';
import { type Section, sayTurnout, TRACK_STATES, turnoutId } from '#shared/line/line';
import { formatPk } from '#shared/line/pk';
import { extentOf, saySection, zoneNames, zoneSections } from '#shared/line/sections';
import { type Point, saySpan } from '#shared/line/stretch';
import { TURNOUT_POSITIONS } from '#shared/telefonemas/formulas';
import { box, type Drawing, outwards, textWidth, visibleMiddle, Y } from './layout';
import { Pickable } from './Pickable';

interface Props {
  drawing: Drawing;
  onPickSection?: (section: Section) => void;
}

const fitting = (text: string, room: number): string =>
  textWidth(text) <= room ? text : `${text.slice(0, Math.max(2, Math.floor(room / 6.7) - 1))}…`;

function Zone({ drawing, name, onPickSection }: Props & { name: string }): ReactElement | null {
  const sections = zoneSections(drawing.state.line, name);
  const extent = extentOf(sections);
  const middle = extent && visibleMiddle(drawing, extent);
  const [first] = sections;
  if (!extent || !first || typeof middle !== 'number') return null;
  const occupancy = drawing.layoutOnly ? [] : occupancyOf(drawing.state, sections);
  const said = occupancy.map((kind) => OCCUPANCY[kind]);
  const band = box(drawing, extent);
  return (
    <Pickable
      className={occupancy[0] ?? ''}
      label={`${capitalise(saySection(first))}: ${said.join(', ')}`}
      onPick={onPickSection && (() => onPickSection(first))}
    >
      <rect className="zone" {...band} y={0} height={Y.axis - 14} />
      <text className="name" x={middle} y={Y.zoneName}>
        {`${fitting(name, band.width + 50)} `}
      </text>
      <text className="state" x={middle} y={Y.zoneName + 13}>
        {said[0]}
      </text>
      {sections.map((section) => (
        <rect
          key={`${section.track}/${section.from}`}
          className="rail"
          {...box(drawing, section)}
          y={Y.track[section.track] - 1}
          height={2}
        />
      ))}
    </Pickable>
  );
}

function PlainSection({ drawing, section, onPickSection }: Props & { section: Section }): ReactElement | null {
  const middle = visibleMiddle(drawing, section);
  if (middle === null) return null;
  const occupancy = drawing.layoutOnly ? [] : occupancyOf(drawing.state, [section]);
  const said = occupancy.map((kind) => OCCUPANCY[kind]).join(', ');
  const { x, width } = box(drawing, section);
  const y = Y.track[section.track];
  const name = fitting(
    section.kind === 'assembly' ? `ZM ${section.name}` : section.name,
    Math.max(30, width - textWidth(OCCUPANCY[occupancy[0] ?? 'free'])),
  );
  return (
    <Pickable
      className={occupancy[0] ?? ''}
      label={`${section.kind === 'assembly' ? `${name} ${said}. ` : ''}${capitalise(saySection(section))}: ${said}`}
      onPick={onPickSection && (() => onPickSection(section))}
    >
      <rect className="target" x={x} width={width} y={y - 12} height={24} />
      <path className={`plain ${section.kind}`} d={`M${x} ${y}h${width}`} />
      <path className="joint" d={`M${x} ${y - 7}v14M${x + width} ${y - 7}v14`} />
      <text x={middle} y={y - outwards(section.track) * 20 + 4}>
        <tspan className="name">{name} </tspan>
        <tspan className="state">{fitting(said, Math.max(width - textWidth(name) + 10, 90))}</tspan>
      </text>
    </Pickable>
  );
}

function Turnouts({ drawing }: Props): ReactElement[] {
  const { state, x, lit, onPick } = drawing;
  return state.line.turnouts.map((turnout) => {
    const status = statusOf(state, turnout);
    const ref = `turnout:${turnoutId(turnout)}` as const;
    const [at, y, out] = [x(turnout.pk), Y.track[turnout.track], outwards(turnout.track)];
    const doubtful = status && !status.confirmed;
    const said = doubtful
      ? ': sin confirmar'
      : status?.confirmed
        ? `: a vía ${TURNOUT_POSITIONS[status.confirmed]}`
        : '';
    return (
      <Pickable
        key={ref}
        className={`turnout ${doubtful ? 'danger' : 'free'} ${lit.includes(ref) ? 'lit' : ''}`}
        label={capitalise(sayTurnout(turnout)) + said}
        onPick={onPick && (() => onPick(ref))}
      >
        <rect className="target" x={at - 7} width={14} y={y - 22 * Number(out < 0)} height={22} />
        <path d={`M${at - 3} ${y}l7 ${out * 9}`} />
        <text x={at + 3} y={y + out * 15 + 4}>
          {turnout.number}
          {doubtful && '?'}
        </text>
      </Pickable>
    );
  });
}

function Features({ drawing }: Props): ReactElement {
  const { line } = drawing.state;
  const mark = (
    kind: string,
    glyph: string,
    points: readonly (Point & { name?: string; office?: string })[],
  ): ReactElement[] =>
    points.map(({ track, pk, name, office }) => (
      <Pickable
        key={`${kind}${track}/${pk}`}
        className="feature"
        label={`${kind}${(name ?? office) ? ` ${name ?? office}` : ''}, pk ${formatPk(pk)}`}
        onPick={undefined}
      >
        <path transform={`translate(${drawing.x(pk)} ${Y.track[track]}) scale(1 ${outwards(track)})`} d={glyph} />
      </Pickable>
    ));
  const slowed = [
    ...line.trackStates.map((it) => ({ ...it, said: capitalise(TRACK_STATES[it.state]), kind: 'unfinished' })),
    ...line.speedLimits.map((it) => ({ ...it, said: `Limitación a ${it.kmh} km/h`, kind: 'slow' })),
  ];
  return (
    <>
      {line.tunnels.map((tunnel) => (
        <Pickable
          key={`${tunnel.from}`}
          className="tunnel"
          label={`${tunnel.name}, ${saySpan(tunnel)}`}
          onPick={undefined}
        >
          <rect {...box(drawing, tunnel, 5)} y={Y.track[1] - 11} height={22} rx={4} />
        </Pickable>
      ))}
      {slowed.map((it) => (
        <Pickable
          key={`${it.said}${it.track}/${it.from}`}
          className={`limit ${it.kind}`}
          label={`${it.said}, ${saySpan(it)}`}
          onPick={undefined}
        >
          <path
            d={`M${box(drawing, it, 5).x + 1} ${Y.track[it.track] - outwards(it.track) * 10}h${box(drawing, it, 5).width - 2}`}
          />
          {'kmh' in it && (
            <text x={drawing.x((it.from + it.to) / 2)} y={Y.track[it.track] + outwards(it.track) * 14 + 4}>
              {it.kmh}
            </text>
          )}
        </Pickable>
      ))}
      {mark('Señal de parada', 'M0 0v8h-4v8h8v-8h-4', line.stopSignals)}
      {mark('Calce descarrilador', 'M-5 0l5 9l5-9z', line.derailers)}
      {mark('Acceso', 'M0 0v9m-4 0h8', line.accessPoints)}
      {mark('Transición con', 'M-2 -12v24m4 0v-24', line.transitions)}
    </>
  );
}

/** What is on the ground: zones, cantons, turnouts, tunnels and limits. */
export function LineLayer(props: Props): ReactElement {
  const { line } = props.drawing.state;
  return (
    <>
      {zoneNames(line).map((name) => (
        <Zone key={name} name={name} {...props} />
      ))}
      {line.sections
        .filter(({ kind }) => kind !== 'shunting')
        .map((section) => (
          <PlainSection key={`${section.track}/${section.from}/${section.name}`} section={section} {...props} />
        ))}
      <Features {...props} />
      <Turnouts {...props} />
    </>
  );
}

/** Section limits first, then whole kilometres where there is room. */
export function Axis({ drawing, limits }: { drawing: Drawing; limits: readonly number[] }): ReactElement {
  const { x, width } = drawing;
  const [first = 0, last = 0] = [limits[0], limits.at(-1)];
  const kilometres = Array.from(
    { length: Math.floor(last / 1000) - Math.floor(first / 1000) },
    (_, index) => (Math.floor(first / 1000) + index + 1) * 1000,
  );
  const placed: number[] = [];
  for (const pk of [...limits, ...kilometres.filter((km) => km % 5000 === 0), ...kilometres]) {
    if (
      x(pk) > 20 &&
      x(pk) < width - 20 &&
      placed.every((other) => Math.abs(x(other) - x(pk)) > (limits.includes(pk) ? 52 : 60))
    )
      placed.push(pk);
  }
  return (
    <g className="axis">
      {placed.map((pk) => (
        <g key={pk} className={limits.includes(pk) ? 'limit-pk' : undefined}>
          <path d={`M${x(pk)} ${Y.axis - 16}v5`} />
          <text x={x(pk)} y={Y.axis}>
            {formatPk(pk)}
          </text>
        </g>
      ))}
      <text x={11} y={Y.track[1] + 4}>
        V1
      </text>
      <text x={11} y={Y.track[2] + 4}>
        V2
      </text>
    </g>
  );
}
