import { BotState } from '../../core/runs/surroundings.js';

export interface ClosedAddress {
  /** As a URL spells it. */
  readonly host: string;
  readonly port: number;
  /** Ends the sentence "This address is…". */
  readonly what: string;
}

/** Programs that the bot talks to, and that would take the body of a script's request for the bot's own words. */
export class ClosedAddresses extends BotState {
  /** They are asked each time, since settings change. */
  readonly sources: (() => ClosedAddress | undefined)[] = [];
}
