import { listOf } from '../../language/spanish';
import { formatPk } from '../../line/pk';
import { type Area, areaCovers, areasOverlap, sameArea, sayArea } from '../../line/stretch';
import type { Ruling, Situation } from '../../office/act';
import { drop, type Effect, put } from '../../office/effects';
import { type Finding, finding } from '../../office/findings';
import type { Telefonema } from '../../telefonemas/formulas';
import { impose } from '../limitations';
import type { Possession } from '../model';
import { aboutPossession, sayPossession, sayRestriction } from '../naming';
import { longOpen } from '../reports/release';
import { predates } from '../reports/shrinking';
import { park, watchStanding } from '../reports/standing';
import { blockedTracksIn, groundPlace, moveTo, positionOf, trainsInside } from '../whereabouts';

const NOTHING_FREED = 'No se libera nada.';

type Parked = Telefonema<'T.15'>['parked'];

interface Match {
  /** The grant with these limits and tracks. */
  possession: Possession | undefined;
  /** Failing that, the one that the caller most likely means. */
  meant: Possession | undefined;
  anomalies: Finding[];
}

/** §5.1.1, §5.2: what is given back is what was granted, and its holder gives it. */
function match(situation: Situation, kind: Possession['kind'], area: Area): Match {
  const { state, signer } = situation;
  const ofKind = state.possessions.filter((held) => held.kind === kind && !predates(situation, held));
  const possession = ofKind.find((held) => sameArea(held, area));
  const section = kind === 'works' ? '5.1.1' : '5.2';
  if (!possession) {
    const meant =
      ofKind.find((held) => held.holder.id === signer.id) ?? ofKind.find((held) => areasOverlap(held, area));
    const none = `No hay ${kind === 'works' ? 'trabajos' : 'vía bloqueada'} con esos límites en ${sayArea(area)}.`;
    const message = meant ? `${sayPossession(meant)}: la vía o los pks no coinciden.` : none;
    const more = { section, ...(meant && aboutPossession(meant)) };
    return {
      possession,
      meant,
      anomalies: [finding('release-mismatch', message, `${NOTHING_FREED} Debe dar los límites concedidos.`, more)],
    };
  }
  const stranger = finding(
    'not-the-holder',
    `${sayPossession(possession)}, y firma ${signer.name}.`,
    `${NOTHING_FREED} Debe devolverlo su titular, o anote antes el relevo.`,
    {
      section,
      ...aboutPossession(possession),
      cure: { act: 'relieve', typed: { holder: possession.holder.id, successor: signer.id } },
    },
  );
  return { possession, meant: possession, anomalies: possession.holder.id === signer.id ? [] : [stranger] };
}

/** A limitation restricts, so it takes effect even when the telefonema frees nothing. */
function withLimitation(situation: Situation, report: Telefonema<'T.12'>, ruling: Ruling): Ruling {
  const { limitation } = report;
  const imposed = limitation ? impose(situation, report, limitation) : {};
  return {
    ...ruling,
    words: {
      ...ruling.words,
      limitation: limitation
        ? `con las siguientes limitaciones: ${sayRestriction(limitation)}${'parked' in report ? ',' : ''}`
        : '',
    },
    effects: [...(ruling.effects ?? []), ...(imposed.effects ?? [])],
    alarms: [...(ruling.alarms ?? []), ...(imposed.alarms ?? [])],
  };
}

export function returnWorks(situation: Situation, report: Telefonema<'T.12'>): Ruling {
  const { possession, meant, anomalies } = match(situation, 'works', report);
  const freeing = possession && !anomalies.length && situation.mayFree;
  return withLimitation(situation, report, {
    anomalies,
    links: meant ? [meant.seq] : [],
    ...(freeing && {
      effects: [drop('possessions', possession.id)],
      freed: { possession },
      warnings: longOpen(situation, possession),
    }),
  });
}

/** §5.2: a T.15 lists exactly the trains inside, each within the limits. */
function unaccounted({ state }: Situation, blocked: Possession, parked: Parked): Finding[] {
  const inside = trainsInside(state, blocked.id);
  const listed = parked.map(({ train }) => train);
  const faults = [
    ...inside.filter((train) => !listed.includes(train)).map((train) => `falta el tren ${train}, que consta dentro`),
    ...listed.filter((train) => !inside.includes(train)).map((train) => `el tren ${train} no consta dentro`),
    ...listed
      .filter((train, index) => listed.indexOf(train) < index)
      .map((train) => `el tren ${train} figura dos veces`),
    ...parked
      .filter((point) => !areaCovers(blocked, point))
      .map(({ train }) => `el tren ${train} queda fuera de los límites`),
  ];
  if (!faults.length) return [];
  const absent = inside.find((train) => !listed.includes(train));
  return [
    finding(
      'train-unaccounted',
      `${sayPossession(blocked)}: ${faults.join('; ')}.`,
      `${NOTHING_FREED} Debe dar el pk de cada tren que queda; si alguno salió a una zona contigua, anótelo antes.`,
      { ...aboutPossession(blocked), cure: absent && { act: 'locate', typed: { train: absent } } },
    ),
  ];
}

function freeBlock({ state, origin }: Situation, blocked: Possession, parked: Parked): Effect[] {
  const supersededSightings = state.positions
    .filter(({ sightings }) => sightings.some(({ possession }) => possession === blocked.id))
    .map((position) =>
      put('positions', {
        ...position,
        sightings: position.sightings.filter(({ possession }) => possession !== blocked.id),
      }),
    );
  return [
    drop('possessions', blocked.id),
    ...supersededSightings,
    ...parked.map((point) => moveTo(state, point.train, groundPlace(state, point, true), origin.seq)),
  ];
}

/** A train that an irregular T.15 puts on unprotected track counts as standing there. */
function sightStrays({ state, origin }: Situation, meant: Possession | undefined, parked: Parked): Effect[] {
  const strays = parked.filter((point) => !blockedTracksIn(state).some((blocked) => areaCovers(blocked, point)));
  return [...Map.groupBy(strays, ({ train }) => train)].map(([train, points]) => {
    const position = positionOf(state, train);
    const seen = points.map(({ track, pk }) => ({ track, pk, seq: origin.seq, doubt: false, possession: meant?.id }));
    return put('positions', { ...position, sightings: [...position.sightings, ...seen] });
  });
}

export function returnBlock(situation: Situation, report: Telefonema<'T.15'>): Ruling {
  const { state } = situation;
  const { parked } = report;
  const { possession, meant, anomalies: mismatches } = match(situation, 'blocked', report);
  const faults = [...mismatches, ...(possession ? unaccounted(situation, possession, parked) : [])];
  const freeing = possession && !faults.length && situation.mayFree;
  const parkings = parked.map((point) => park(situation, point.train, point));
  const forbidden = parkings.flatMap(({ anomalies }) => anomalies);
  const trains = parked.map(({ train }) => train);
  const said = parked.map(({ train, track, pk }) => `${train} en el pk ${formatPk(pk)} de la vía ${track}`);
  const ruling: Ruling = {
    anomalies: [...faults, ...forbidden],
    alarms: forbidden,
    words: { parked: said.length ? listOf(said) : 'ninguno' },
    links: meant ? [meant.seq] : [],
    trains,
    effects: [
      ...parkings.flatMap(({ effects }) => effects),
      ...(freeing ? freeBlock(situation, possession, parked) : sightStrays(situation, meant, parked)),
    ],
    ...(freeing && {
      freed: { possession, positions: trains.map((train) => positionOf(state, train)) },
      warnings: longOpen(situation, possession),
    }),
  };
  return withLimitation(situation, report, watchStanding(situation, trains, ruling));
}
