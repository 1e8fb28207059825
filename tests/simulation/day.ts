import { checkMove, checkNoneLost, insist, isClear, Violation } from './checker';
import { Chief } from './chief';
import { Desk } from './desk';
import { diceFor } from './dice';
import { Gang, sayArea } from './gang';
import { inAssembly, plainOn, SECTIONS, span, TURNOUTS, WORLD } from './ground';
import { Phone } from './phone';
import { Train } from './train';

const TICK = 30_000;
const BUSY_TICKS = 500;
const CLEARING_TICKS = 1500;
const PATIENCE = 12;

/** One day on the line: some hours in which anything is tried, and then the line must be cleared by regular means. */
class Day {
  constructor(seed, tally) {
    this.dice = diceFor(seed);
    const phone = new Phone();
    // Everything happens in one part of the line, or the trains would seldom meet.
    const [zones, from, to] = this.dice.pick([
      [['Base', 'Medina'], 139_000, 158_000],
      [['Base', 'Medina', 'Cargadero'], 150_000, 182_000],
      [['Toro', 'Cargadero'], 200_000, 218_000],
    ]);
    const spots = Array.from({ length: 4 }, () => from + this.dice.upTo((to - from) / 100) * 100);
    const borders = SECTIONS.flatMap((it) => [it.from, it.to]).filter((at) => at >= from && at <= to);
    this.anywhere = () =>
      this.dice.chance(0.4)
        ? this.dice.pick(borders)
        : this.dice.pick(spots) + this.dice.pick([0, 0, -400, -360, -100, 100, 360, 400]);
    this.world = {
      phone,
      trains: WORLD.trains.map((it, index) => new Train(it, `driver${index + 1}`, this.dice.pick(zones), phone)),
      gangs: ['foreman1', 'foreman2'].map((foreman) => new Gang(foreman, phone)),
      turnouts: structuredClone(TURNOUTS),
    };
    this.desk = new Desk(WORLD, tally);
    this.chief = new Chief(this.world, this.desk);
  }

  open() {
    this.chief.record({ act: 'start-shift', by: 'chief1' });
    for (const { code: train, zone, driver: by } of this.world.trains)
      for (const act of ['locate', 'train-document', 'brake-test']) this.chief.record({ act, train, zone, by });
  }

  tick() {
    this.desk.now += TICK;
    for (const train of this.world.trains.filter(({ run }) => run)) {
      if (!train.run.departed && this.dice.chance(0.6)) continue;
      const swept = train.advance(this.world.trains);
      if (swept) checkMove(this.world, train, swept);
      if (train.hasArrived) train.arrive();
      else if (train.waited > PATIENCE) train.giveUp('T.08');
    }
    checkNoneLost(this.world, this.desk.state);
  }

  /** The trains that the chief has told this foreman are his. */
  trainsOf({ site }) {
    const inside = this.desk.state.positions.filter(({ place }) => place.possession === site.seq);
    return inside.map(({ id }) => this.chief.train(id));
  }

  giveBack(gang, limitation) {
    for (const { driver } of this.world.trains) if (gang.site.kind !== 'works') this.chief.catchUp(driver);
    const inside = this.trainsOf(gang);
    for (const { code, zone } of inside) if (zone) this.chief.record({ act: 'locate', train: code, zone });
    gang.returning = inside;
    const coming = this.world.trains.some(({ run }) => run);
    gang.leave(
      inside.filter(({ zone }) => !zone),
      limitation,
    );
    // A train on its way in would make this message untrue before it was heard.
    if (coming && gang.phone.waiting.at(-1).act === 'T.15') this.chief.catchUp(gang.foreman);
  }

  confirmTurnouts() {
    for (const turnout of this.world.turnouts.filter(({ moving }) => moving)) {
      this.world.phone.dial('points', { act: 'T.18', ...turnout.moving });
      turnout.moving = null;
    }
  }

  crews() {
    const { dice, world } = this;
    for (const train of world.trains) {
      const to = this.anywhere();
      const start = dice.pick([1, -1].flatMap((way) => train.starts(way).filter(({ from }) => (to - from) * way > 0)));
      if (start && dice.chance(train.run ? 0.03 : 0.12)) train.ask({ ...start, to });
      if (train.run && dice.chance(0.03)) train.releaseBehind();
      else if (train.run && dice.chance(train.run.departed ? 0.015 : 0.1)) train.giveUp(dice.pick(['T.08', 'T.16']));
    }
    for (const gang of world.gangs) {
      if (gang.site) {
        if (dice.chance(0.2))
          for (const train of this.trainsOf(gang)) gang.shunt(train, world.trains, dice.pick([1, -1]));
        if (dice.chance(0.03)) this.giveBack(gang, dice.chance(0.1) ? { text: 'zanja', closed: true } : undefined);
      } else if (dice.chance(0.03)) {
        const area = sayArea({
          tracks: dice.pick([[1], [1], [2], [1, 2]]),
          from: this.anywhere(),
          to: this.anywhere(),
        });
        const trains = world.trains.filter(() => dice.chance(0.4)).map(({ code }) => code);
        gang.say(dice.pick(['T.10', 'T.13']), { ...area, work: 'soldadura', compatible: dice.chance(0.6), trains });
      }
    }
    if (dice.chance(0.2)) this.confirmTurnouts();
  }

  office() {
    const { dice, world, chief, desk } = this;
    const { phone, trains, gangs, turnouts } = world;
    for (const by of new Set(phone.waiting.map((message) => message.by))) if (dice.chance(0.5)) chief.hear(by);
    if (phone.heard.length && dice.chance(0.04)) chief.record(dice.pick(phone.heard));
    const next = phone.waiting[0];
    if (next?.train && dice.chance(0.06))
      chief.mishear(next, dice.pick(trains.filter(({ code }) => code !== next.train)));

    if (desk.state.requests.length && dice.chance(0.7))
      chief.answer(dice.pick(desk.state.requests), dice, this.anywhere);
    if (dice.chance(0.06)) chief.agree(dice.pick(gangs), dice.pick(trains));
    if (dice.chance(0.01)) chief.orderTurnout(dice.pick(turnouts), dice.pick(['straight', 'diverging']));
    if (dice.chance(0.1)) chief.settleDoubts();
    if (dice.chance(0.05)) this.liftLimitations();
    if (dice.chance(0.003)) desk.restart();
  }

  liftLimitations() {
    for (const { id } of this.desk.state.limitations)
      this.chief.record({ act: 'lift-limitation', limitation: id, reason: 'Reparado' });
  }

  /** Sends one standing train, with nothing in its way, to the end of its section. */
  sendOneHome() {
    const { trains } = this.world;
    for (const train of trains.filter(({ zone }) => !zone))
      for (const way of [-1, 1]) {
        const { track, at: from } = train;
        const ends = plainOn(track).map((section) => (way > 0 ? section.to : section.from));
        const to = way * Math.min(...ends.map((end) => end * way).filter((end) => end > from * way));
        if (!Number.isFinite(to) || (inAssembly(track, span(to - way, to)) && way > 0)) continue;
        if (train.room(trains, track, train.nose(way), way) < (to - train.nose(way)) * way) continue;
        train.ask({ track, from, to });
        const act = inAssembly(track, span(from, to)) ? 'T.05' : 'T.02';
        if (this.chief.authorise(train, { act, track, from, to, special: true })) return true;
      }
    return false;
  }

  clear() {
    const { world, chief, desk } = this;
    for (const train of world.trains) if (train.run) train.giveUp('T.08');
    for (const gang of world.gangs) if (gang.site) this.giveBack(gang);
    this.confirmTurnouts();
    for (let ticks = 0; ticks < CLEARING_TICKS; ticks++) {
      while (world.phone.waiting.length) chief.hear(world.phone.waiting[0].by);
      if (!world.trains.some(({ run }) => run)) {
        chief.settleDoubts();
        this.liftLimitations();
        for (const { place, number } of desk.state.turnouts.filter(({ confirmed }) => !confirmed)) {
          chief.orderTurnout(
            world.turnouts.find((it) => it.place === place && it.number === number),
            'straight',
          );
          this.confirmTurnouts();
          chief.catchUp('points');
        }
        if (!this.sendOneHome()) break;
      }
      this.tick();
    }
    insist(isClear(desk.state) && world.trains.every(({ zone }) => zone), 'dead end: the line cannot be cleared');
  }
}

/** Returns the day as a scenario, and what went wrong, if anything did. `tally` counts what happened. */
export function simulateDay(seed, tally = {}) {
  const day = new Day(seed, tally);
  let violation = null;
  try {
    day.open();
    for (let ticks = 0; ticks < BUSY_TICKS; ticks++) {
      day.crews();
      day.office();
      day.tick();
    }
    day.clear();
  } catch (error) {
    violation = error instanceof Violation ? error.message : `crash: ${error.stack}`;
  } finally {
    day.desk.close();
  }
  return { violation, scenario: { ...WORLD, title: `Seed ${seed}: ${violation ?? 'sound'}`, steps: day.desk.steps } };
}
