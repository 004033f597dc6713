import { BotState } from '../../core/runs/surroundings.js';
import type { HttpRequest } from './effects.js';

/** Puts a secret that scripts may not hold in the place of its placeholder. */
export interface Signer {
  /** Inside the run. It throws into the script if the request has a placeholder that it may not have. */
  admit(request: HttpRequest): void;
  /** What is really sent. Only for a request that was admitted. */
  sign(request: HttpRequest): Promise<HttpRequest>;
}

export class Signing extends BotState {
  signer: Signer | undefined;
}
