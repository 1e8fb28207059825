import { inAssembly, lengthOf, meetOnPlain, pk, plainOn, span, within, ZONES, zoneAt } from './ground';

/** Metres in one tick of 30 s: 80 and 30 km/h. */
const PACE = { normal: 660, onSight: 250 };
const STOPS_SHORT_BY = 15;

/** A train and its driver, who goes where he is told and nowhere else, and knows only what he is told or sees. */
export class Train {
  /** In a shunting zone it is out of everyone's way. Elsewhere it has a track and a body, and `at` is its pk. */
  zone;
  track;
  body;
  at;
  /** What it has been granted and has not yet released: { track, way, tail, orders }. */
  run = null;
  waited = 0;

  constructor(listed, driver, zone, phone) {
    Object.assign(this, { code: listed.code, length: lengthOf(listed), driver, zone, phone });
  }

  say(act, fields) {
    this.phone.dial(this.driver, { act, train: this.code, ...fields });
  }

  get limit() {
    return this.run.way * Math.max(...this.run.orders.map(({ to }) => to * this.run.way));
  }

  /** The end that goes first. */
  nose(way) {
    return way > 0 ? this.body.to : this.body.from;
  }

  standAt(track, at, way) {
    this.zone = zoneAt(track, at);
    Object.assign(this, { track, at, body: this.zone ? null : span(at - way * this.length, at) });
  }

  /** Where a run that way would start, on each track that it could take. */
  starts(way) {
    if (this.run) return this.run.way === way ? [{ track: this.run.track, from: this.limit }] : [];
    if (!this.zone) return [{ track: this.track, from: this.at }];
    return ZONES.filter(({ name }) => name === this.zone).map(({ track, from, to }) => ({
      track,
      from: way > 0 ? to : from,
    }));
  }

  ask({ track, from, to }) {
    this.say(inAssembly(track, span(from, to)) ? 'T.04' : 'T.01', { from: pk(from), to: pk(to) });
  }

  /** `order` is { number, track, from, to, onSight, behind }. */
  receive(order) {
    const way = Math.sign(order.to - order.from);
    if (this.zone && !this.run) {
      const zone = ZONES.find(({ name, track }) => name === this.zone && track === order.track);
      const there = zone && within(zone, order.from);
      if (!there) return `was authorised from ${pk(order.from)}, and is in ${this.zone}`;
    } else if (this.run ? this.run.way !== way || this.run.track !== order.track : this.track !== order.track) {
      return 'was authorised on another track, or backwards';
    }
    const tail = !this.zone && (order.from - this.at) * way > 0 ? this.at : order.from;
    this.run ??= { track: order.track, way, tail, orders: [], departed: false };
    this.run.orders.push(order);
    this.waited = 0;
  }

  isOnSight(at) {
    const { orders, cautioned } = this.run;
    const here = orders.filter(({ from, to }) => within(span(from, to), at));
    return cautioned || (here.length ? here : orders).some(({ onSight }) => onSight);
  }

  /** Told to follow another train, it does not set off before that one has gone by. */
  mustLetPass(trains) {
    const { orders, way, track, tail, departed } = this.run;
    const hasPassed = (other) => other.run.departed && other.body && (other.nose(-way) - tail) * way > 0;
    return (
      !departed &&
      trains
        .filter((other) => other.run?.way === way && other.run.track === track)
        .some((other) => orders.some(({ behind }) => behind.includes(other.code)) && !hasPassed(other))
    );
  }

  /** The free track that the driver can see ahead. */
  room(trains, track, nose, way) {
    const gaps = trains
      .filter((other) => other !== this && other.body && other.track === track && (other.nose(way) - nose) * way > 0)
      .map((other) => (other.nose(-way) - nose) * way - STOPS_SHORT_BY);
    return Math.max(0, Math.min(...gaps));
  }

  /** Runs for one tick, and returns the track that its nose swept. */
  advance(trains) {
    const { run, limit } = this;
    const { track, way } = run;
    const nose = this.body ? this.nose(way) : run.tail;
    const onSight = this.isOnSight(nose + way);
    const marks = run.orders.flatMap(({ from, to }) => [from, to]).map((mark) => (mark - nose) * way);
    const reach = Math.min(
      onSight ? PACE.onSight : PACE.normal,
      ...marks.filter((gap) => gap > 0),
      (limit - nose) * way,
    );
    const moved = this.mustLetPass(trains) ? 0 : onSight ? Math.min(reach, this.room(trains, track, nose, way)) : reach;
    this.waited = moved > 0 ? 0 : this.waited + 1;
    if (moved <= 0) return null;
    const at = nose + moved * way;
    Object.assign(this, { zone: undefined, track, at, body: span(at - way * this.length, at) });
    run.departed = true;
    return { track, onSight, ...span(nose, at) };
  }

  get hasArrived() {
    return Boolean(this.body) && (this.nose(this.run.way) - this.limit) * this.run.way >= 0;
  }

  /** T.03 for cantons and T.06 for assembly zones, from the tail up to a point. */
  release(upTo) {
    const { track, way, tail } = this.run;
    const borders = plainOn(track)
      .filter(({ kind }) => kind === 'assembly')
      .map(({ from }) => from)
      .filter((at) => (at - tail) * way > 0 && (upTo - at) * way > 0);
    for (const to of [...borders, upTo]) {
      const part = span(this.run.tail, to);
      if ((to - this.run.tail) * way <= 0 || !meetOnPlain(track, part)) continue;
      this.say(inAssembly(track, part) ? 'T.06' : 'T.03', { track, from: pk(this.run.tail), to: pk(to) });
      this.run.tail = to;
    }
  }

  releaseBehind() {
    const rear = this.body && this.nose(-this.run.way);
    if (this.run.departed && meetOnPlain(this.run.track, span(this.at, this.limit))) this.release(rear);
  }

  endRunAt(at) {
    const { track, way } = this.run;
    this.release(at);
    if (zoneAt(track, this.at)) this.standAt(track, this.at, way);
    this.run = null;
  }

  arrive() {
    const { limit } = this;
    const reported = within(this.body, limit) ? limit : this.at;
    this.at = reported;
    this.endRunAt(limit);
    if (reported !== limit) this.say('T.08', { track: this.track, pk: pk(reported), cause: 'posición' });
  }

  /** T.09 for an authority that it has not used; otherwise it stops, says where, and vouches for the track behind. */
  giveUp(act) {
    const { orders, departed, track, way, tail } = this.run;
    if (departed) {
      this.say(act, { track, pk: pk(this.at), cause: 'avería' });
      return this.endRunAt(this.at);
    }
    for (const { number } of orders.toReversed()) this.say('T.09', { authority: number });
    this.run = null;
    if (!this.zone && (this.at - tail) * way > 0) this.say('T.08', { track, pk: pk(this.at), cause: 'posición' });
  }
}
