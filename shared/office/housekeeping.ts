import { notPending } from '../circulation/requests';
import { duration } from '../language/spanish';
import { MINUTE } from '../time/local-time';
import { defineAct, note } from './act';
import { drop } from './effects';
import { sayEntry } from './entry';
import * as f from './fields';
import { finding } from './findings';
import { byId } from './ids';

export const READ_BACK_PATIENCE = 5 * MINUTE;

/** §4.3.2: the receiver has repeated the message. */
const confirmReadBack = defineAct(
  note('Confirmar la repetición', null, ['chief'], { telefonema: f.entry('Telefonema') }),
  ({ state, at }, { telefonema }) => {
    const pending = byId(state.readBacks, telefonema);
    if (!pending) return notPending('Esa repetición ya está confirmada.');
    const waited = at - pending.at;
    const late = finding(
      'read-back-late',
      `La repetición del ${sayEntry(pending)} se confirmó a los ${duration(waited)}.`,
    );
    return {
      text: `Repetido el ${sayEntry(pending)}`,
      warnings: waited > READ_BACK_PATIENCE ? [late] : [],
      effects: [drop('readBacks', telefonema)],
      links: [telefonema],
    };
  },
);

const attendAlarm = defineAct(
  note('Dar por atendida una alarma', 'register', ['chief', 'head'], {
    alarm: { ...f.text('Alarma'), control: 'hidden' },
    action: f.text('Qué se ha hecho'),
  }),
  ({ state }, { alarm: id, action }) => {
    const alarm = byId(state.alarms, id);
    if (!alarm) return notPending('Esa alarma ya está atendida.');
    return {
      text: `Atendida la alarma «${alarm.message}»: ${action}`,
      effects: [drop('alarms', id)],
      links: [alarm.seq],
    };
  },
);

export const HOUSEKEEPING_ACTS = {
  'read-back': confirmReadBack,
  'attend-alarm': attendAlarm,
};
