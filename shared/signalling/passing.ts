import { formatPk } from '../line/pk';
import { directionOf, includes, type Stretch } from '../line/stretch';
import { type Finding, finding, type Proposal } from '../office/findings';
import type { State } from '../office/state';
import { canShowStop, type Element, sayElement } from './installation';

/** What follows is another operator's, and is always shown under this name. */
export const PRACTICE = 'Práctica de FGC (Instrucció de circulació 2, §1), no norma de Adif';

/** §1.4.2. */
export const PASSING_CONDITIONS = [
  'marcha a la vista',
  'atención a un posible carril roto',
  'régimen de maniobras',
  'parar antes de las agujas y comprobar su acoplamiento y orientación',
  'precaución en el pk',
  'confirmar su situación',
];

/** §1.4.4, §1.4.5, §1.3.3. */
export const PASSING_CHECKS = {
  compatible: 'Ningún otro movimiento interfiere',
  systems: 'Desconectado lo que pudiera interferir',
  ahead: 'Sé por su maquinista dónde está el tren anterior',
};

/** §1.2.1. */
const mostRestrictiveAspect = (state: State, signal: Element): string =>
  canShowStop(state, signal) ? 'parada' : 'anuncio de parada';

export const doubtfulSignals = (state: State): Element[] =>
  state.signalling.enabled ? state.elements.filter(({ doubt }) => doubt) : [];

export const sayDoubt = (state: State, signal: Element): string =>
  `${sayElement(signal)} (pk ${formatPk(signal.pk)}, vía ${signal.track}), ${signal.doubt}: se toma por ${mostRestrictiveAspect(state, signal)}`;

export const doubtfulSignalsOn = (state: State, route: Stretch): Finding[] =>
  doubtfulSignals(state)
    .filter(
      ({ track, pk, facing }) =>
        track === route.track && includes(route, pk) && (facing === 'up') === directionOf(route) > 0,
    )
    .map((signal) =>
      finding(
        'signal-fault',
        `${sayDoubt(state, signal)}.`,
        canShowStop(state, signal) ? 'Rebasarla exige un T.07.' : 'Dígaselo al maquinista.',
      ),
    );

export const passingOf = ({ track, pk }: Element): Proposal => ({ act: 'T.07', typed: { track, pk: formatPk(pk) } });
