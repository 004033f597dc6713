import type { Expression, Foreach, Loop } from '../checker/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { meter } from '../runtime/meter.js';
import { CharSequence, type Indexed, type Value } from '../runtime/value.js';
import { compileScopeEntry, oneAfterAnother } from './blocks.js';
import { type Compiler, isIndirect } from './compiler.js';
import { Completion, type Evaluator, type Executor, type Frame } from './frame.js';
import { Operand, passes, read, Test } from './operand.js';
import { failOnNull, located, refuelAt } from './unwinding.js';

/** What ends each turn: adding to an `int` local, as `i++` does, or else a closure, or nothing. */
class Step {
  constructor(
    readonly slot: number,
    readonly amount: number,
    readonly run: Evaluator | null,
  ) {}
}

function compileStep(compiler: Compiler, steps: readonly Expression[]): Step {
  const [only] = steps;
  if (steps.length === 1 && only.kind === 'assign' && only.target.kind === 'local' && only.value.kind === 'binary') {
    const { symbol } = only.target;
    const { operator, operands, isChecked, left, right } = only.value;
    const isCounting =
      operands === 'int' && !isChecked && (operator === '+' || operator === '-') && right.kind === 'constant';
    if (isCounting && left.kind === 'local' && left.symbol === symbol && !isIndirect(symbol)) {
      return new Step(compiler.slotOf(symbol), ((operator === '+' ? 1 : -1) * (right.value as number)) | 0, null);
    }
  }
  return new Step(-1, 0, only ? oneAfterAnother(steps.map((expression) => compiler.effect(expression))) : null);
}

function advance(step: Step, frame: Frame): void {
  if (step.slot >= 0) frame[step.slot] = ((frame[step.slot] as number) + step.amount) | 0;
  else if (step.run !== null) step.run(frame);
}

function compileCondition(compiler: Compiler, { locals, condition }: Loop): Test {
  const entry = compileScopeEntry(compiler, locals).map(({ run }) => run);
  if (entry.length === 0) return compiler.test(condition);
  return Test.of(Operand.computed(oneAfterAnother([...entry, compiler.value(condition)]) as Evaluator<boolean>));
}

function loop(
  condition: Test,
  testsFirst: boolean,
  body: Evaluator,
  canJump: boolean,
  step: Step,
  location: Location,
): Evaluator<Completion> {
  return (frame) => {
    for (let isFirst = !testsFirst; isFirst || passes(condition, frame); isFirst = false) {
      if (--meter.fuel < 0) refuelAt(location);
      const completion = body(frame);
      if (canJump) {
        if (completion === Completion.Break) break;
        if (completion === Completion.Return) return completion;
      }
      advance(step, frame);
    }
    return Completion.Normal;
  };
}

export function compileLoop(compiler: Compiler, node: Loop): Executor {
  const condition = compileCondition(compiler, node);
  const { canJump, run: body } = compiler.statement(node.body);
  const run = loop(condition, node.testsFirst, body, canJump, compileStep(compiler, node.steps), compiler.locate(node));
  return { canJump, run } as Executor;
}

function walk(
  collection: Operand<Iterable<Value> | null>,
  slot: number,
  body: Evaluator,
  canJump: boolean,
  location: Location,
): Evaluator<Completion> {
  const byIterator = (items: Iterable<Value>, frame: Frame): Completion => {
    for (const item of items) {
      if (--meter.fuel < 0) meter.refuel();
      frame[slot] = item;
      const completion = body(frame);
      if (!canJump) continue;
      if (completion === Completion.Break) break;
      if (completion === Completion.Return) return completion;
    }
    return Completion.Normal;
  };
  return (frame) => {
    const held = read(collection, frame) ?? failOnNull(location);
    // A `string[]` can pass for a sequence of `IEnumerable<char>`, whose items are then bare strings.
    const source: Iterable<Value> = typeof held === 'string' ? new CharSequence(held) : held;
    try {
      const list = 'checkVersion' in source ? (source as Iterable<Value> & Indexed) : undefined;
      if (!list && !Array.isArray(source)) return byIterator(source, frame);
      const items = list ? list.items : (source as Value[]);
      const version = list ? list.version : 0;
      for (let index = 0; index < items.length; index++) {
        if (--meter.fuel < 0) meter.refuel();
        frame[slot] = items[index];
        const completion = body(frame);
        if (canJump) {
          if (completion === Completion.Break) break;
          if (completion === Completion.Return) return completion;
        }
        list?.checkVersion(version);
      }
      return Completion.Normal;
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

export function compileForeach(compiler: Compiler, node: Foreach): Executor {
  const collection = compiler.operand<Iterable<Value> | null>(node.collection);
  const { canJump, run: body } = compiler.statement(node.body);
  const run = walk(collection, compiler.slotOf(node.item), body, canJump, compiler.locate(node.collection));
  return { canJump, run } as Executor;
}
