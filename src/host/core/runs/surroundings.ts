import { resolve } from 'node:path';
import type { Clock } from '../../base/clock.js';
import type { Log } from '../../base/log.js';
import { LOG } from '../effects/core-effects.js';
import type { EffectSink } from '../effects/effect.js';
import type { Store } from '../store/store.js';
import type { Settings } from './limits.js';
import { PendingWork } from './pending.js';
import { Waits } from './waits.js';

/** All that runs take from outside. Live, simulated and tested bots differ only in these. */
export interface Circumstances {
  readonly scriptsFolder: string;
  readonly store: Store;
  readonly settings: Settings;
  readonly clock: Clock;
  /** From 0 up to 1. */
  readonly random: () => number;
  readonly sink: EffectSink;
  /** Whether requests go out, programs start and files are written. Otherwise they end as effects. */
  readonly reachesOutside?: boolean;
  /** Whether pictures are drawn in full for a preview, though the bot does not reach outside. */
  readonly hasPreview?: boolean;
  /** An editor's text for a script, which then runs in place of the file. */
  readonly unsavedText?: (name: string) => string | undefined;
  /** The database that a store in memory is a copy of. Its folder is closed to scripts too. */
  readonly originalDatabase?: string;
  /** Where `tas.toml` is, if that is not the folder above the scripts. */
  readonly projectFolder?: string;
  /** The port that the bot's own server took, once it has one. */
  readonly serverPort?: () => number | undefined;
}

export interface Surroundings extends Circumstances {
  /** A live bot replaces them as they change, so read them where they are used. */
  settings: Settings;
  readonly pending: PendingWork;
  readonly waits: Waits;
  readonly log: Log;
  stateOf<State extends BotState>(kind: StateKind<State>): State;
}

/** What a feature keeps for one bot. The value of a service is one, so its members are handed it. */
export class BotState {
  constructor(readonly surroundings: Surroundings) {}
}

export type StateKind<State extends BotState = BotState> = new (surroundings: Surroundings) => State;

export function surroundingsWith(circumstances: Circumstances, kinds: readonly StateKind[]): Surroundings {
  const surroundings: Surroundings = {
    ...circumstances,
    pending: new PendingWork(circumstances.clock),
    waits: new Waits(),
    log: (level, text) => circumstances.sink(LOG.of({ level, text })),
    stateOf: <State extends BotState>(kind: StateKind<State>) => states.get(kind) as State,
  };
  const states = new Map(kinds.map((Kind) => [Kind, new Kind(surroundings)]));
  return surroundings;
}

/** The folder of `tas.toml`, where its paths start. */
export function projectFolderOf({ projectFolder, scriptsFolder }: Surroundings): string {
  return resolve(projectFolder ?? resolve(scriptsFolder, '..'));
}
