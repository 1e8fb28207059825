import { aboutPossession, sayPossession, sayRestriction } from '../circulation/naming';
import { bandsOf, restrictionsOn, sayRestrictions } from '../circulation/speeds';
import { consistOfTrain } from '../circulation/whereabouts';
import { listOf } from '../language/spanish';
import { type Area, areasOverlap, common, encloses, sayArea, saySpan, stretchesOf } from '../line/stretch';
import type { Situation } from '../office/act';
import * as f from '../office/fields';
import { type Finding, finding } from '../office/findings';
import { byId, type PersonId, type Seq, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import { coincides, timesOf } from '../programme/item';
import { type Instant, plusDays, shortDate } from '../time/local-time';
import { lowestOf, trainCeilings } from '../trains/readiness';

const span = { from: f.pk('PK inicio'), to: f.pk('PK fin') };

/** §5.3, Annex 2. */
export const consignaFields = {
  number: f.optional(f.integer('Número (vacío: el siguiente)', 1, 9999)),
  title: f.text('Objeto'),
  testChief: f.person('Jefe operativo de pruebas'),
  firstDay: f.date('Primer día'),
  lastDay: f.date('Último día'),
  start: f.time('Desde las'),
  end: f.time('Hasta las'),
  maxKmh: f.speed('Velocidad máxima (km/h)'),
  adjacentWorks: f.flag('Admite trabajos en la vía contigua'),
  stretches: f.rows('Tramos', { track: f.track(), ...span }),
  speeds: f.rows('Cuadro de velocidades', { ...span, kmh: f.speed('km/h') }),
  compatible: f.optional(f.paragraph('Trabajos compatibles')),
  conditions: f.optional(f.paragraph('Otras condiciones')),
};

export interface Consigna extends f.Values<typeof consignaFields> {
  id: Seq;
  number: number;
  cancelled: boolean;
}

export const sayConsigna = ({ number }: Pick<Consigna, 'number'>): string => `consigna de pruebas nº ${number}`;
export const sayDates = ({ firstDay, lastDay, start, end }: Consigna): string =>
  `del ${shortDate(firstDay)} al ${shortDate(lastDay)}, de ${start} a ${end}`;

/** The end of the session that the consigna allows at this moment, if it allows one. A night's runs past midnight. */
export const sessionEnd = (
  consigna: Consigna,
  { state, at, day }: Pick<Situation, 'state' | 'at' | 'day'>,
): Instant | undefined =>
  [day, plusDays(day, -1)]
    .filter((started) => !consigna.cancelled && consigna.firstDay <= started && started <= consigna.lastDay)
    .map((started) => timesOf({ ...consigna, day: started }, state.office.timeZone))
    .find((session) => coincides(session, at, at + 1))?.ends;

const testTrainsIn = (state: State, named: readonly TrainCode[]): TrainCode[] =>
  named.filter((code) => byId(state.trains, code)?.test);

/** The consigna in force that covers a test train's blocked track; the holder's own, if there are several. */
export function consignaFor(
  situation: Situation,
  area: Area,
  holder: PersonId,
  named: readonly TrainCode[],
): Consigna | undefined {
  if (!testTrainsIn(situation.state, named).length) return undefined;
  const covering = situation.state.consignas.filter(
    (consigna) =>
      sessionEnd(consigna, situation) &&
      stretchesOf(area).every((part) =>
        consigna.stretches.some((allowed) => allowed.track === part.track && encloses(allowed, part)),
      ),
  );
  return covering.find(({ testChief }) => testChief === holder) ?? covering[0];
}

const isBeside = (a: Area, b: Area): boolean => common(a, b) !== null && !areasOverlap(a, b);

/** §5.3: a test train runs under a consigna, in the hands of its test chief. */
export function checkTestRun(
  situation: Situation,
  area: Area,
  holder: PersonId,
  named: readonly TrainCode[],
): Finding[] {
  const { state } = situation;
  const trains = testTrainsIn(state, named);
  const consigna = consignaFor(situation, area, holder, named);
  if (!trains.length) return [];
  if (!consigna) {
    return [
      finding(
        'consigna-missing',
        `Ninguna consigna en vigor cubre ahora ${sayArea(area)} para el tren de pruebas ${listOf(trains)}.`,
        'Cíñase a su tramo, sus fechas y su horario, o que el jefe de operaciones publique una.',
      ),
    ];
  }
  const chief = byId(state.people, consigna.testChief)?.name;
  return [
    ...(consigna.testChief === holder
      ? []
      : [
          finding(
            'not-test-chief',
            `El jefe operativo de la ${sayConsigna(consigna)} es ${chief}.`,
            'Debe pedirla y recibirla esa persona.',
          ),
        ]),
    ...state.possessions
      .filter((held) => !consigna.adjacentWorks && isBeside(held, area))
      .map((held) =>
        finding(
          'adjacent-to-tests',
          `${sayPossession(held)}, y la ${sayConsigna(consigna)} no admite trabajos en la vía contigua.`,
          'Espere a que lo devuelva.',
          aboutPossession(held),
        ),
      ),
  ];
}

/** The other side of the same rule: works asked for beside tests that are under way. */
export const besideTests = (state: State, area: Area): Finding[] =>
  state.possessions.flatMap((held) => {
    const consigna = held.kind === 'blocked' ? byId(state.consignas, held.consigna) : undefined;
    if (!consigna || consigna.adjacentWorks || !isBeside(held, area)) return [];
    return [
      finding(
        'adjacent-to-tests',
        `${sayPossession(held)}, para pruebas, y la ${sayConsigna(consigna)} no admite trabajos en la vía contigua.`,
        'Espere su T.15.',
        aboutPossession(held),
      ),
    ];
  });

/** What the T.14 tells the test chief: the consigna's speeds, held to the train's own, and every limitation. */
export function sayTestConditions(state: State, consigna: Consigna, area: Area, named: readonly TrainCode[]): string[] {
  const own = testTrainsIn(state, named).flatMap((code) =>
    trainCeilings(consistOfTrain(state, code), byId(state.trains, code) ?? { setAside: null }),
  );
  const ceiling = lowestOf({ kmh: consigna.maxKmh, reason: 'consigna' }, own);
  const table = bandsOf(
    area,
    ceiling,
    consigna.speeds.map((band) => ({ ...band, reason: 'consigna' })),
  );
  const limitations = stretchesOf(area).flatMap((part) =>
    sayRestrictions(restrictionsOn(state, part)).map((said) =>
      area.tracks.length > 1 ? `Vía ${part.track}. ${said}` : said,
    ),
  );
  const closed = state.limitations.filter((limitation) => limitation.closed && areasOverlap(limitation, area));
  return [
    `Según la ${sayConsigna(consigna)}, velocidades máximas: ${table.map((band) => `${band.kmh} km/h ${saySpan(band)}`).join('; ')}`,
    ...(limitations.length ? limitations : ['Sin limitaciones temporales']),
    ...closed.map((limitation) => `En ${sayArea(limitation)}: ${sayRestriction(limitation)}`),
  ];
}
