import type { Foreach, Labeled, Loop } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { meter } from '../runtime/meter.js';
import type { Indexed, Items, Value } from '../runtime/value.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { defineNode, Warmth } from './basics/nodes.js';
import type { LoopParts } from './basics/resumable-nodes.js';
import { refuelAt } from './basics/unwinding.js';
import { compileEffect, compileScopeEntry, inSequence } from './blocks.js';

const loop = defineNode(
  (
    { BREAK, CONTINUE, meter, refuelAt },
    { condition, body, ending, location }: LoopParts,
    testsFirst: boolean,
  ): Evaluator =>
    (frame) => {
      for (let isFirst = !testsFirst; isFirst || condition(frame) === true; isFirst = false) {
        if (--meter.fuel < 0) refuelAt(location);
        const result = body(frame);
        if (typeof result === 'symbol' && result !== CONTINUE) return result === BREAK ? null : result;
        ending(frame);
      }
      return null;
    },
);

function compileParts(compiler: Compiler, node: Loop): LoopParts {
  return {
    condition: inSequence([...compileScopeEntry(compiler, node.locals), compiler.value(node.condition)]),
    body: inSequence(compiler.statement(node.body)),
    ending: inSequence(node.steps.flatMap((expression) => compileEffect(compiler, expression))),
    location: compiler.locate(node),
  };
}

/** The jump by which a loop leaves for its rebuilt form, after its test and before its body. */
const REBUILT = Symbol('rebuilt');

export function compileLoop(compiler: Compiler, node: Loop): Evaluator {
  const [parts, warmth] = [compileParts(compiler, node), Warmth.start()];
  if (!warmth) return loop(parts, node.testsFirst);
  let hot: { readonly whole: Evaluator; readonly fromBody: Evaluator } | undefined;
  const rebuild = (): typeof hot => {
    const hotParts = compileParts(compiler, node);
    return { whole: loop(hotParts, node.testsFirst), fromBody: loop(hotParts, false) };
  };
  const body: Evaluator = (frame) => {
    if (!hot && warmth.isDue()) hot = warmth.rebuild(rebuild);
    return hot ? REBUILT : parts.body(frame);
  };
  const cold = loop({ ...parts, body }, node.testsFirst);
  return (frame) => {
    const result = (hot?.whole ?? cold)(frame);
    return hot && result === REBUILT ? hot.fromBody(frame) : result;
  };
}

type Walk = (source: Items, frame: Frame) => Value;

const walkByIterator = defineNode(
  ({ BREAK, CONTINUE, afterCleanUp, iteratorOf, meter }, slot: number, body: Evaluator): Walk =>
    (source, frame) => {
      const iterator = iteratorOf(source);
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
    },
);

const walk = defineNode(
  (
    { BREAK, CONTINUE, failOnNull, located, meter },
    collection: Evaluator<Items | null>,
    slot: number,
    body: Evaluator,
    location: Location,
    otherwise: Walk,
  ): Evaluator =>
    (frame) => {
      const source = collection(frame) ?? failOnNull(location);
      try {
        const list = (source as Items & Indexed).checkVersion === undefined ? undefined : (source as Items & Indexed);
        if (!list && !Array.isArray(source)) return otherwise(source, frame);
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
    },
);

export function compileForeach(compiler: Compiler, node: Foreach): Evaluator {
  const [slot, location] = [compiler.slotOf(node.item), compiler.locate(node.collection)];
  const compileBody = (): Evaluator => inSequence(compiler.statement(node.body));
  const walkWith = (body: Evaluator): Evaluator =>
    walk(compiler.value(node.collection), slot, body, location, walkByIterator(slot, body));
  const [coldBody, warmth] = [compileBody(), Warmth.start()];
  if (!warmth) return walkWith(coldBody);
  let hot: { readonly whole: Evaluator; readonly body: Evaluator } | undefined;
  const rebuild = (): typeof hot => {
    const body = compileBody();
    return { whole: walkWith(body), body };
  };
  // A walk that is under way keeps its place, and only changes its body.
  const cold = walkWith((frame) => {
    if (!hot && warmth.isDue()) hot = warmth.rebuild(rebuild);
    return hot ? hot.body(frame) : coldBody(frame);
  });
  return (frame) => (hot ? hot.whole(frame) : cold(frame));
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
