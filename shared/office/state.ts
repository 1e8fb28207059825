import type {
  Hold,
  Limitation,
  Origin,
  ParkingLeave,
  Position,
  Possession,
  Request,
  TurnoutStatus,
} from '../circulation/model';
import type { KeysOut, TurnoutCharge } from '../circulation/turnout-custody';
import type { Emergency, SignalFault } from '../emergencies/emergency';
import { EMPTY_LINE, type Line, type OfficeProfile } from '../line/line';
import type { Notice } from '../neighbours/notice';
import type { Aviso } from '../orders/aviso';
import type { Consigna } from '../orders/consigna';
import type { Party, Person } from '../people/person';
import type { Planned } from '../programme/item';
import type { BlockRun } from '../signalling/acts';
import type { Element, Signalling } from '../signalling/installation';
import type { Day, Instant } from '../time/local-time';
import type { Train } from '../trains/train';
import type { Vehicle } from '../trains/vehicle';
import type { Visit } from '../visits/visit';
import type { Finding } from './findings';
import type { PersonId, Seq, TrainCode } from './ids';

/** A person's telefonema numbers: up to their last hundred, oldest first. */
export interface Series {
  id: PersonId;
  recent: number[];
}

/** A telefonema whose read-back has not been confirmed. */
export interface ReadBack extends Origin {
  id: Seq;
  act: string;
  party: string;
}

export interface Alarm extends Finding {
  id: string;
  seq: Seq;
  at: Instant;
}

export interface Rectification {
  id: Seq;
  target: Seq;
  voids: boolean;
}

export interface Settings {
  register: { id: string; drill: boolean };
  office: OfficeProfile;
  line: Line;
  edition: { number: number; day: Day } | null;
  duty: { chief: Party; since: Instant } | null;
  /** The office's next telefonema number. */
  nextNumber: number;
  reducedVisibility: boolean;
  /** The last code given under each letter, so that a withdrawn train's code is not given again at once. */
  lastTrainCodes: TrainCode[];
  /** The entry that restored the register, until the chief has confirmed what is in force. */
  unconfirmedRestore: Seq | null;
  openedOn: Day | null;
  /** Signed by the outgoing chief, and not yet by the incoming one. */
  handover: { seq: Seq; to: Party; remarks?: string } | null;
  closedSince: Instant | null;
  signalling: Signalling;
}

export interface Collections {
  people: Person;
  vehicles: Vehicle;
  trains: Train;
  series: Series;
  requests: Request;
  holds: Hold;
  positions: Position;
  possessions: Possession;
  limitations: Limitation;
  turnouts: TurnoutStatus;
  parkingLeaves: ParkingLeave;
  readBacks: ReadBack;
  alarms: Alarm;
  rectifications: Rectification;
  programme: Planned;
  notices: Notice;
  emergencies: Emergency;
  signalFaults: SignalFault;
  turnoutCharges: TurnoutCharge;
  keys: KeysOut;
  avisos: Aviso;
  consignas: Consigna;
  visits: Visit;
  elements: Element;
  blockRuns: BlockRun;
}

/** All that the office knows after some entry. Plain JSON; lists rather than maps, since ids are users' text. */
export type State = Settings & { [Name in keyof Collections]: Collections[Name][] } & {
  seq: Seq;
  /** The clock at that entry. */
  at: Instant;
};

export const initialState: State = {
  seq: 0,
  at: 0,
  register: { id: '', drill: false },
  office: { name: '', digit: 1, latitude: 40.42, longitude: -3.7, timeZone: 'Europe/Madrid' },
  line: EMPTY_LINE,
  edition: null,
  duty: null,
  nextNumber: 1,
  reducedVisibility: false,
  lastTrainCodes: [],
  unconfirmedRestore: null,
  openedOn: null,
  handover: null,
  closedSince: null,
  signalling: { enabled: false, lineType: 'highSpeed', block: 'BCA', asfaMode: 'AV' },
  people: [],
  vehicles: [],
  trains: [],
  series: [],
  requests: [],
  holds: [],
  positions: [],
  possessions: [],
  limitations: [],
  turnouts: [],
  parkingLeaves: [],
  readBacks: [],
  alarms: [],
  rectifications: [],
  programme: [],
  notices: [],
  emergencies: [],
  signalFaults: [],
  turnoutCharges: [],
  keys: [],
  avisos: [],
  consignas: [],
  visits: [],
  elements: [],
  blockRuns: [],
};
