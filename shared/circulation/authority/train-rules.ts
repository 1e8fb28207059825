import { sectionsUnder } from '../../line/sections';
import { directionOf, includes, oriented, past } from '../../line/stretch';
import { finding } from '../../office/findings';
import { byId } from '../../office/ids';
import { isEntitled, RUNS_TRAINS } from '../../people/credentials';
import { refuseIfUnfit } from '../../trains/fitness';
import { checkBrakeTest, checkDocument, needsSecondAgent } from '../../trains/readiness';
import { isSpecial } from '../../trains/vehicle';
import { aboutTrain } from '../naming';
import { unknownTrains } from '../requests';
import { consistOfTrain } from '../whereabouts';
import type { MovementRule } from './grant';

const fitAndReady: MovementRule = ({ state, train: code, at, day }) => {
  const train = byId(state.trains, code);
  if (!train) return unknownTrains(state, [code]);
  return [
    ...refuseIfUnfit(consistOfTrain(state, code), train),
    ...checkBrakeTest(train, at, day),
    ...checkDocument(train, day),
  ];
};

/** §6.3: a train that is being set aside runs on sight, and no further than the next shunting zone. */
const setAsideGoesToNextZone: MovementRule = ({ state, train, special, route, held }) => {
  if (!byId(state.trains, train)?.setAside) return [];
  const direction = directionOf(route);
  const passed = sectionsUnder(state.line, held, 'shunting').filter(
    (zone) => !includes(zone, held.from) && past(direction, oriented(direction, zone).to, held.to) > 0,
  );
  if (special && !passed.length) return [];
  const remedy = 'Autorícelo en condiciones especiales y solo hasta la primera zona de maniobras.';
  return [
    finding('train-unfit', `El tren ${train} no es apto para circular.`, '', aboutTrain(train)),
    finding('set-aside-only', 'Tiene orden de apartado.', remedy),
  ];
};

/** §6.4. */
const noSpecialVehicle: MovementRule = ({ state, train }) =>
  consistOfTrain(state, train)
    .filter(isSpecial)
    .map(({ id }) =>
      finding(
        'special-vehicle',
        `${id}, del tren ${train}, es un vehículo especial.`,
        'Solo se mueve dentro de una vía bloqueada (T.13).',
        aboutTrain(train),
      ),
    );

/** §4.5.5. */
const headAgentWhenPushed: MovementRule = ({ state, train, request, day }) => {
  const agent = byId(state.people, request?.headAgent);
  if (!request?.pushed || isEntitled(agent, RUNS_TRAINS, day)) return [];
  const fault = agent ? `${agent.name} no tiene habilitación en vigor` : 'no consta su agente de cabeza';
  return [
    finding(
      'head-agent-missing',
      `El tren ${train} va empujado y ${fault}.`,
      `Que curse otro ${request.act} con un agente de cabeza habilitado.`,
    ),
  ];
};

/** §6.2. */
const secondAgentWithoutDeadMan: MovementRule = ({ state, train, request, day }) => {
  if (!request || !needsSecondAgent(consistOfTrain(state, train))) return [];
  const agent = byId(state.people, request.secondAgent);
  if (agent?.id !== request.signer.id && isEntitled(agent, RUNS_TRAINS, day)) return [];
  return [
    finding(
      'second-agent-missing',
      `El tren ${train} no tiene hombre muerto y no consta otra persona habilitada en cabina.`,
      `Que curse otro ${request.act} con el segundo agente.`,
    ),
  ];
};

/** The rules on the train and its crew. */
export const TRAIN_RULES: MovementRule[] = [
  fitAndReady,
  setAsideGoesToNextZone,
  noSpecialVehicle,
  headAgentWhenPushed,
  secondAgentWithoutDeadMan,
];
