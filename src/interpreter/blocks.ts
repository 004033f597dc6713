import type { LocalSymbol } from '../checker/tree/symbols.js';
import type { Block, Expression, If } from '../checker/tree/tree.js';
import { Cell, type Value } from '../runtime/value.js';
import { ScriptTask } from '../runtime/waiting/task.js';
import { defaultOf } from '../types/behavior.js';
import { resultTypeOf } from '../types/task-types.js';
import type { Compiler } from './basics/compiler.js';
import { type Evaluator, nothing, type Steps } from './basics/frame.js';
import { withoutRetyping } from './basics/operands.js';

/** Gives the jump that cuts it short, or else the last one's value. */
export function inSequence(steps: Steps): Evaluator {
  return steps.length > 4 ? inLoop(steps, steps.length - 1) : inLine(steps[0], steps[1], steps[2], steps[3]);
}

/** Each step has a call of its own here, which V8 can inline. */
function inLine(first = nothing, second?: Evaluator, third?: Evaluator, fourth?: Evaluator): Evaluator {
  if (!second) return first;
  if (!third) {
    return (frame) => {
      const result = first(frame);
      return typeof result === 'symbol' ? result : second(frame);
    };
  }
  return (frame) => {
    let result = first(frame);
    if (typeof result === 'symbol') return result;
    result = second(frame);
    if (typeof result === 'symbol') return result;
    result = third(frame);
    return fourth === undefined || typeof result === 'symbol' ? result : fourth(frame);
  };
}

function inLoop(steps: Steps, last: number): Evaluator {
  return (frame) => {
    for (let index = 0; index < last; index++) {
      const result = steps[index](frame);
      if (typeof result === 'symbol') return result;
    }
    return steps[last](frame);
  };
}

export const dropsTask = ({ kind, type }: Expression): boolean => kind !== 'assign' && resultTypeOf(type) !== undefined;

/** Nothing can await it now, so its failure need not wait to be reported. */
export function abandonTask(task: Value): void {
  if (task instanceof ScriptTask) task.isAbandoned = true;
}

/** The steps of an expression whose value nothing uses. */
export function compileEffect(compiler: Compiler, written: Expression): Steps {
  const node = withoutRetyping(written);
  if (node.kind === 'sequence') return [...node.steps, node.result].flatMap((step) => compileEffect(compiler, step));
  if (node.kind === 'constant' || node.kind === 'local') return [];
  const effect = compiler.effect(node);
  return [dropsTask(node) ? (frame) => abandonTask(effect(frame)) : effect];
}

/** A captured variable gets a new cell each time its scope is entered, so each closure keeps its own. */
export function compileScopeEntry(compiler: Compiler, locals: readonly LocalSymbol[]): Steps {
  return locals
    .filter(({ isCaptured, needsDefault }) => isCaptured || needsDefault)
    .map((symbol): Evaluator => {
      const slot = compiler.slotOf(symbol);
      const value = defaultOf(compiler.resolve(symbol.type));
      return symbol.isCaptured ? (frame) => (frame[slot] = new Cell(value)) : (frame) => (frame[slot] = value);
    });
}

/** Blocks inside a block join it, since their variables have slots of their own anyway. */
export function compileBlock(compiler: Compiler, { locals, statements }: Block): Steps {
  return [...compileScopeEntry(compiler, locals), ...statements.flatMap((inner) => compiler.statement(inner))];
}

export function choose(condition: Evaluator, whenTrue: Evaluator, whenFalse: Evaluator): Evaluator {
  return (frame) => (condition(frame) === true ? whenTrue(frame) : whenFalse(frame));
}

function branch(condition: Evaluator, then: Evaluator, otherwise: Evaluator | undefined): Evaluator {
  if (!otherwise) return (frame) => (condition(frame) === true ? then(frame) : null);
  return (frame) => (condition(frame) === true ? then(frame) : otherwise(frame));
}

export function compileIf(compiler: Compiler, { condition, then, otherwise }: If): Evaluator {
  return branch(
    compiler.value(condition),
    inSequence(compiler.statement(then)),
    otherwise && inSequence(compiler.statement(otherwise)),
  );
}
