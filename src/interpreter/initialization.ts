import type { CheckedScript } from '../checker/check-script.js';
import type { Container, VariableSymbol } from '../checker/tree/symbols.js';
import type { Cell, Value } from '../runtime/value.js';
import type { Waiting } from '../runtime/waiting/fiber.js';
import { BUILDERS } from './functions.js';
import { awaitValue, cellOf, runInitializer, runInitializerInTurn, useCell } from './variables.js';

type Step = Container['initializers'][number];

/** A variable that several scripts see. */
export interface SharedVariable {
  readonly cell: Cell;
  hasValue: boolean;
  /** The declaration whose initialiser is to give it its first value. */
  source?: { readonly initialization: Initialization; readonly variable: VariableSymbol };
}

/**
 * Gives a script's variables their first values, in the order of the text. A script that imports a global first takes
 * the declaring script as far as that global. On that way, the declaring script fetches only the imports that it uses,
 * so the order in which scripts load makes no difference even if they import from each other.
 */
export class Initialization {
  readonly #steps: Container['initializers'];
  readonly #shared = new Map<VariableSymbol, SharedVariable>();
  readonly #adjusters = new Map<VariableSymbol, (initial: Value) => Value>();
  #next = 0;
  #hasStarted = false;
  #failure: { readonly thrown: unknown } | undefined;

  constructor(script: CheckedScript) {
    this.#steps = script.scope.container.initializers;
  }

  share(variable: VariableSymbol, shared: SharedVariable): void {
    useCell(variable, shared.cell);
    this.#shared.set(variable, shared);
  }

  /** Lets the host replace a variable's first value, before any later initialiser reads it. */
  adjust(variable: VariableSymbol, adjuster: (initial: Value) => Value): void {
    this.#adjusters.set(variable, adjuster);
  }

  finish(): void {
    for (const variable of this.#shared.keys()) this.#fetch(variable);
    this.#advanceTo(this.#steps.length);
    if (this.#failure) throw this.#failure.thrown;
  }

  /** As `finish`, for an entry of the REPL, whose steps can wait. */
  *finishInTurn(): Waiting<void> {
    for (const variable of this.#shared.keys()) this.#fetch(variable);
    while (!this.#failure && this.#next < this.#steps.length) {
      const step = this.#steps[this.#next++];
      if (this.#isDue(step)) yield* runInitializerInTurn(BUILDERS, step);
      this.#afterStep(step);
    }
    if (this.#failure) throw this.#failure.thrown;
  }

  #advanceTo(end: number): void {
    try {
      this.#awaitImports();
      while (!this.#failure && this.#next < end) this.#take(this.#steps[this.#next++]);
    } catch (thrown) {
      // Kept for this script's own `finish`, since the run may be that of a script which only imports from it.
      this.#failure = { thrown };
    }
  }

  #awaitImports(): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    for (const [variable, { source }] of this.#shared) {
      if (source && source.initialization !== this) awaitValue(variable, () => this.#fetch(variable));
    }
  }

  #fetch(imported: VariableSymbol): void {
    const source = this.#shared.get(imported)?.source;
    if (source && source.initialization !== this) {
      const { initialization, variable } = source;
      initialization.#advanceTo(initialization.#steps.indexOf(variable) + 1);
    }
    awaitValue(imported, undefined);
  }

  #take(step: Step): void {
    if (this.#isDue(step)) runInitializer(BUILDERS, step);
    this.#afterStep(step);
  }

  /** A shared variable gets its first value from one declaration alone. */
  #isDue(step: Step): boolean {
    const shared = 'kind' in step ? this.#shared.get(step) : undefined;
    return !shared || shared.source?.variable === step;
  }

  #afterStep(step: Step): void {
    const shared = 'kind' in step ? this.#shared.get(step) : undefined;
    if (shared && !this.#isDue(step)) {
      shared.hasValue ||= !shared.source && 'sharing' in step && step.sharing === 'global';
      return;
    }
    if ('kind' in step) {
      const adjuster = this.#adjusters.get(step);
      if (adjuster) cellOf(step).value = adjuster(cellOf(step).value);
    }
    if (shared) Object.assign(shared, { hasValue: true, source: undefined });
  }
}
