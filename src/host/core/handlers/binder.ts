import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Problem } from '../../../diagnostics/problem.js';
import { findEntryPoint } from '../../../engine/entry-points.js';
import type { GlobalSpace } from '../../../engine/global-space.js';
import type { Script } from '../../../engine/script.js';
import type { Value } from '../../../runtime/value.js';
import type { Match } from '../../../stdlib/regex/match.js';
import type { Registry } from '../../../types/registry.js';
import type { Type } from '../../../types/type.js';
import type { BusEvent } from '../events/event.js';
import type { KnownEvents } from '../events/known-events.js';
import type { Owner } from '../runs/owner.js';
import type { Run } from '../runs/run.js';
import type { Surroundings } from '../runs/surroundings.js';
import type { Handler, Trigger } from './handler.js';
import type { WordReader } from './read-text.js';

export type Filler = (event: BusEvent, run: Run, match?: Match) => Value;

/** Why a parameter cannot be filled, and what to try. */
export type Objection = readonly [reason: string, hint: string];

/** A type that a handler can take. If a command's word can name one too, only the first such parameter is filled. */
export interface ParameterType {
  readonly type: Type;
  fillerFor(triggers: readonly Trigger[], events: KnownEvents): Filler | Objection;
  readonly word?: WordReader;
}

/** Looks through a checked script for what only a feature knows to be a mistake. */
export type Review = (script: Script) => Diagnostic[];

/** What scripts are compiled against. */
export interface Library {
  readonly registry: Registry;
  readonly globals: GlobalSpace;
  readonly events: KnownEvents;
  readonly parameterTypes: readonly ParameterType[];
  readonly reviews: readonly Review[];
  /** Those of the bot that will run them. Absent where scripts are only checked. */
  readonly surroundings?: Surroundings;
}

/** Gathers a script's handlers, and the mistakes in its entry points. */
export class Binder {
  readonly handlers: Handler[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Those that lie in another file, as in tas.toml. */
  readonly problems: Problem[] = [];
  /** Called outside any run, once the handlers are in service. */
  onLoad: ((owner: Owner) => void) | undefined;

  constructor(
    readonly script: Script,
    readonly library: Library,
  ) {}

  /** Another, whose findings are not reported. */
  trial(): Binder {
    return new Binder(this.script, this.library);
  }

  entryPoint(signature: string, options?: { readonly isOptional: boolean }): FunctionSymbol | undefined {
    const { found, diagnostics } = findEntryPoint(this.script, signature, { ...options, mayWait: true });
    this.diagnostics.push(...diagnostics);
    return found;
  }
}
