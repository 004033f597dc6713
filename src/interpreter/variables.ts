// Where a script's variables live, and how they get their first values.
import { type Container, containerOf, type FunctionCode, type VariableSymbol } from '../checker/tree/symbols.js';
import type { Variable } from '../checker/tree/tree.js';
import { ScriptException } from '../runtime/failures.js';
import { Cell, type Value } from '../runtime/value.js';
import { callDelegate, type Waiting } from '../runtime/waiting/fiber.js';
import { defaultOf } from '../types/behavior.js';
import type { Substitution, Type } from '../types/type.js';
import type { Builders, Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { defineNode, type Kit } from './basics/nodes.js';
import { Routine } from './routine.js';

const cells = new WeakMap<VariableSymbol, Cell>();

export function cellOf(variable: VariableSymbol): Cell {
  if (!cells.has(variable)) cells.set(variable, new Cell(defaultOf(variable.type)));
  return cells.get(variable) as Cell;
}

/** It keeps the place of its cause, and its hint tells the cause, since that is what must be mended. */
function failedStart({ definition }: Type, inner: ScriptException): ScriptException {
  const message = `The type initializer for '${definition.name}' threw an exception.`;
  const cause = `${inner.ownName ?? inner.typeName}: ${inner.ownMessage ?? inner.message}`;
  const hint = inner.typeName === 'TypeInitializationException' ? inner.hint : [cause, inner.hint].join(' ').trim();
  const { location, stack } = inner;
  return Object.assign(new ScriptException('TypeInitializationException', message), { inner, hint, location, stack });
}

/** The static fields of a class, for one set of type arguments. */
class Statics {
  hasStarted = false;
  readonly #cells = new Map<VariableSymbol, Cell>();

  constructor(readonly type: Type) {}

  cellOf(variable: VariableSymbol): Cell {
    const cell = this.#cells.get(variable) ?? new Cell(defaultOf(variable.type.substitute(this.type.substitution)));
    this.#cells.set(variable, cell);
    return cell;
  }

  start(builders: Builders, { initializers }: Container): void {
    this.hasStarted = true;
    try {
      for (const step of initializers) {
        if (!('kind' in step)) runCode(builders, step, this.type.substitution);
        else if (step.initializer)
          this.cellOf(step).value = runCode(builders, step.initializer, this.type.substitution);
      }
    } catch (thrown) {
      // Half-made statics must not pass for whole ones in a later run.
      this.hasStarted = false;
      throw thrown instanceof ScriptException ? failedStart(this.type, thrown) : thrown;
    }
  }
}

const statics = new WeakMap<Type, Statics>();

function staticsOf({ erased }: Type): Statics {
  if (!statics.has(erased)) statics.set(erased, new Statics(erased));
  return statics.get(erased) as Statics;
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

/** Builds a use of a variable's cell, and makes sure that the variable has its first value before it. */
export function usingCell<T>(compiler: Compiler, node: Variable, build: (cell: Cell) => Evaluator<T>): Evaluator<T> {
  const { symbol } = node;
  if (symbol.container.type) {
    const owner = compiler.resolve(node.owner ?? symbol.container.type);
    return afterClassStart(compiler, owner, build(staticsOf(owner).cellOf(symbol)));
  }
  const use = build(cellOf(symbol));
  if (!awaited.has(symbol)) return use;
  return (frame) => {
    awaited.get(symbol)?.();
    return use(frame);
  };
}

function runCode(builders: Builders, code: FunctionCode, substitution: Substitution = new Map()): Value {
  return Routine.of(builders, code, substitution).asDelegate([])();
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

const afterStart = defineNode(
  <T>(_kit: Kit, state: Statics, start: () => void, use: Evaluator<T>): Evaluator<T> =>
    (frame) => {
      if (!state.hasStarted) start();
      return use(frame);
    },
);

/** As in C#, a class's static fields get their values just before their first use. */
export function afterClassStart<T>({ builders }: Compiler, type: Type, use: Evaluator<T>): Evaluator<T> {
  const container = containerOf(type);
  if (!container || container.initializers.length === 0) return use;
  const state = staticsOf(type);
  return afterStart(state, () => state.start(builders, container), use);
}
