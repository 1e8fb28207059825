import { type InForceItem, inForce } from '../circulation/in-force';
import { sayRequest } from '../circulation/requests';
import { capitalise } from '../language/spanish';
import { sayTurnout } from '../line/line';
import { sayNotice } from '../neighbours/notice';
import { sayEntry } from '../office/entry';
import { type Finding, finding } from '../office/findings';
import type { State } from '../office/state';
import { TURNOUT_POSITIONS } from '../telefonemas/formulas';

/** All that an incoming chief must know, to be acknowledged one by one. */
export const handoverItems = (state: State): InForceItem[] => [
  ...state.alarms.map(({ id, message }) => ({ key: `alarm:${id}`, text: `Alarma: ${message}` })),
  ...inForce(state),
  ...state.turnouts.flatMap(({ id, confirmed, ...turnout }) =>
    confirmed
      ? [
          {
            key: `turnout:${id}:${confirmed}`,
            text: `${capitalise(sayTurnout(turnout))}, a vía ${TURNOUT_POSITIONS[confirmed]}.`,
          },
        ]
      : [],
  ),
  ...state.keys.map(({ id, holder, seq }) => ({
    key: `keys:${seq}`,
    text: `Las llaves y manivelas de ${id} las tiene ${holder.name}.`,
  })),
  ...state.requests.map((request) => ({
    key: `request:${request.seq}`,
    text: `Pendiente el ${request.act} Nº ${request.number}, para ${sayRequest(request)}.`,
  })),
  ...state.readBacks.map((pending) => ({
    key: `read-back:${pending.seq}`,
    text: `Sin confirmar la repetición del ${sayEntry(pending)}.`,
  })),
  ...state.notices.map((notice) => ({ key: `notice:${notice.seq}`, text: `${sayNotice(notice)}.` })),
];

export const unacknowledged = (items: readonly InForceItem[], checked: readonly string[]): Finding[] => {
  const [first, ...others] = items.filter(({ key }) => !checked.includes(key));
  return first
    ? [
        finding(
          'not-acknowledged',
          `Sin confirmar: ${first.text}${others.length ? ` Y ${others.length} más.` : ''}`,
          'Marque cada línea al comprobarla.',
        ),
      ]
    : [];
};
