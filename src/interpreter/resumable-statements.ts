// The statements around a wait. Each mirrors its plain form, and all beside the way to a wait keeps that.
import { block, evaluate } from '../checker/tree/build.js';
import { canWait, waitsItself } from '../checker/tree/can-wait.js';
import type {
  Block,
  Expression,
  Foreach,
  Labeled,
  Loop,
  Return,
  Statement,
  Switch,
  Try,
} from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import { iteratorOf } from '../runtime/steps.js';
import type { Items, Value } from '../runtime/value.js';
import type { Waiting } from '../runtime/waiting/fiber.js';
import type { Compiler } from './basics/compiler.js';
import {
  BREAK,
  type Evaluator,
  type Frame,
  nothing,
  RESULT_SLOT,
  type Resumable,
  RETURN,
  SUSPENDED,
} from './basics/frame.js';
import { always, inSlot } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import {
  driving,
  locating,
  type LoopParts,
  resumableFinally,
  resumableLoop,
  resumableSequence,
  resumableStore,
} from './basics/resumable-nodes.js';
import { failOnNull } from './basics/unwinding.js';
import { compileScopeEntry, inSequence } from './blocks.js';
import { catcherOf, compileFilter } from './exceptions.js';
import { type IteratorWalk, resumableYield, walkBehind } from './iterators.js';
import { sectionAfter } from './loops.js';
import { resumableEffect, resumableIf, resumableValue } from './resumable-expressions.js';
import { compileChoice, NO_SECTION } from './switch.js';

function resumableBlock(compiler: Compiler, { locals, statements }: Block): Resumable {
  const steps: Resumable[] = [];
  const plain = [...compileScopeEntry(compiler, locals)];
  const endPlainSteps = (): void => void (plain.length > 0 && steps.push(inSequence(plain.splice(0))));
  for (const statement of statements) {
    if (canWait(statement, compiler.code)) {
      endPlainSteps();
      steps.push(resumableStatement(compiler, statement));
    } else for (const step of compiler.statement(statement)) plain.push(step);
  }
  endPlainSteps();
  return resumableSequence(compiler, steps);
}

function resumableLoopOf(compiler: Compiler, node: Loop): Resumable {
  const test = [...compileScopeEntry(compiler, node.locals), resumableValue(compiler, node.condition)];
  const parts: LoopParts = {
    condition: resumableSequence(compiler, test),
    body: resumableStatement(compiler, node.body),
    ending: resumableStatement(compiler, block(node.steps.map(evaluate))),
    location: compiler.locate(node),
  };
  return resumableLoop(compiler.newSlot(), parts, node.testsFirst ? 'condition' : 'body');
}

/** Puts the iterator's next item in its slot, or lets go of an iterator that has ended. */
const nextItem = defineNode(({ located }, source: number, item: number, location: Location) => (frame: Frame) => {
  try {
    const step = (frame[source] as Iterator<Value>).next();
    if (step.done) frame[source] = null;
    else frame[item] = step.value;
    return !step.done;
  } catch (thrown) {
    throw located(thrown, location);
  }
});

/** How a `foreach` goes on and how it ends, for the iterator in a slot. */
function compileWalk(compiler: Compiler, node: Foreach, source: number): { next: Resumable; close: Resumable } {
  const [item, location] = [compiler.slotOf(node.item), compiler.locate(node.collection)];
  const next = nextItem(source, item, location);
  const close: Evaluator = (frame) => (frame[source] as Iterator<Value> | null)?.return?.();
  if (!waitsItself(node, compiler.code)) return { next, close: locating(close, location) };

  const walkIn = (frame: Frame): IteratorWalk | undefined => walkBehind(frame[source] as Iterator<Value>);
  function* nextInTurn(frame: Frame): Waiting {
    const walk = walkIn(frame);
    if (!walk) return next(frame);
    const hasItem = yield* walk.moveNextInTurn();
    if (hasItem) frame[item] = walk.current;
    return hasItem;
  }
  function* closeInTurn(frame: Frame): Waiting {
    const walk = walkIn(frame);
    return walk ? yield* walk.disposeInTurn() : close(frame);
  }
  const inTurn = (start: Evaluator<Waiting>): Resumable => locating(driving(compiler, start), location);
  return { next: inTurn(nextInTurn), close: inTurn(closeInTurn) };
}

function resumableForeach(compiler: Compiler, node: Foreach): Resumable {
  const [source, location] = [compiler.newSlot(), compiler.locate(node.collection)];
  const collect = resumableStore(source, resumableValue(compiler, node.collection));
  const open: Evaluator = (frame) => (frame[source] = iteratorOf((frame[source] ?? failOnNull(location)) as Items));
  const { next, close } = compileWalk(compiler, node, source);
  const parts = { condition: next, body: resumableStatement(compiler, node.body), ending: nothing, location };
  const walk = resumableFinally(compiler.newSlot(), resumableLoop(compiler.newSlot(), parts, 'condition'), close);
  // As few nodes as can be stand above `next`, since each takes stack for every iterator that is nested in it.
  return resumableSequence(compiler, [resumableSequence(compiler, [collect, locating(open, location)]), walk]);
}

function resumableLabeled(compiler: Compiler, node: Labeled): Resumable {
  const sections = node.sections.map((section) => resumableStatement(compiler, section));
  const [slot, location] = [compiler.newSlot(), compiler.locate(node)];
  return (frame) => {
    let index: number | undefined = (frame[slot] as number | null) ?? 0;
    let result: Value = null;
    frame[slot] = null;
    while (index !== undefined && index < sections.length) {
      result = sections[index](frame);
      if (result === SUSPENDED) frame[slot] = index;
      index = sectionAfter(node.labels, index, result, location);
    }
    return result;
  };
}

function resumableSectionChoice(compiler: Compiler, node: Switch): Resumable {
  if (!node.cases.some(({ test }) => canWait(test, compiler.code))) return compileChoice(compiler, node);
  return node.cases.reduceRight<Resumable>(
    (later, { test, section }) => resumableIf(compiler, test, always(section), later),
    always(NO_SECTION),
  );
}

function resumableSwitch(compiler: Compiler, node: Switch): Resumable {
  const sections = node.sections.map((section) => resumableStatement(compiler, section));
  const chosen = compiler.newSlot();
  const runSection: Resumable = (frame) => {
    const jump = frame[chosen] === NO_SECTION ? null : sections[frame[chosen] as number](frame);
    return jump === BREAK ? null : jump;
  };
  return resumableSequence(compiler, [resumableStore(chosen, resumableSectionChoice(compiler, node)), runSection]);
}

function resumableCatches(compiler: Compiler, node: Try): Resumable {
  const body = resumableStatement(compiler, node.body);
  if (node.catches.length === 0) return body;
  const handlers = node.catches.map((clause) => ({
    takes: compileFilter(compiler, clause),
    body: resumableStatement(compiler, clause.body),
  }));
  const slot = compiler.newSlot();
  return (frame) => {
    let handler = frame[slot] as Resumable | null;
    frame[slot] = null;
    try {
      if (handler === null) return body(frame);
    } catch (thrown) {
      handler = catcherOf(thrown, handlers, frame);
    }
    const result = handler(frame);
    if (result === SUSPENDED) frame[slot] = handler;
    return result;
  };
}

function resumableTry(compiler: Compiler, node: Try): Resumable {
  const guarded = resumableCatches(compiler, node);
  return node.finally
    ? resumableFinally(compiler.newSlot(), guarded, resumableStatement(compiler, node.finally))
    : guarded;
}

function resumableReturn(compiler: Compiler, value: Expression): Resumable {
  // The store is all that can be suspended, so a plain sequence finds its way back there.
  return inSequence([resumableStore(RESULT_SLOT, resumableValue(compiler, value)), always(RETURN)]);
}

function resumableYieldOf(compiler: Compiler, value: Expression): Resumable {
  const yielding = (item: Evaluator): Resumable => resumableYield(compiler.newSlot(), compiler.signalSlot, item);
  if (!canWait(value, compiler.code)) return yielding(compiler.value(value));
  const saved = compiler.newSlot();
  return resumableSequence(compiler, [resumableStore(saved, resumableValue(compiler, value)), yielding(inSlot(saved))]);
}

export function resumableStatement(compiler: Compiler, node: Statement): Resumable {
  if (!canWait(node, compiler.code)) return inSequence(compiler.statement(node));
  switch (node.kind) {
    case 'block':
      return resumableBlock(compiler, node);
    case 'evaluate':
      return resumableEffect(compiler, node.expression);
    case 'if': {
      const [then, otherwise] = [node.then, node.otherwise ?? block([])].map((branch) =>
        resumableStatement(compiler, branch),
      );
      return resumableIf(compiler, node.condition, then, otherwise);
    }
    case 'loop':
      return resumableLoopOf(compiler, node);
    case 'foreach':
      return resumableForeach(compiler, node);
    case 'switch':
      return resumableSwitch(compiler, node);
    case 'labeled':
      return resumableLabeled(compiler, node);
    case 'yield':
      return resumableYieldOf(compiler, node.value);
    case 'try':
      return resumableTry(compiler, node);
    default:
      return resumableReturn(compiler, (node as Return).value as Expression);
  }
}
