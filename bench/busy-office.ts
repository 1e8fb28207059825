import { ACTS, type ActName } from '#shared/office/catalogue';
import type { Entry } from '#shared/office/entry';
import type { Typed } from '#shared/office/fields';
import type { PersonId } from '#shared/office/ids';
import { expectedNumber } from '#shared/telefonemas/numbering';
import { dayAt, HOUR, type Instant, MINUTE } from '#shared/time/local-time';
import type { Office } from '../electron/office/office';

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Nine 20 km cantons on each track, each with a train and a gang of its own. */
export const CANTONS = range(18).map((index) => {
  const [place, track] = [index >> 1, (index % 2) + 1];
  const start = 102 + place * 22;
  const train = `A${String(index + 1).padStart(2, '0')}`;
  return { place, track, start, end: start + 20, train, driver: `driver${index}`, foreman: `foreman${index}` };
});
export type Canton = (typeof CANTONS)[number];

const FIRST_DAY = Date.parse('2016-07-01T05:00Z');
const DAY = 24 * HOUR;

const person = (id: string, name: string, role: string): Typed => ({
  id,
  name,
  company: role === 'foreman' ? 'Catenaria Ejemplo' : 'Vías Ejemplo',
  credentials: range(8).map((term) => ({ function: role, issued: `${2016 + term * 2}-06-01` })),
});
const vehicle = (id: string, kind: string): Typed => ({
  ...{ id, kind, lengthM: 20, massT: 80, brakedT: 65, airBrake: 'on', parkingBrake: true, maxKmh: 100 },
  ...{ recorder: true, special: false, inspected: true },
});
const vehiclesOf = ({ train }: Canton): string[] => range(8).map((index) => `${train}-${index}`);

const WORLD = {
  office: { name: 'Ejemplo', digit: 1, latitude: 41.5, longitude: -5.75, timeZone: 'Europe/Madrid' },
  line: {
    sections: [
      ...range(20).map((index) => {
        const from = 100 + (index >> 1) * 22;
        return { kind: 'shunting', name: `Zona ${index >> 1}`, track: (index % 2) + 1, from, to: from + 2 };
      }),
      ...CANTONS.map(({ place, track, start, end }) => ({
        ...{ kind: 'canton', name: `1${place + 1}${track}`, track, from: start, to: end },
      })),
    ],
  },
  people: [
    ...range(2).map((index) => person(`chief${index}`, `Jefa Ejemplo ${index + 1}`, 'chief')),
    ...CANTONS.map(({ driver }, index) => person(driver, `Maquinista Ejemplo ${index + 1}`, 'driver')),
    ...CANTONS.map(({ foreman }, index) => person(foreman, `Encargado Ejemplo ${index + 1}`, 'foreman')),
  ],
  vehicles: CANTONS.flatMap((canton) =>
    vehiclesOf(canton).map((id, index) => vehicle(id, index ? 'wagon' : 'locomotive')),
  ),
  trains: CANTONS.map((canton) => ({ code: canton.train, vehicles: vehiclesOf(canton) })),
};

export type Order = Typed & { act: ActName };

export const roundTrip = ({ train, driver: by, track, start, end }: Canton): Order[] =>
  [
    { train, from: start, to: end },
    { train, from: end, to: start },
  ].flatMap((route): Order[] => [
    { act: 'T.01', by, ...route },
    { act: 'T.02', track, conditions: 'normal', ...route },
    { act: 'T.03', by, track, ...route },
  ]);

export function worksIn({ foreman, track, end }: Canton): [Order, Order, Order] {
  const area = { tracks: [track], from: end - 6, to: end - 3 };
  return [
    { act: 'T.10', by: foreman, work: 'tendido de catenaria', compatible: true, ...area },
    { act: 'T.11', holder: foreman, ...area },
    { act: 'T.12', by: foreman, ...area },
  ];
}

/** Works an office as a busy chief would, through the same rules and register as the desk. */
export class BusyOffice {
  now: Instant;

  constructor(readonly office: Office) {
    this.now = office.state.at || FIRST_DAY;
    if (office.state.seq) return;
    office.begin({ drill: true, world: WORLD }, this.now);
    for (const { train, place } of CANTONS) this.record({ act: 'locate', train, zone: `Zona ${place}` });
  }

  /** With its caller's next number. */
  numbered(order: Order): Order {
    if (ACTS[order.act].way !== 'received') return order;
    return { ...order, number: expectedNumber(this.office.state, order.by as PersonId) ?? 1 };
  }

  record(order: Order): Entry {
    const entry = this.office.submit(this.numbered(order), { now: this.now });
    if (entry.refusals || entry.anomalies.length)
      throw new Error(`${order.act} was not regular: ${JSON.stringify(entry.refusals ?? entry.anomalies)}`);
    return entry;
  }

  readBack({ seq, way }: Entry): void {
    if (way !== 'note') this.record({ act: 'read-back', telefonema: seq });
  }

  call(order: Order): void {
    this.now += (order.act === 'T.03' ? 20 : 1) * MINUTE;
    this.readBack(this.record(order));
  }

  openShift(cantons: readonly Canton[]): void {
    this.record({ act: 'start-shift', by: this.office.state.duty?.chief.id === 'chief0' ? 'chief1' : 'chief0' });
    for (const { train, driver } of cantons) {
      this.record({ act: 'train-document', train });
      this.record({ act: 'brake-test', train, by: driver });
    }
  }

  /** Some 275 entries: 16 round trips and 10 works, with their read-backs and the trains' papers. */
  workDay(): void {
    const day = Math.floor((this.now - FIRST_DAY) / DAY) + 1;
    this.now = FIRST_DAY + day * DAY;
    const today = CANTONS.filter((_, index) => (index + day) % 18 < 10);
    this.openShift(today);
    for (const order of today.flatMap(worksIn)) this.call(order);
    for (const order of [...today, ...today.slice(0, 6)].flatMap(roundTrip)) this.call(order);
  }

  /** 18 authorities, 18 works and 4 limitations. */
  putFortyInForce(): void {
    this.openShift(CANTONS);
    for (const canton of CANTONS) {
      const route = { train: canton.train, from: canton.start, to: canton.start + 10 };
      this.call({ act: 'T.01', by: canton.driver, ...route });
      this.call({ act: 'T.02', track: canton.track, conditions: 'normal', ...route });
      for (const order of worksIn(canton).slice(0, 2)) this.call(order);
    }
    for (const { track, end } of CANTONS.slice(0, 4))
      this.record({ act: 'set-limitation', tracks: [track], from: end - 2, to: end - 1, text: 'balasto', kmh: 30 });
  }

  get today(): string {
    return dayAt(this.now, WORLD.office.timeZone);
  }
}
