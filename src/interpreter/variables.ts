// Where a script's variables live, and how they get their first values.
import type { Container, FunctionCode, VariableSymbol } from '../checker/tree/symbols.js';
import { Cell, type Value } from '../runtime/value.js';
import { callDelegate, type Waiting } from '../runtime/waiting/fiber.js';
import { defaultOf } from '../types/behavior.js';
import type { Builders, Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { Routine } from './routine.js';

const cells = new WeakMap<VariableSymbol, Cell>();

export function cellOf(variable: VariableSymbol): Cell {
  if (!cells.has(variable)) cells.set(variable, new Cell(defaultOf(variable.type)));
  return cells.get(variable) as Cell;
}

/** Must come before any code that names the variable runs. */
export function useCell(variable: VariableSymbol, cell: Cell): void {
  cells.set(variable, cell);
}

const awaited = new WeakMap<VariableSymbol, () => void>();

/** `fetch` gives an imported variable its first value. Pass none once that is done. */
export function awaitValue(variable: VariableSymbol, fetch: (() => void) | undefined): void {
  if (fetch) awaited.set(variable, fetch);
  else awaited.delete(variable);
}

/** Makes sure that a variable has its first value before a use. */
export function onceReady<T>(compiler: Compiler, variable: VariableSymbol, use: Evaluator<T>): Evaluator<T> {
  if (!awaited.has(variable)) return afterClassStart(compiler, variable.container, use);
  return (frame) => {
    awaited.get(variable)?.();
    return use(frame);
  };
}

function runCode(builders: Builders, code: FunctionCode): Value {
  return Routine.of(builders, code, new Map()).asDelegate([])();
}

/** As `runInitializer`, for an entry of the REPL, which can wait. */
export function* runInitializerInTurn(builders: Builders, step: Container['initializers'][number]): Waiting<void> {
  const code = 'kind' in step ? step.initializer : step;
  if (!code) return;
  const value = yield* callDelegate(Routine.of(builders, code, new Map()).asDelegate([]));
  if ('kind' in step) cellOf(step).value = value;
}

export function runInitializer(builders: Builders, step: Container['initializers'][number]): void {
  if (!('kind' in step)) runCode(builders, step);
  else if (step.initializer) cellOf(step).value = runCode(builders, step.initializer);
}

const hasClassStart = (container: Container): boolean =>
  container.type !== undefined && container.initializers.length > 0;

const startedClasses = new WeakMap<Container, { hasStarted: boolean }>();

/** As in C#, a class's static fields get their values just before their first use. */
export function afterClassStart<T>({ builders }: Compiler, container: Container, use: Evaluator<T>): Evaluator<T> {
  if (!hasClassStart(container)) return use;
  const state = startedClasses.get(container) ?? { hasStarted: false };
  startedClasses.set(container, state);
  return (frame) => {
    if (state.hasStarted) return use(frame);
    state.hasStarted = true;
    try {
      for (const step of container.initializers) runInitializer(builders, step);
    } catch (thrown) {
      // Half-made statics must not pass for whole ones in a later run.
      state.hasStarted = false;
      throw thrown;
    }
    return use(frame);
  };
}
