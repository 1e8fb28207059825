import type { Ruling, Situation } from '../../office/act';
import { type Finding, finding } from '../../office/findings';
import { byId, type PersonId, type TrainCode } from '../../office/ids';
import type { State } from '../../office/state';
import { aboutTrain } from '../naming';
import { holdsOf } from '../whereabouts';

/** Whoever asked for the train's authorities in force or, with none, last spoke for it. */
function voicesOf(state: State, train: TrainCode): (PersonId | undefined)[] {
  const asked = holdsOf(state, train).flatMap(({ authorities }) => authorities.map(({ holder }) => holder?.id));
  return asked.length ? asked : [byId(state.trains, train)?.driver ?? undefined];
}

function otherCaller({ state, signer }: Situation, train: TrainCode): Finding[] {
  const known = voicesOf(state, train).filter((id) => id !== undefined);
  const also = state.holds.find((hold) => hold.train !== train && voicesOf(state, hold.train).includes(signer.id));
  if (!also && (!known.length || known.includes(signer.id))) return [];
  const message = also
    ? `${signer.name} dirige la marcha del tren ${also.train}, y habla del ${train}.`
    : `${signer.name} no es quien venía hablando por el tren ${train}.`;
  return [finding('other-caller', message, 'Confirme de qué tren se trata.', aboutTrain(train))];
}

/**
 * With two trains on one stretch, a report under the wrong code is regular and frees occupied track. Who signs it is
 * the only sign; it is no anomaly, since crews do change.
 */
export const mindingTheCaller =
  <Report extends { train: TrainCode }>(rule: (situation: Situation, report: Report) => Ruling) =>
  (situation: Situation, report: Report): Ruling => {
    const ruling = rule(situation, report);
    if (!ruling.freed) return ruling;
    return { ...ruling, warnings: [...otherCaller(situation, report.train), ...(ruling.warnings ?? [])] };
  };
