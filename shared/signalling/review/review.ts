import type { State } from '../../office/state';
import { NAS_154 } from './nas-154';
import { NAS_811 } from './nas-811';
import { LEVELS, type Measurement, type Survey } from './survey';

const gravity = ({ met, level }: Measurement): number => (met ? 10 : 0) + Object.keys(LEVELS).indexOf(level);

/** Everything measured: what fails first, the gravest first; then what could not be checked; then what is met. */
export const reviewInstallation = ({ elements, line, signalling }: State, wording: Survey['wording']): Measurement[] =>
  [...NAS_811, ...NAS_154]
    .flatMap((check) => check({ elements, line, settings: signalling, wording }))
    .sort((a, b) => gravity(a) - gravity(b));

export const sayResult = ({ met }: Measurement): string => (met === null ? '—' : met ? 'Cumple' : 'No cumple');
