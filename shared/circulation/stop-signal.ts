import { heldByEmergency } from '../emergencies/emergency';
import { listOf } from '../language/spanish';
import { formatPk } from '../line/pk';
import { areaOf, pointStretch, sayPoint } from '../line/stretch';
import type { Ruling, Situation } from '../office/act';
import { finding } from '../office/findings';
import { workingStopSignals } from '../signalling/installation';
import type { Telefonema } from '../telefonemas/formulas';
import { crewOf } from './naming';
import { unknownTrains } from './requests';

/** §4.5.4: leave to pass a stop signal. It grants no track. */
export function authorisePassing({ state }: Situation, sent: Telefonema<'T.07'>): Ruling {
  const signals = [...state.line.stopSignals, ...workingStopSignals(state)]
    .filter(({ track }) => track === sent.track)
    .map(({ pk }) => pk);
  const unknown = finding(
    'signal-unknown',
    `No hay señal de parada en ${sayPoint(sent)}.`,
    signals.length ? `En esa vía las hay en: ${listOf(signals.map(formatPk))}.` : 'Esa vía no tiene ninguna.',
  );
  const noConditions = finding('cause-missing', 'El rebase lleva sus condiciones.', 'Escríbalas.', {
    section: '4.5.4',
  });
  return {
    refusals: [
      ...heldByEmergency(state, areaOf(pointStretch(sent))),
      ...(signals.includes(sent.pk) ? [] : [unknown]),
      ...(sent.conditions ? [] : [noConditions]),
    ],
    warnings: unknownTrains(state, [sent.train]),
    recipient: crewOf(state, sent.train),
  };
}
