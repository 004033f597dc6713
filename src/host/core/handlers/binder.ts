import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { findEntryPoint } from '../../../engine/entry-points.js';
import type { GlobalSpace } from '../../../engine/global-space.js';
import type { Script } from '../../../engine/script.js';
import type { Handler, Trigger } from './handler.js';

/** Gathers a script's handlers, and the mistakes in its entry points. */
export class Binder {
  readonly handlers: Handler[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly script: Script,
    readonly globals: GlobalSpace,
  ) {}

  /** Another, whose findings are not reported. */
  trial(): Binder {
    return new Binder(this.script, this.globals);
  }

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
  /** What a script of this name answers, which is known even if it is broken. */
  triggerOf?(name: string): Trigger;
  bind(binder: Binder, name: string): void;
}
