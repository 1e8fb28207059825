import { listOf } from '../language/spanish';
import { zoneNames, zonesTouching } from '../line/sections';
import { covers, sayPoint } from '../line/stretch';
import { defineAct, note, refuse } from '../office/act';
import { drop, put } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { byId } from '../office/ids';
import { aboutTrain } from './naming';
import { watchStanding } from './reports/standing';
import { notPending, unknownTrains } from './requests';
import {
  currentHold,
  heldStretch,
  holdsOf,
  isInDoubt,
  moveTo,
  placeAt,
  positionOf,
  sayWhereabouts,
} from './whereabouts';

/** §4.5.2: word of mouth gives a train its first position, or brings it out of a blocked track. Nothing else. */
export const locate = defineAct(
  note('Situar un tren en una zona', 'block', ['chief'], { train: f.train(), zone: f.zone('Zona de maniobras') }),
  ({ state, origin }, { train, zone }) => {
    const zones = zoneNames(state.line);
    if (!zones.includes(zone))
      return refuse(finding('zone-unknown', `No hay una zona de maniobras «${zone}».`, `Son: ${listOf(zones)}.`));
    const position = positionOf(state, train);
    const blocked = position.place?.kind === 'inside' ? byId(state.possessions, position.place.possession) : undefined;
    const exits = blocked ? zonesTouching(state.line, blocked) : [];
    const allowed = position.place
      ? exits.includes(zone)
      : !holdsOf(state, train).length && !isInDoubt(position) && !byId(state.trains, train)?.away;
    const elsewhere = finding(
      'train-elsewhere',
      `El tren ${train} está ${isInDoubt(position) ? 'en posición dudosa' : sayWhereabouts(state, train)}.`,
      exits.length
        ? `Sin autorización de marcha solo puede salir a ${listOf(exits)}.`
        : 'Solo cambia de sitio con una autorización de marcha.',
      { ...aboutTrain(train), section: '4.5.2' },
    );
    return {
      refusals: [...unknownTrains(state, [train]), ...(allowed ? [] : [elsewhere])],
      text: `Tren ${train} situado en la zona de maniobras ${zone}${blocked ? `, fuera de la vía bloqueada de ${blocked.holder.name}` : ''}`,
      effects: [moveTo(state, train, { kind: 'zone', zone }, origin.seq)],
      links: blocked ? [blocked.seq] : [],
      freed: { positions: [position] },
    };
  },
);

/** Only the chief's record ends the doubt that an irregular report raised. */
export const resolvePosition = defineAct(
  note('Aclarar la posición de un tren', 'block', ['chief'], {
    train: f.train(),
    outcome: f.choice('El pk que se dio', { mistake: 'fue un error', confirmed: 'es cierto: el tren está allí' }),
    reason: f.text('Cómo se ha comprobado'),
  }),
  (situation, { train, outcome, reason }) => {
    const { state, origin } = situation;
    const position = positionOf(state, train);
    const sighting = position.sightings.at(-1);
    if (!sighting) return notPending(`La posición del tren ${train} no está en duda.`);
    const rest = position.sightings.slice(0, -1);
    if (outcome === 'mistake') {
      return {
        text: `El tren ${train} no está en ${sayPoint(sighting)}: fue un error. ${reason}`,
        effects: [put('positions', { ...position, sightings: rest })],
        links: [sighting.seq],
      };
    }
    const hold = currentHold(state, train);
    const within = hold && covers(heldStretch(hold), sighting);
    const stopped = hold && {
      ...hold,
      authorities: [],
      last: origin,
      ...(within ? { head: sighting.pk, stop: sighting.pk } : { leftBehind: true }),
    };
    const stillHolds = stopped && stopped.head !== stopped.tail;
    const { track, pk } = sighting;
    const place =
      within && stillHolds
        ? ({ kind: 'standing', track, pk, parked: false } as const)
        : placeAt(state, train, sighting);
    const incident = finding(
      'incident',
      `El tren ${train} está en ${sayPoint(sighting)} sin autorización para ello.`,
      'Informe al jefe de operaciones.',
    );
    return watchStanding(situation, [train], {
      text: `Se confirma que el tren ${train} está en ${sayPoint(sighting)}. ${reason}`,
      anomalies: within ? [] : [incident],
      effects: [
        ...(stopped ? [stillHolds ? put('holds', stopped) : drop('holds', stopped.id)] : []),
        put('positions', { ...position, place, seq: origin.seq, sightings: rest }),
      ],
      links: [sighting.seq],
    });
  },
);
