import type { Foreach, Labeled, Loop } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { meter } from '../runtime/meter.js';
import { afterCleanUp } from '../runtime/steps.js';
import { CharSequence, type Indexed, type Value } from '../runtime/value.js';
import type { Compiler } from './basics/compiler.js';
import { BREAK, CONTINUE, type Evaluator, type Frame } from './basics/frame.js';
import { directSlot, incrementIn, numberIn } from './basics/operands.js';
import { failOnNull, located, refuelAt } from './basics/unwinding.js';
import { compileEffect, compileScopeEntry, inSequence } from './blocks.js';

function loop(
  condition: Evaluator,
  testsFirst: boolean,
  body: Evaluator,
  ending: Evaluator | undefined,
  location: Location,
): Evaluator {
  return (frame) => {
    for (let isFirst = !testsFirst; isFirst || condition(frame) === true; isFirst = false) {
      if (--meter.fuel < 0) refuelAt(location);
      const result = body(frame);
      if (typeof result === 'symbol' && result !== CONTINUE) return result === BREAK ? null : result;
      if (ending !== undefined) ending(frame);
    }
    return null;
  };
}

/** `for (…; i < end; i += by)`, where `end` is worked out on each turn unless it is a constant. */
function countedLoop(
  slot: number,
  end: Evaluator<number> | number,
  by: number,
  body: Evaluator,
  location: Location,
): Evaluator {
  return (frame) => {
    while ((frame[slot] as number) < (typeof end === 'number' ? end : end(frame))) {
      if (--meter.fuel < 0) refuelAt(location);
      const result = body(frame);
      if (typeof result === 'symbol' && result !== CONTINUE) return result === BREAK ? null : result;
      frame[slot] = ((frame[slot] as number) + by) | 0;
    }
    return null;
  };
}

function asCountedLoop(compiler: Compiler, node: Loop, body: Evaluator): Evaluator | undefined {
  const { condition, steps, locals } = node;
  const counting = steps.length === 1 && locals.length === 0 ? incrementIn(compiler, steps[0]) : undefined;
  if (!counting || condition.kind !== 'binary' || condition.operands !== 'int') return undefined;
  if (directSlot(compiler, condition.left) !== counting.slot) return undefined;
  const constant = numberIn(condition.right);
  let end: Evaluator<number> | number | undefined;
  if (condition.operator === '<') end = constant ?? compiler.value<number>(condition.right);
  if (condition.operator === '<=' && constant !== undefined) end = constant + 1;
  return end === undefined ? undefined : countedLoop(counting.slot, end, counting.by, body, compiler.locate(node));
}

export function compileLoop(compiler: Compiler, node: Loop): Evaluator {
  const body = inSequence(compiler.statement(node.body));
  const counted = asCountedLoop(compiler, node, body);
  if (counted) return counted;
  const condition = inSequence([...compileScopeEntry(compiler, node.locals), compiler.value(node.condition)]);
  const ending = node.steps.flatMap((expression) => compileEffect(compiler, expression));
  return loop(
    condition,
    node.testsFirst,
    body,
    ending.length > 0 ? inSequence(ending) : undefined,
    compiler.locate(node),
  );
}

function walkByIterator(iterator: Iterator<Value>, slot: number, body: Evaluator, frame: Frame): Value {
  let result: Value = null;
  try {
    while (typeof result !== 'symbol' || result === CONTINUE) {
      const step = iterator.next();
      if (step.done) return null;
      if (--meter.fuel < 0) meter.refuel();
      frame[slot] = step.value;
      result = body(frame);
    }
  } catch (thrown) {
    throw afterCleanUp(thrown, iterator.return?.bind(iterator));
  }
  iterator.return?.();
  return result === BREAK ? null : result;
}

function walk(
  collection: Evaluator<Iterable<Value> | null>,
  slot: number,
  body: Evaluator,
  location: Location,
): Evaluator {
  return (frame) => {
    const held = collection(frame) ?? failOnNull(location);
    // A `string[]` can pass for a sequence of `IEnumerable<char>`, whose items are then bare strings.
    const source: Iterable<Value> = typeof held === 'string' ? new CharSequence(held) : held;
    try {
      const list = 'checkVersion' in source ? (source as Iterable<Value> & Indexed) : undefined;
      if (!list && !Array.isArray(source)) return walkByIterator(source[Symbol.iterator](), slot, body, frame);
      const items = list ? list.items : (source as Value[]);
      const version = list ? list.version : 0;
      for (let index = 0; index < items.length; index++) {
        if (--meter.fuel < 0) meter.refuel();
        frame[slot] = items[index];
        const result = body(frame);
        if (typeof result === 'symbol' && result !== CONTINUE) return result === BREAK ? null : result;
        list?.checkVersion(version);
      }
      return null;
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

export function compileForeach(compiler: Compiler, node: Foreach): Evaluator {
  const collection = compiler.value<Iterable<Value> | null>(node.collection);
  return walk(
    collection,
    compiler.slotOf(node.item),
    inSequence(compiler.statement(node.body)),
    compiler.locate(node.collection),
  );
}

/** The section that goes on after one that gave this, or undefined for a jump that leaves them all. */
export function sectionAfter(
  labels: Labeled['labels'],
  index: number,
  result: Value,
  location: Location,
): number | undefined {
  if (typeof result !== 'symbol') return index + 1;
  if (--meter.fuel < 0) refuelAt(location);
  return labels.get(result);
}

export function compileLabeled(compiler: Compiler, node: Labeled): Evaluator {
  const sections = node.sections.map((section) => inSequence(compiler.statement(section)));
  const location = compiler.locate(node);
  return (frame) => {
    let result: Value = null;
    for (let index: number | undefined = 0; index !== undefined && index < sections.length;) {
      result = sections[index](frame);
      index = sectionAfter(node.labels, index, result, location);
    }
    return result;
  };
}
