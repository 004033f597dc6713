import { type CheckedScript, type CheckOptions, checkScript } from '../checker/check-script.js';
import type { FunctionSymbol } from '../checker/tree/symbols.js';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { entryInto } from '../interpreter/functions.js';
import { Initialization } from '../interpreter/initialization.js';
import { parseScript } from '../parser/parse.js';
import type { Value } from '../runtime/value.js';
import { callWaiting } from '../runtime/waiting/waits.js';
import { VoidType } from '../types/core-types.js';
import type { Registry } from '../types/registry.js';

/** One compiled script with its own variables. Compile the file again for a second, separate copy. */
export class Script {
  /** Errors and warnings, in the order of the text. Those about other scripts come from `GlobalSpace.link`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly checked: CheckedScript;
  readonly initialization: Initialization;

  constructor(
    readonly file: SourceFile,
    readonly registry: Registry,
    options: CheckOptions = {},
  ) {
    const parsed = parseScript(file.text, { interactive: options.isInteractive });
    this.checked = checkScript(file, parsed, { registry, entryInto }, options);
    this.diagnostics = [...parsed.diagnostics, ...this.checked.diagnostics].sort((a, b) => a.span.start - b.span.start);
    this.initialization = new Initialization(this.checked);
  }

  get hasErrors(): boolean {
    return hasErrors(this.diagnostics);
  }

  /** The functions at its top level. */
  get functions(): readonly FunctionSymbol[] {
    return this.checked.functions;
  }

  /** Gives its variables their first values. Call it once, inside a run, after linking. */
  initialize(): void {
    this.#refuseErrors();
    this.initialization.finish();
  }

  /** Calls one of its functions, inside a run. The arguments must be of the parameters' types. */
  call(target: FunctionSymbol, args: readonly Value[]): Value {
    this.#refuseErrors();
    const result = entryInto(target)(...args);
    return target.returnType === VoidType ? undefined : result;
  }

  /** The same for a function that may wait. `then` gets its result, inside the run in which that is known. */
  start(target: FunctionSymbol, args: readonly Value[], then?: (result: Value) => void): void {
    this.#refuseErrors();
    callWaiting(entryInto(target), args, then);
  }

  #refuseErrors(): void {
    if (this.hasErrors) throw new Error(`${this.file.name} has errors, so it cannot run.`);
  }
}
