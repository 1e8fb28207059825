import { typedPk } from '#shared/desk/suggestions';
import { liesOnLine } from '#shared/line/sections';
import { TRACKS, type Track } from '#shared/line/stretch';
import type { Ref } from '#shared/office/findings';
import type { State } from '#shared/office/state';
import type { Check } from '../forms/use-check';
import type { Preview } from '../panel/TrafficLayer';

const faultsOf = ({ decision }: Check) => (decision ? [...decision.refusals, ...decision.entry.anomalies] : []);

export const inTheWay = (check: Check): Ref[] => faultsOf(check).flatMap(({ about }) => about ?? []);

/** The stretch of a form, as soon as one pk can be read. */
export function previewOf(state: State, act: string, check: Check): Preview | undefined {
  const { values } = check;
  const [from, to] = [typedPk(values.from ?? values.pk), typedPk(values.to ?? values.pk)];
  const start = from ?? to;
  if (start === undefined) return undefined;
  const span = { from: start, to: to ?? start };
  const given = [values.tracks ?? values.track].flat().filter(Boolean) as Track[];
  const laid = TRACKS.filter((track) => liesOnLine(state.line, { ...span, track }));
  const tracks = given.length ? given : laid.length ? laid : [TRACKS[0]];
  return {
    area: { tracks, ...span },
    directed: ['T.01', 'T.02', 'T.04', 'T.05'].includes(act),
    refused: faultsOf(check).length > 0,
  };
}
