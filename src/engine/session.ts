import type { CheckedScript, CheckOptions } from '../checker/check-script.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { entryInto } from '../interpreter/functions.js';
import type { Value } from '../runtime/value.js';
import { callDelegate, type Waiting } from '../runtime/waiting/fiber.js';
import { VoidType } from '../types/core-types.js';
import type { Registry } from '../types/registry.js';
import type { Type } from '../types/type.js';
import type { GlobalSpace } from './global-space.js';
import { Script } from './script.js';

export interface Entry {
  readonly script: Script;
  readonly diagnostics: readonly Diagnostic[];
}

/** The state of a REPL: each entry sees what the earlier ones declared, and the host's services without `extern`. */
export class Session {
  #previous: CheckedScript | undefined;
  /** The entries that share variables, and so fix their types. */
  readonly #sharing: Script[] = [];

  constructor(
    readonly registry: Registry,
    readonly globals: GlobalSpace,
  ) {
    const imports = [...globals.provided()].map(([name, { type }]) => `extern ${type} ${name};`);
    this.#previous = this.compile(new SourceFile('services', imports.join('\n'))).script.checked;
  }

  /** How to check the next entry. */
  get checkOptions(): CheckOptions {
    return { isInteractive: true, previous: this.#previous };
  }

  /** `running` are the scripts with which it shares globals. */
  compile(file: SourceFile, running: readonly Script[] = []): Entry {
    const script = new Script(file, this.registry, this.checkOptions);
    const ofLinking = script.hasErrors ? [] : this.globals.link([script], [...running, ...this.#sharing]).get(script);
    return { script, diagnostics: [...script.diagnostics, ...(ofLinking ?? [])] };
  }

  /** Runs an entry that has no errors, and gives the value that it ends in. One that fails declares nothing. */
  *execute({ script }: Entry): Waiting<{ readonly type: Type; readonly value: Value } | undefined> {
    const { checked } = script;
    yield* script.initialization.finishInTurn();
    const value = checked.shown && (yield* callDelegate(entryInto(checked.shown)));
    this.#previous = checked;
    if (checked.variables.some(({ sharing }) => sharing)) this.#sharing.push(script);
    return checked.shown && checked.shown.type !== VoidType ? { type: checked.shown.type, value } : undefined;
  }
}
