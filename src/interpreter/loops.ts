import type { Foreach, Loop } from '../checker/tree.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { compileScopeEntry, jumping, oneAfterAnother, plain } from './blocks.js';
import type { Compiler } from './compiler.js';
import { Completion, type Evaluator, type Executor } from './frame.js';
import { failOnNull, located, refuelAt } from './unwinding.js';

export function compileLoop(compiler: Compiler, node: Loop): Executor {
  const location = compiler.locate(node);
  const entry = compileScopeEntry(compiler, node.locals).map(({ run }) => run);
  const condition = oneAfterAnother([...entry, compiler.value(node.condition)]) as Evaluator<boolean>;
  const { canJump, run: body } = compiler.statement(node.body);
  const step = oneAfterAnother(node.steps.map((expression) => compiler.effect(expression)));
  const { testsFirst } = node;

  if (!canJump) {
    return plain((frame) => {
      if (testsFirst && !condition(frame)) return;
      do {
        if (--meter.fuel < 0) refuelAt(location);
        body(frame);
        step(frame);
      } while (condition(frame));
    });
  }
  return jumping((frame) => {
    if (testsFirst && !condition(frame)) return Completion.Normal;
    do {
      if (--meter.fuel < 0) refuelAt(location);
      const completion = body(frame);
      if (completion === Completion.Break) break;
      if (completion === Completion.Return) return completion;
      step(frame);
    } while (condition(frame));
    return Completion.Normal;
  });
}

export function compileForeach(compiler: Compiler, node: Foreach): Executor {
  const location = compiler.locate(node.collection);
  const collection = compiler.value<Iterable<Value> | null>(node.collection);
  const slot = compiler.slotOf(node.item);
  const { canJump, run: body } = compiler.statement(node.body);

  const run: Evaluator<Completion> = (frame) => {
    const items = collection(frame) ?? failOnNull(location);
    try {
      for (const item of items) {
        if (--meter.fuel < 0) meter.refuel();
        frame[slot] = item;
        const completion = body(frame);
        if (!canJump) continue;
        if (completion === Completion.Break) break;
        if (completion === Completion.Return) return completion;
      }
    } catch (thrown) {
      throw located(thrown, location);
    }
    return Completion.Normal;
  };
  return { canJump, run };
}
