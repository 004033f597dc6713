import type { FunctionSymbol } from '../../checker/symbols.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findEntryPoint } from '../../engine/entry-points.js';
import type { Script } from '../../engine/script.js';
import type { Subscription } from '../events/bus.js';
import type { BusEvent } from '../events/event.js';
import type { Run } from '../runs/run.js';

/** A script's answer to some events. */
export interface Handler extends Pick<Subscription, 'pattern' | 'key' | 'priority'> {
  /** Asked once for each event, before a run starts. */
  accepts?(event: BusEvent): boolean;
  /** Called inside a run of its own. */
  handle(event: BusEvent, run: Run): void;
}

/** Gathers a script's handlers, and the mistakes in its entry points. */
export class Binder {
  readonly handlers: Handler[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly script: Script) {}

  entryPoint(signature: string, options?: { readonly isOptional: boolean }): FunctionSymbol | undefined {
    const { found, diagnostics } = findEntryPoint(this.script, signature, options);
    this.diagnostics.push(...diagnostics);
    return found;
  }
}

/** What the scripts in one folder of a scripts folder are for. A name is a file's, in lower case, without `.tas`. */
export interface ScriptKind {
  readonly folder: string;
  /** Why nothing would run a script of this name, if that is so. */
  objectionTo?(name: string): string | undefined;
  bind(binder: Binder, name: string): void;
}
