// Calling a closure costs far more than the work in most of them, and most operands are only a variable or a
// constant. So a node reads those itself, through `read` and `passes`, which V8 inlines.
import type { ComparisonOperator } from '../parser/syntax.js';
import { Cell, type Value } from '../runtime/value.js';
import type { Evaluator, Frame } from './frame.js';

const NO_SLOT = -1;
const NO_CELL = new Cell(null);

/** A slot, a cell (a script variable, or a constant), or else a closure. */
export class Operand<T = Value> {
  private constructor(
    readonly slot: number,
    readonly cell: Cell,
    readonly run: Evaluator<T> | null,
  ) {}

  static inSlot<T>(slot: number): Operand<T> {
    return new Operand<T>(slot, NO_CELL, null);
  }

  static inCell<T>(cell: Cell): Operand<T> {
    return new Operand<T>(NO_SLOT, cell, null);
  }

  static fixed<T>(value: T): Operand<T> {
    return Operand.inCell(new Cell(value));
  }

  static computed<T>(run: Evaluator<T>): Operand<T> {
    return new Operand(NO_SLOT, NO_CELL, run);
  }

  asEvaluator(): Evaluator<T> {
    return this.run ?? ((frame) => read(this, frame));
  }
}

export const NOTHING: Operand = Operand.fixed(null);

export function read<T>(operand: Operand<T>, frame: Frame): T {
  const slot = operand.slot;
  if (slot >= 0) return frame[slot] as T;
  const run = operand.run;
  return run === null ? (operand.cell.value as T) : run(frame);
}

/** For each comparison, the outcomes that satisfy it, as bits: less is 1, equal is 2, greater is 4. */
const OUTCOMES: Readonly<Record<ComparisonOperator, number>> = { '<': 1, '==': 2, '<=': 3, '>': 4, '!=': 5, '>=': 6 };

/** A comparison of two `int`s, or else any condition. */
export class Test {
  private constructor(
    readonly outcomes: number,
    readonly left: Operand,
    readonly right: Operand,
  ) {}

  static comparing(operator: ComparisonOperator, left: Operand<number>, right: Operand<number>): Test {
    return new Test(OUTCOMES[operator], left, right);
  }

  static of(condition: Operand<boolean>): Test {
    return new Test(0, condition, NOTHING);
  }
}

export function passes(test: Test, frame: Frame): boolean {
  const left = read(test.left, frame);
  const outcomes = test.outcomes;
  if (outcomes === 0) return left === true;
  const right = read(test.right, frame);
  return (outcomes & ((left as number) < (right as number) ? 1 : left === right ? 2 : 4)) !== 0;
}
