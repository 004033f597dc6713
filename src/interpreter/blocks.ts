import type { LocalSymbol } from '../checker/tree/symbols.js';
import type { Block, Expression, If } from '../checker/tree/tree.js';
import type { Value } from '../runtime/value.js';
import { ScriptTask } from '../runtime/waiting/task.js';
import { defaultOf } from '../types/behavior.js';
import { resultTypeOf } from '../types/task-types.js';
import type { Compiler } from './basics/compiler.js';
import { type Evaluator, type Frame, nothing, type Steps } from './basics/frame.js';
import { always, inSlot, intoSlot } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import { withoutRetyping } from './basics/operands.js';

const twoSteps = defineNode((_kit, first: Evaluator, second: Evaluator) => (frame: Frame) => {
  const result = first(frame);
  return typeof result === 'symbol' ? result : second(frame);
});

const fourSteps = defineNode(
  (_kit, first: Evaluator, second: Evaluator, third: Evaluator, fourth: Evaluator | undefined) => (frame: Frame) => {
    let result = first(frame);
    if (typeof result === 'symbol') return result;
    result = second(frame);
    if (typeof result === 'symbol') return result;
    result = third(frame);
    return fourth === undefined || typeof result === 'symbol' ? result : fourth(frame);
  },
);

/** Gives the jump that cuts it short, or else the last one's value. Each step has a call of its own, to be inlined. */
export function inSequence(steps: Steps): Evaluator {
  const [first = nothing, second, third, fourth] = steps;
  if (!second) return first;
  if (!third) return twoSteps(first, second);
  if (steps.length <= 4) return fourSteps(first, second, third, fourth);
  const groups: Evaluator[] = [];
  for (let start = 0; start < steps.length; start += 4) groups.push(inSequence(steps.slice(start, start + 4)));
  return inSequence(groups);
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

const newCell = defineNode(
  ({ Cell }, value: Evaluator) =>
    (frame: Frame) =>
      new Cell(value(frame)),
);

/** Gives a parameter that a closure captures a cell of its own. */
export const intoCell = (slot: number): Evaluator => intoSlot(slot, newCell(inSlot(slot)));

/** A captured variable gets a new cell each time its scope is entered, so each closure keeps its own. */
export function compileScopeEntry(compiler: Compiler, locals: readonly LocalSymbol[]): Steps {
  return locals
    .filter(({ isCaptured, needsDefault }) => isCaptured || needsDefault)
    .map((symbol): Evaluator => {
      const value = always(defaultOf(compiler.resolve(symbol.type)));
      return intoSlot(compiler.slotOf(symbol), symbol.isCaptured ? newCell(value) : value);
    });
}

/** Blocks inside a block join it, since their variables have slots of their own anyway. */
export function compileBlock(compiler: Compiler, { locals, statements }: Block): Steps {
  return [...compileScopeEntry(compiler, locals), ...statements.flatMap((inner) => compiler.statement(inner))];
}

export const choose = defineNode(
  (_kit, condition: Evaluator, whenTrue: Evaluator, whenFalse: Evaluator): Evaluator =>
    (frame) =>
      condition(frame) === true ? whenTrue(frame) : whenFalse(frame),
);

const when = defineNode(
  (_kit, condition: Evaluator, then: Evaluator): Evaluator =>
    (frame) =>
      condition(frame) === true ? then(frame) : null,
);

export function compileIf(compiler: Compiler, node: If): Evaluator {
  const [condition, then] = [compiler.value(node.condition), inSequence(compiler.statement(node.then))];
  return node.otherwise
    ? choose(condition, then, inSequence(compiler.statement(node.otherwise)))
    : when(condition, then);
}
