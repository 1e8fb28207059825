import { pk, span, ZONES } from './ground';

export const sayArea = ({ tracks, from, to }) => ({ tracks, from: pk(from), to: pk(to) });

/** A foreman and his people: on the track from the grant until he decides to give it back. */
export class Gang {
  site = null;

  constructor(foreman, phone) {
    Object.assign(this, { foreman, phone });
  }

  say(act, fields) {
    this.phone.dial(this.foreman, { act, ...fields });
  }

  /** Within a blocked track its holder moves the trains, on sight, and keeps them within its limits. */
  shunt(train, trains, way) {
    const { site } = this;
    const touching = ZONES.find(
      (zone) =>
        zone.name === train.zone &&
        site.tracks.includes(zone.track) &&
        (way > 0 ? zone.to : zone.from) === (way > 0 ? site.from : site.to),
    );
    if (train.run || (train.zone && !touching)) return;
    const track = touching?.track ?? train.track;
    const nose = touching ? (way > 0 ? site.from : site.to) : train.nose(way);
    const moved = Math.min(500, train.room(trains, track, nose, way), ((way > 0 ? site.to : site.from) - nose) * way);
    if (moved > 0) train.standAt(track, nose + moved * way, way);
  }

  /** `inside` are the trains that he has in a blocked track and that stay on it. */
  leave(inside, limitation) {
    const { site } = this;
    const parked = inside.map(({ code, track, at }) => ({ train: code, track, pk: pk(at) }));
    this.say(site.kind === 'works' ? 'T.12' : 'T.15', {
      ...sayArea({ ...site, ...span(site.from, site.to) }),
      parked,
      limitation,
    });
    this.site = null;
  }
}
