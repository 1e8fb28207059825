import { sayPossession } from '../circulation/naming';
import { saySignalFault, whomToCall } from '../emergencies/emergency';
import { duration } from '../language/spanish';
import { formatPk } from '../line/pk';
import { sayNotice } from '../neighbours/notice';
import type { State } from '../office/state';
import { lapsingCredentials, lastValidDay } from '../people/credentials';
import { FUNCTIONS } from '../people/person';
import { coincides, isLive, titleOfPlan, whereIs } from '../programme/item';
import { telefonemaFor } from '../programme/prefill';
import { canShowStop } from '../signalling/installation';
import { doubtfulSignals, passingOf, sayDoubt } from '../signalling/passing';
import { type Day, dayAt, HOUR, type Instant, plusDays, shortDate } from '../time/local-time';
import { nextVisitDue, openMeasures } from '../visits/visit';
import type { AgendaItem } from './agenda-item';

const VISIT_NOTICE_DAYS = 7;
const CALLS_SHOWN = 6;

const onTheLine = (state: State, now: Instant): AgendaItem[] => [
  ...state.emergencies.map(
    ({ id, pk, at, reason }): AgendaItem => ({
      key: `emergency:${id}`,
      group: 'alarm',
      title: `Emergencia en el pk ${formatPk(pk)}`,
      detail: [reason, ...whomToCall(state, pk).slice(0, CALLS_SHOWN)].join('\n'),
      since: at,
      ref: `emergency:${id}`,
      steps: [{ label: 'Levantar', act: 'lift-emergency', typed: { emergency: id } }],
    }),
  ),
  ...state.possessions.flatMap((held): AgendaItem[] =>
    held.until && now > held.until
      ? [
          {
            key: `overrun:${held.id}`,
            group: 'pending',
            title: `Fuera de hora: ${duration(now - held.until)}`,
            detail: sayPossession(held),
            steps: [],
          },
        ]
      : [],
  ),
  ...state.notices.map(
    (notice): AgendaItem => ({
      key: `notice:${notice.id}`,
      group: 'pending',
      title: sayNotice(notice),
      detail: `${notice.stock} · ${notice.purpose}`,
      since: notice.at,
      steps: [
        {
          label: notice.way === 'sent' ? 'Ya ha pasado' : 'Ya ha llegado',
          act: notice.way === 'sent' ? 'train-leaves' : 'train-enters',
          typed: { train: notice.train },
        },
        { label: 'Sin efecto', act: 'drop-notice', typed: { notice: notice.seq } },
      ],
    }),
  ),
  ...doubtfulSignals(state).map(
    (signal): AgendaItem => ({
      key: `doubtful:${signal.id}`,
      group: 'inForce',
      tone: 'limit',
      title: `Señal ${signal.id} ${signal.doubt}`,
      detail: sayDoubt(state, signal),
      steps: [
        ...(canShowStop(state, signal) ? [{ label: 'T.07', ...passingOf(signal) }] : []),
        { label: 'Normalizada', act: 'signal-cleared', typed: { element: signal.id } },
      ],
    }),
  ),
  ...state.signalFaults.map(
    (fault): AgendaItem => ({
      key: `signal:${fault.id}`,
      group: 'inForce',
      tone: 'limit',
      title: 'Señal por reponer',
      detail: saySignalFault(fault),
      since: fault.at,
      steps: [{ label: 'Repuesta', act: 'signal-restored', typed: { fault: fault.id } }],
    }),
  ),
];

const programmed = (state: State, now: Instant): AgendaItem[] =>
  state.programme
    .filter(
      (item) =>
        isLive(item) &&
        coincides(item, now, now + HOUR) &&
        !state.holds.some(({ train }) => item.kind === 'train' && item.trains?.includes(train)),
    )
    .map((item) => {
      const first = telefonemaFor(state, item);
      const detail = `${item.company} · ${whereIs(item)}`;
      return {
        key: `planned:${item.id}`,
        group: 'reminder',
        title: `${item.start} ${titleOfPlan(item)}`,
        detail,
        steps: first ? [{ ...first, label: first.act }] : [],
      };
    });

function paperwork(state: State, day: Day): AgendaItem[] {
  const reminder = (key: string, screen: string, title: string, detail: string): AgendaItem => ({
    key,
    group: 'reminder',
    title,
    detail,
    steps: [],
    screen,
  });
  const due = nextVisitDue(state);
  return [
    ...state.people.flatMap((person) =>
      lapsingCredentials(person, day).map((held) =>
        reminder(
          `lapsing:${person.id}:${held.function}:${held.issued}`,
          'personal',
          `Caduca la habilitación de ${person.name}`,
          `${FUNCTIONS[held.function]} · vale hasta el ${shortDate(lastValidDay(held))}`,
        ),
      ),
    ),
    ...(due && due <= plusDays(day, VISIT_NOTICE_DAYS)
      ? [
          reminder(
            'visit',
            'oficina/visitas',
            'Visita de seguridad mensual',
            `${due < day ? 'Venció' : 'Vence'} el ${shortDate(due)}`,
          ),
        ]
      : []),
    ...openMeasures(state)
      .filter(({ measure }) => measure.due < day)
      .map(({ visit, measure, index }) =>
        reminder(`measure:${visit.id}:${index}`, 'oficina/visitas', 'Medida correctora vencida', measure.measure),
      ),
  ];
}

/** What the office's other work brings to the desk. */
export const reminders = (state: State, now: Instant): AgendaItem[] => [
  ...onTheLine(state, now),
  ...programmed(state, now),
  ...paperwork(state, dayAt(now, state.office.timeZone)),
];
