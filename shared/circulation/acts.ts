import { type Act, defineAct, type Ruling, type Situation } from '../office/act';
import { partyFor } from '../people/signers';
import { TELEFONEMAS as T, type Telefonema, type TelefonemaName } from '../telefonemas/formulas';
import { authoriseAssembly, authoriseCanton } from './authority/authorise';
import { liftLimitation, setLimitation, setVisibility } from './limitations';
import { locate, resolvePosition } from './positions';
import { grantBlock, grantWorks } from './possession/granting';
import { agreePassage, relieve } from './possession/holders';
import { returnBlock, returnWorks } from './possession/returning';
import { mindingTheCaller } from './reports/caller';
import { release } from './reports/release';
import { cancelAuthority, reportParking, reportStop } from './reports/stop';
import { decline, requestBlock, requestMovement, requestWorks } from './requests';
import { authorisePassing } from './stop-signal';
import { TURNOUT_ACTS } from './turnout-acts';
import { confirmTurnouts, loseDetection, orderTurnouts } from './turnouts';

const address = ({ state }: Situation, { to }: Telefonema<'text-sent'>): Ruling => ({ recipient: partyFor(state, to) });

const TELEFONEMA_ACTS: Record<Exclude<TelefonemaName, `notice-${string}`>, Act> = {
  'T.01': defineAct(T['T.01'], requestMovement('T.01')),
  'T.02': defineAct(T['T.02'], authoriseCanton),
  'T.03': defineAct(T['T.03'], mindingTheCaller(release('T.03'))),
  'T.04': defineAct(T['T.04'], requestMovement('T.04')),
  'T.05': defineAct(T['T.05'], authoriseAssembly),
  'T.06': defineAct(T['T.06'], mindingTheCaller(release('T.06'))),
  'T.07': defineAct(T['T.07'], authorisePassing),
  'T.08': defineAct(T['T.08'], mindingTheCaller(reportStop)),
  'T.09': defineAct(T['T.09'], mindingTheCaller(cancelAuthority)),
  'T.10': defineAct(T['T.10'], requestWorks),
  'T.11': defineAct(T['T.11'], grantWorks),
  'T.12': defineAct(T['T.12'], returnWorks),
  'T.13': defineAct(T['T.13'], requestBlock),
  'T.14': defineAct(T['T.14'], grantBlock),
  'T.15': defineAct(T['T.15'], returnBlock),
  'T.16': defineAct(T['T.16'], mindingTheCaller(reportParking)),
  'T.17': defineAct(T['T.17'], orderTurnouts),
  'T.18': defineAct(T['T.18'], confirmTurnouts),
  'text-sent': defineAct(T['text-sent'], address),
  'text-received': defineAct(T['text-received'], () => ({})),
};

export const CIRCULATION_ACTS = {
  ...TELEFONEMA_ACTS,
  decline,
  locate,
  'resolve-position': resolvePosition,
  'agree-passage': agreePassage,
  relieve,
  'set-limitation': setLimitation,
  'lift-limitation': liftLimitation,
  visibility: setVisibility,
  'lose-detection': loseDetection,
  ...TURNOUT_ACTS,
};
