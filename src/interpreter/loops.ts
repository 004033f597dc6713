import type { Foreach, Loop } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { meter } from '../runtime/meter.js';
import { CharSequence, type Indexed, type Value } from '../runtime/value.js';
import type { Compiler } from './basics/compiler.js';
import { CONTINUE, type Evaluator, type Frame, RETURN } from './basics/frame.js';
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
      if (typeof result === 'symbol' && result !== CONTINUE) return result === RETURN ? result : null;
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
      if (typeof result === 'symbol' && result !== CONTINUE) return result === RETURN ? result : null;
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

function walkByIterator(items: Iterable<Value>, slot: number, body: Evaluator, frame: Frame): Value {
  for (const item of items) {
    if (--meter.fuel < 0) meter.refuel();
    frame[slot] = item;
    const result = body(frame);
    if (typeof result === 'symbol' && result !== CONTINUE) return result === RETURN ? result : null;
  }
  return null;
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
      if (!list && !Array.isArray(source)) return walkByIterator(source, slot, body, frame);
      const items = list ? list.items : (source as Value[]);
      const version = list ? list.version : 0;
      for (let index = 0; index < items.length; index++) {
        if (--meter.fuel < 0) meter.refuel();
        frame[slot] = items[index];
        const result = body(frame);
        if (typeof result === 'symbol' && result !== CONTINUE) return result === RETURN ? result : null;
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
