import type { MemberDeclaration } from '../../types/declare.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import type { SettingGroup } from '../base/settings/setting.js';
import type { StatusBoard } from '../base/status-board.js';
import type { AnswerDeclaration } from './answers/define-answer.js';
import type { EffectDeclaration } from './effects/effect.js';
import type { Bus } from './events/bus.js';
import type { EventDeclaration } from './events/define-event.js';
import type { EventInput } from './events/event.js';
import type { ScriptKind } from './folder/script-kind.js';
import type { ParameterType, Review } from './handlers/binder.js';
import type { Switchboard } from './handlers/switchboard.js';
import type { Settings } from './runs/limits.js';
import type { StateKind, Surroundings } from './runs/surroundings.js';
import type { ScriptLoader } from './scripts/script-loader.js';
import type { ScriptStatus } from './scripts/script-status.js';
import type { EventTarget } from './server/api/event-routes.js';
import type { Site } from './server/server.js';

/** What a feature of a bot can work with. `tas run` and `tas draw` have the features, but no bot. */
export interface BotParts {
  readonly surroundings: Surroundings;
  readonly bus: Bus;
  readonly switchboard: Switchboard;
  readonly loader: ScriptLoader;
  readonly statuses: readonly ScriptStatus[];
  setEnabled(name: string, isEnabled: boolean): void;
  /** Checks an event against its declaration. A `UserError` names each wrong field. */
  validate(event: EventInput): EventInput;
  /** For what a feature has derived from `surroundings.settings`. */
  onSettingsChange(listener: () => void): void;
  onClose(cleanup: () => void): void;
}

/** What a bot with pages adds. */
export interface Serving {
  readonly surroundings: Surroundings;
  readonly bus: Bus;
  readonly board: StatusBoard;
}

/** What a live bot adds to that. */
export interface Outside extends Serving {
  readonly dataFolder: string;
  /** As the HTTP API sees it. */
  readonly bot: EventTarget;
  raise(event: EventInput): void;
  /** Whether what is happening comes of a test event. */
  isTest(): boolean;
}

/** The part of a feature that its effects play on, or are sent through. */
export interface LivePart {
  addRoutes?(site: Site): void;
  /** Before scripts load. Features start from the top down, so each is ready before those below it raise events. */
  start?(): void;
  afterLoad?(): void;
  /** Some setting has changed, perhaps none of its own. `surroundings.settings` holds the new ones already. */
  settingsChanged?(settings: Settings): void;
  /** The bot is about to stop, and this is the last moment at which an event reaches the scripts. */
  raiseHeld?(): void;
  close?(): void | Promise<void>;
}

/** All that one folder of features/ adds to a bot. */
export interface Feature {
  /** Beyond those of its services. */
  readonly types?: readonly (Type | TypeDefinition)[];
  /** Members that it gives to the types of features below it. */
  readonly addedMembers?: readonly (readonly [Type, () => readonly MemberDeclaration[]])[];
  /** By the name under which scripts import each. Its value is the bot's state of the type's class. */
  readonly services?: Readonly<Record<string, Type>>;
  readonly parameterTypes?: readonly ParameterType[];
  readonly reviews?: readonly Review[];
  readonly kinds?: readonly ScriptKind[];
  readonly events?: readonly EventDeclaration[];
  readonly effects?: readonly EffectDeclaration[];
  /** What a bot that does not reach outside can be told to answer. */
  readonly answers?: readonly AnswerDeclaration[];
  readonly settings?: readonly SettingGroup[];
  /** Each bot gets one of each. */
  readonly state?: readonly StateKind[];
  attach?(bot: BotParts): void;
  /** Its pages, for a live bot and for practice. This and `connect` import what they need only when called. */
  serve?(serving: Serving): Promise<LivePart>;
  /** Its connection, for a live bot alone. */
  connect?(outside: Outside): Promise<LivePart>;
}
