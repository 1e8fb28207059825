import { defineAct, note, type Ruling, refuse, type Situation } from '../office/act';
import { drop, set } from '../office/effects';
import * as f from '../office/fields';
import { finding } from '../office/findings';
import { signalWarnings } from './fixed-signals';
import { groundFaults } from './ground';
import { layoutFaults, layoutWarnings } from './layout-checks';
import { type Line, lineFields, officeFields, type Section, TRACK_STATES, turnoutId } from './line';
import { asPk, formatPk } from './pk';
import { extentOf, sectionsOnTrack } from './sections';
import { ascending, common, lengthOf, overlaps, type Stretch, sayStretch } from './stretch';

const setOffice = defineAct(note('Datos de la oficina', 'register', ['head'], officeFields), (_, office) => ({
  refusals:
    Boolean(office.opens) === Boolean(office.closes)
      ? []
      : [
          finding('line-malformed', 'El horario lleva apertura y cierre.', 'Dé las dos horas, o ninguna.', {
            section: '4.3',
          }),
        ],
  text: `Oficina de circulación de ${office.name}, cifra ${office.digit}, ${office.opens ? `de ${office.opens} a ${office.closes}` : 'abierta las 24 horas'}`,
  effects: [set({ office })],
}));

/** §2.4: every change to the line is a numbered, dated edition. */
function publish({ state, day }: Situation, line: Line, what: string): Ruling {
  const number = (state.edition?.number ?? 0) + 1;
  const removed = state.turnouts.filter(({ id }) => !line.turnouts.some((turnout) => turnoutId(turnout) === id));
  return {
    refusals: [...layoutFaults(line, state.office.digit), ...groundFaults(state, line)],
    warnings: [...layoutWarnings(line), ...signalWarnings(line)],
    text: `Edición ${number} de la línea: ${what}`,
    effects: [set({ line, edition: { number, day } }), ...removed.map(({ id }) => drop('turnouts', id))],
  };
}

const edition = defineAct(
  note('Publicar una edición de la línea', 'register', ['head'], {
    line: f.group('Línea', lineFields),
    reason: f.text('Qué cambia'),
    after: f.optional(f.integer('Edición de partida', 0, 1e6)),
  }),
  (situation, { line, reason, after }) => {
    const current = situation.state.edition?.number ?? 0;
    const stale = finding(
      'edition-outdated',
      `El borrador parte de la edición ${after}, y ya se ha publicado la ${current}.`,
      'Descártelo y repita el cambio.',
    );
    return after === undefined || after === current ? publish(situation, line, reason) : refuse(stale);
  },
);

/** The track states with one stretch given a new state, or none if it is finished. */
function paint(
  states: Line['trackStates'],
  stretch: Stretch,
  state: keyof typeof TRACK_STATES | 'finished',
): Line['trackStates'] {
  const { from, to } = ascending(stretch);
  const kept = states.flatMap((was) =>
    overlaps(was, stretch)
      ? [
          { ...was, to: from },
          { ...was, from: to },
        ].filter((part) => part.from < part.to && common(part, was))
      : [was],
  );
  const painted = [...kept, ...(state === 'finished' ? [] : [{ track: stretch.track, from, to, state }])].sort(
    (a, b) => a.track - b.track || a.from - b.from,
  );
  const merged: Line['trackStates'] = [];
  for (const next of painted) {
    const last = merged.at(-1);
    if (last?.track === next.track && last.state === next.state && last.to === next.from) last.to = next.to;
    else merged.push({ ...next });
  }
  return merged;
}

const STATES = { ...TRACK_STATES, finished: 'vía terminada' };

const setTrackState = defineAct(
  note('Cambiar el estado de la vía', 'register', ['head'], {
    from: f.pk('Desde el pk'),
    to: f.pk('Hasta el pk'),
    state: f.choice('Estado', STATES),
    track: f.withDefault(f.track(), 1),
  }),
  (situation, { state, ...stretch }) => {
    const { line } = situation.state;
    return publish(
      situation,
      { ...line, trackStates: paint(line.trackStates, stretch, state) },
      `${STATES[state]} en ${sayStretch(stretch)}`,
    );
  },
);

const advanceRailhead = defineAct(
  note('Avanzar la punta de vía', 'register', ['head'], {
    pk: f.pk('Nueva punta de vía'),
    track: f.withDefault(f.track(), 1),
    state: f.withDefault(f.choice('La vía nueva está', STATES), 'unballasted'),
    cantonTo: f.optional(f.pk('El cantón llega ahora al pk (opcional)')),
  }),
  (situation, { track, pk, state, cantonTo }) => {
    const { line } = situation.state;
    const sections = sectionsOnTrack(line, track);
    const distance = (section: Section): number =>
      lengthOf(extentOf([section, { from: pk, to: pk }]) ?? section) - lengthOf(section);
    const [front] = sections.filter(({ kind }) => kind === 'assembly').sort((a, b) => distance(a) - distance(b));
    if (!front || !distance(front)) {
      const message = front
        ? `El pk ${formatPk(pk)} ya está en la zona de montaje ${front.name}.`
        : `La vía ${track} no tiene zona de montaje.`;
      return refuse(finding('line-malformed', message, 'Para otros cambios, use el editor de la línea.'));
    }
    const [tip, rear] = pk > front.to ? (['to', 'from'] as const) : (['from', 'to'] as const);
    const boundary = cantonTo ?? front[rear];
    const advanced = line.sections.map((section) => {
      if (section === front) return { ...section, [tip]: pk, [rear]: boundary };
      return section.track === track && section.kind === 'canton' && section[tip] === front[rear]
        ? { ...section, [tip]: boundary }
        : section;
    });
    const trackStates = paint(line.trackStates, { track, from: front[tip], to: asPk(pk) }, state);
    const canton = cantonTo === undefined ? '' : `, y el cantón al pk ${formatPk(cantonTo)}`;
    return publish(
      situation,
      { ...line, sections: advanced, trackStates },
      `la punta de la vía ${track} avanza al pk ${formatPk(pk)}${canton}`,
    );
  },
);

export const LINE_ACTS = {
  'set-office': setOffice,
  edition,
  'track-state': setTrackState,
  'advance-railhead': advanceRailhead,
};
