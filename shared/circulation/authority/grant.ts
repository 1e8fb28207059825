import type { Stretch } from '../../line/stretch';
import type { Situation } from '../../office/act';
import type { Finding } from '../../office/findings';
import type { TrainCode } from '../../office/ids';
import type { Hold, MovementRequest } from '../model';

/** A T.02 or T.05 about to be sent. */
export interface MovementGrant extends Situation {
  act: 'T.02' | 'T.05';
  train: TrainCode;
  route: Stretch;
  /** The route, lengthened back to where the train stands if it starts ahead of it: all that it will run over. */
  swept: Stretch;
  special: boolean;
  cause: string | undefined;
  request: MovementRequest | undefined;
  /** The train's hold, if this grant extends it. */
  extended: Hold | undefined;
  /** All that the train would hold. */
  held: Stretch;
}

export type MovementRule = (grant: MovementGrant) => Finding[];
