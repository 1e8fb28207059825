// The simulator's own geometry, in metres. It takes nothing from the domain layer.
import base from '../scenarios/world.json';

const wagons = (from, count) => Array.from({ length: count }, (_, index) => `W${from + index}`);

/** The scenarios' line, with one train as long as the norm allows: longer than the protection distance. */
export const WORLD = {
  ...base,
  trains: [
    { code: 'A01', vehicles: ['L1', ...wagons(1, 21)] },
    { code: 'A02', vehicles: ['L2', ...wagons(22, 3)] },
    { code: 'A03', vehicles: ['L3'] },
    { code: 'B01', vehicles: ['tamper'] },
  ],
};

const metres = (pk) => Number(pk.replace('+', ''));
export const pk = (at) => `${Math.floor(at / 1000)}+${String(at % 1000).padStart(3, '0')}`;

export const span = (a, b) => ({ from: Math.min(a, b), to: Math.max(a, b) });
export const meet = (...spans) => Math.max(...spans.map(({ from }) => from)) < Math.min(...spans.map(({ to }) => to));
export const within = ({ from, to }, at) => from <= at && at <= to;

export const SECTIONS = WORLD.line.sections.map((it) => ({ ...it, from: metres(it.from), to: metres(it.to) }));
export const ZONES = SECTIONS.filter(({ kind }) => kind === 'shunting');
export const TURNOUTS = WORLD.line.turnouts.map((it) => ({ ...it, at: metres(it.pk) }));
export const plainOn = (track) => SECTIONS.filter((it) => it.track === track && it.kind !== 'shunting');
export const zoneAt = (track, at) => ZONES.find((zone) => zone.track === track && within(zone, at))?.name;
export const meetOnPlain = (track, ...spans) => plainOn(track).some((section) => meet(section, ...spans));
export const inAssembly = (track, stretch) =>
  plainOn(track).some((section) => section.kind === 'assembly' && meet(section, stretch));

export const lengthOf = ({ vehicles }) =>
  vehicles.reduce((sum, id) => sum + WORLD.vehicles.find((vehicle) => vehicle.id === id).lengthM, 0);
