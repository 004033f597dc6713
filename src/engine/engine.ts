// The language for embedders: one object that compiles, links and runs.
import { hasErrors } from '../diagnostics/diagnostic.js';
import { problemsIn } from '../diagnostics/problem.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { DEFAULT_LIMITS, type Environment, type Limits } from '../runtime/environment.js';
import { createStandardRegistry } from '../stdlib/standard-library.js';
import type { Registry } from '../types/registry.js';
import type { Type } from '../types/type.js';
import { findEntryPoint } from './entry-points.js';
import { GlobalSpace } from './global-space.js';
import { run } from './run.js';
import { asScriptProblem, ScriptError, type ScriptProblem } from './script-error.js';
import { Script } from './script.js';

/** By default, output and warnings go nowhere. */
export interface EngineOptions extends Partial<Omit<Environment, 'hasRoomFor' | 'secondsSpent' | 'nodeCopier'>> {
  readonly limits?: Partial<Limits>;
}

export interface LoadedScript {
  readonly warnings: readonly ScriptProblem[];
  /**
   * The script's function with a signature like `int Twice(int n)`. Each call of it is one run. Both finding and
   * calling it can throw a `ScriptError`.
   */
  entryPoint(signature: string): (...args: unknown[]) => unknown;
}

export class Engine {
  readonly #registry = createStandardRegistry().closeLibrary();
  readonly #globals = new GlobalSpace();
  readonly #scripts = new Map<string, Script>();
  readonly #environment: Environment;
  readonly #limits: Limits;

  constructor({ limits, ...environment }: EngineOptions = {}) {
    this.#environment = { now: Date.now, random: Math.random, write() {}, warn() {}, ...environment };
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
  }

  /** What its scripts can reach. It starts with the standard library. */
  get registry(): Pick<Registry, 'add' | 'extend' | 'type'> {
    return this.#registry;
  }

  /** Offers a value that scripts import with `extern`. */
  provide(name: string, type: Type, value: unknown): void {
    this.#globals.provide(name, type, value);
  }

  /** Compiles a script and gives its variables their values, or throws a `ScriptError`. It replaces one of that name. */
  load(name: string, text: string): LoadedScript {
    const file = new SourceFile(name, text);
    const script = new Script(file, this.#registry);
    const others = [...this.#scripts.values()].filter((other) => other.file.name !== name);
    const diagnostics = [...script.diagnostics, ...(this.#globals.link([script], others).get(script) ?? [])];
    if (hasErrors(diagnostics)) throw new ScriptError(problemsIn(file, diagnostics));
    this.#run(file, () => script.initialize());
    this.#scripts.set(name, script);
    return {
      warnings: problemsIn(file, diagnostics).map(asScriptProblem),
      entryPoint: (signature) => this.#entryPoint(script, signature),
    };
  }

  #entryPoint(script: Script, signature: string): (...args: unknown[]) => unknown {
    const { found, diagnostics } = findEntryPoint(script, signature);
    if (!found) throw new ScriptError(problemsIn(script.file, diagnostics));
    return (...args) => {
      if (args.length !== found.parameters.length || args.includes(undefined)) {
        throw new TypeError(`${signature} needs a value for each of its parameters, and no more.`);
      }
      return this.#run(script.file, () => script.call(found, args));
    };
  }

  #run<T>(file: SourceFile, action: () => T): T {
    const result = run(file, this.#environment, this.#limits, action);
    if (!result.ok) throw new ScriptError([result.problem]);
    return result.value;
  }
}
