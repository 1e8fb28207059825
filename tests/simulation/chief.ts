import { insist } from './checker';
import { sayArea } from './gang';
import { pk, span } from './ground';

const ANSWERS = { 'T.01': 'T.02', 'T.04': 'T.05', 'T.10': 'T.11', 'T.13': 'T.14' };

/**
 * He may order anything, and only the desk stops him. He does record facts truthfully, and he does what the desk's
 * alarms and warnings say: call that driver, or confirm which train it is.
 */
export class Chief {
  constructor(world, desk) {
    Object.assign(this, { world, desk });
  }

  train(code) {
    return this.world.trains.find((train) => train.code === code);
  }

  record(step) {
    const outcome = this.desk.submit(step);
    for (const { id, code, about } of this.desk.state.alarms) {
      const warned = ['train-in-live-authority', 'train-behind'].includes(code) && this.train(about[1].slice(6));
      if (warned?.run) warned.run.cautioned = true;
      this.desk.submit({ act: 'attend-alarm', alarm: id, action: 'Llamado' });
    }
    return outcome;
  }

  hear(by) {
    const { phone } = this.world;
    const message = phone.take(by);
    if (message) this.record(phone.numbered(message));
    return message;
  }

  /** Whoever the chief calls first says what they had to say. */
  catchUp(by) {
    while (this.hear(by));
  }

  /** The caller gives another train's code; he says it properly later. */
  mishear(message, train) {
    const outcome = this.record({ ...message, train: train.code, number: this.world.phone.number(message.by) });
    if (outcome.warnings.includes('other-caller'))
      this.record({ act: 'rectify', entry: outcome.seq, voids: true, reason: 'Era otro tren' });
  }

  settleDoubts() {
    for (const { id, sightings } of this.desk.state.positions)
      for (const _ of sightings)
        this.record({ act: 'resolve-position', train: id, outcome: 'mistake', reason: 'Llamada al tren' });
  }

  authorise(train, { act, track, from, to, special }) {
    this.catchUp(train.driver);
    for (const gang of this.world.gangs) if (gang.returning?.includes(train)) this.catchUp(gang.foreman);
    const isInside = this.desk.state.positions.some(({ id, place }) => id === train.code && place.kind === 'inside');
    const conditions = special ? { conditions: 'special', cause: 'precaución' } : { conditions: 'normal' };
    const outcome = this.record({ act, train: train.code, track, from: pk(from), to: pk(to), ...conditions });
    if (outcome.result === 'refused') return false;
    const behind = outcome.text.match(/(?<=detrás del tren )\w+/g) ?? [];
    const onSight = outcome.text.includes('condiciones especiales');
    // The desk does not know where in a blocked track a train is: one that is not at the exit gives the authority back.
    if (isInside && !train.starts(Math.sign(to - from)).some((start) => start.track === track && start.from === from)) {
      train.say('T.09', { authority: outcome.number });
      this.catchUp(train.driver);
      return false;
    }
    const objection = train.receive({ number: outcome.number, track, from, to, onSight, behind });
    insist(!objection, `lost: ${train.code} ${objection}`);
    return true;
  }

  give(gang, request, area) {
    this.catchUp(gang.foreman);
    const latest = this.desk.state.requests.find(({ id }) => id === request.id) ?? request;
    if (gang.site) return;
    const outcome = this.record({ act: ANSWERS[request.act], holder: gang.foreman, ...sayArea(area) });
    if (outcome.result === 'refused') return;
    gang.site = {
      tracks: area.tracks,
      ...span(area.from, area.to),
      kind: request.act === 'T.10' ? 'works' : 'blocked track',
      seq: outcome.seq,
      agreed: latest.compatible ? [] : undefined,
    };
  }

  agree(gang, train) {
    this.catchUp(gang.foreman);
    const { result } = this.record({ act: 'agree-passage', holder: gang.foreman, train: train.code });
    if (result === 'recorded') gang.site?.agreed?.push(train.code);
  }

  /** Answers a request as asked or, as often as not, some other way. */
  answer(request, dice, anywhere) {
    const nudged = (at) =>
      dice.chance(0.75) ? at : dice.chance(0.5) ? anywhere() : at + dice.pick([-400, -100, 100, 400]);
    const stretch = { from: nudged(request.from), to: nudged(request.to) };
    if (request.train) {
      const train = this.train(request.train);
      const track = dice.chance(0.8) ? (train.zone ? dice.pick([1, 1, 2]) : train.track) : dice.pick([1, 2]);
      return this.authorise(train, { act: ANSWERS[request.act], track, ...stretch, special: dice.chance(0.4) });
    }
    const gang = this.world.gangs.find(({ foreman }) => foreman === request.signer.id);
    this.give(gang, request, { tracks: request.tracks, ...stretch });
  }

  orderTurnout(turnout, position) {
    this.catchUp('points');
    const order = { place: turnout.place, turnouts: [turnout.number], position };
    if (this.record({ act: 'T.17', supervisor: 'points', ...order }).result === 'recorded') turnout.moving = order;
  }
}
