// What the live bot and the practice process tell each other.
import type { ParameterDescription } from '../../../core/parameters/describe.js';
import type { Settings } from '../../../core/runs/limits.js';
import type { BotView, FeedLine } from './messages.js';
import type { TestOrder } from './test-messages.js';

/** All that practice is given of the live bot. It holds no secret. */
export interface PracticeSetup {
  readonly scriptsFolder: string;
  readonly settings: Settings;
  readonly databasePath: string;
  readonly studioPort: number | undefined;
}

/** `start` comes first. They are obeyed in order. */
export type Order =
  | { readonly type: 'start'; readonly setup: PracticeSetup }
  | { readonly type: 'ask'; readonly id: number; readonly name: string; readonly input: unknown }
  /** The studio has written a script, or else tas.toml. */
  | { readonly type: 'reload'; readonly savedName: string | undefined }
  | { readonly type: 'settings'; readonly settings: Settings }
  | { readonly type: 'stop' };

/** In place of all orders, for a process that only runs tests. */
export interface TestingOrder {
  readonly type: 'test';
  readonly order: TestOrder;
}

export interface ParameterDefault extends Pick<ParameterDescription, 'name' | 'type' | 'default'> {
  readonly script: string;
}

/** What the overview needs of the sandbox. */
export interface PracticeState {
  readonly view: BotView;
  readonly defaults: readonly ParameterDefault[];
}

/** Each travels as JSON text. */
export type Report =
  | { readonly type: 'state'; readonly state: PracticeState }
  | { readonly type: 'lines'; readonly lines: readonly FeedLine[] }
  | { readonly type: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly type: 'refusal'; readonly id: number; readonly message: string; readonly isUsers: boolean };
