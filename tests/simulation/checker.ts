// What must never happen. It looks at the physical world, and at the desk's state as plain data.
import { meet, meetOnPlain, pk, span, within, ZONES } from './ground';

export class Violation extends Error {}

export function insist(holds, message) {
  if (!holds) throw new Violation(message);
}

export function checkMove({ trains, gangs, turnouts }, train, swept) {
  const where = `${train.code}, ${swept.onSight ? 'on sight' : 'in normal conditions'} at ${pk(train.at)},`;
  for (const other of trains.filter((it) => it !== train && it.body && it.track === swept.track))
    insist(swept.onSight || !meetOnPlain(swept.track, swept, other.body), `collision: ${where} hit ${other.code}`);
  for (const { site } of gangs.filter((gang) => gang.site?.tracks.includes(swept.track) && meet(gang.site, swept)))
    insist(site.agreed?.includes(train.code) && swept.onSight, `intrusion: ${where} ran into the ${site.kind}`);
  for (const turnout of turnouts.filter(({ track, moving }) => moving && track === swept.track))
    insist(!(swept.from < turnout.at && turnout.at < swept.to), `derailment: ${where} ran over a moving turnout`);
}

/** A train on plain track is within its own length of something that the desk shows for it. */
export function checkNoneLost({ trains }, { positions, holds, possessions }) {
  for (const train of trains) {
    const { place } = positions.find(({ id }) => id === train.code);
    const own = holds.filter((hold) => hold.train === train.code);
    const block = possessions.find(({ id }) => id === place.possession);
    const shown = [
      ...own.map(({ track, tail, head }) => ({ track, ...span(tail, head) })),
      ...(place.kind === 'standing' ? [{ track: place.track, from: place.pk, to: place.pk }] : []),
      ...(block?.tracks.map((track) => ({ track, from: block.from, to: block.to })) ?? []),
      ...ZONES.filter(({ name }) => name === place.zone),
    ];
    const near = ({ track, from, to }) =>
      track === train.track && within({ from: from - train.length, to: to + train.length }, train.at);
    const found = train.zone ? place.zone === train.zone || own.length > 0 || block : shown.some(near);
    insist(found, `lost: ${train.code} is at ${train.zone ?? pk(train.at)}, and the desk has ${JSON.stringify(place)}`);
  }
}

export const isClear = ({ holds, possessions, positions, turnouts }) =>
  holds.length + possessions.length === 0 &&
  positions.every(({ place, sightings }) => place.kind === 'zone' && !sightings.length) &&
  turnouts.every(({ confirmed }) => confirmed);
