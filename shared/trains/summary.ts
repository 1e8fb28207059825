import { HIGHEST_CEILING } from '../circulation/speeds';
import { quantity } from '../language/spanish';
import { lowestOf, needsSecondAgent, trainCeilings } from './readiness';
import { brakePercentage, type Train, trainLength, trainMass } from './train';
import { isSpecial, type Vehicle } from './vehicle';

/** The figures of a composition, as its editor and its document give them. */
export function trainFacts(
  consist: readonly Vehicle[],
  train: Pick<Train, 'setAside'>,
): [label: string, value: string][] {
  const ceiling = lowestOf(HIGHEST_CEILING, trainCeilings(consist, train));
  const conditions = [
    consist.some(isSpecial) && 'solo en vía bloqueada',
    needsSecondAgent(consist) && 'dos agentes en cabina',
  ].filter(Boolean);
  return [
    ['Longitud', `${quantity(trainLength(consist))} m`],
    ['Masa', `${quantity(trainMass(consist))} t`],
    ['Frenado', `${quantity(brakePercentage(consist))} %`],
    ['Velocidad máxima', `${ceiling.kmh} km/h (${[ceiling.reason, ...conditions].join('; ')})`],
  ];
}
