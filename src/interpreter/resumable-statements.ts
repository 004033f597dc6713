// The statements around a wait. Each mirrors its plain form, and all beside the way to a wait keeps that.
import { assign, block, evaluate, temporary } from '../checker/tree/build.js';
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
import { ScriptException } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { iteratorOf } from '../runtime/steps.js';
import type { Items, Value } from '../runtime/value.js';
import type { Compiler } from './basics/compiler.js';
import { BREAK, CONTINUE, RESULT_SLOT, type Resumable, RETURN } from './basics/frame.js';
import { failOnNull, located, refuelAt } from './basics/unwinding.js';
import { compileEffect, compileScopeEntry, inSequence } from './blocks.js';
import { catcherOf, compileFilter } from './exceptions.js';
import { type IteratorWalk, resumableYield, walkBehind } from './iterators.js';
import { sectionAfter } from './loops.js';
import {
  afterPlain,
  resumableChoice,
  resumableEffect,
  resumableSequence,
  resumableValue,
  withoutWaits,
} from './resumable-expressions.js';

const endsLoop = (result: Value): boolean => typeof result === 'symbol' && result !== CONTINUE;

function resumableBlock(compiler: Compiler, { locals, statements }: Block): Resumable {
  const steps: Resumable[] = [];
  const plain = [...compileScopeEntry(compiler, locals)];
  for (const statement of statements) {
    if (canWait(statement, compiler.code)) {
      const before = plain.splice(0);
      const waiting = resumableStatement(compiler, statement);
      steps.push(before.length > 0 ? afterPlain(inSequence(before), waiting) : waiting);
    } else for (const step of compiler.statement(statement)) plain.push(step);
  }
  if (plain.length > 0) steps.push(withoutWaits(inSequence(plain)));
  return resumableSequence(steps);
}

/** The usual loop around a wait, whose head has none. */
function loopWithPlainHead(compiler: Compiler, node: Loop): Resumable {
  const condition = inSequence([...compileScopeEntry(compiler, node.locals), compiler.value(node.condition)]);
  const ending = inSequence(node.steps.flatMap((step) => compileEffect(compiler, step)));
  const [body, location] = [resumableStatement(compiler, node.body), compiler.locate(node)];
  return function* (frame) {
    for (let isFirst = !node.testsFirst; isFirst || condition(frame) === true; isFirst = false) {
      if (--meter.fuel < 0) refuelAt(location);
      const result = yield* body(frame);
      if (endsLoop(result)) return result === BREAK ? null : result;
      ending(frame);
    }
    return null;
  };
}

function resumableLoop(compiler: Compiler, node: Loop): Resumable {
  if (![node.condition, ...node.steps].some((part) => canWait(part, compiler.code)))
    return loopWithPlainHead(compiler, node);
  const enter = inSequence(compileScopeEntry(compiler, node.locals));
  const [condition, body] = [resumableValue(compiler, node.condition), resumableStatement(compiler, node.body)];
  const ending = resumableStatement(compiler, block(node.steps.map(evaluate)));
  const location = compiler.locate(node);
  return function* (frame) {
    for (let isTested = node.testsFirst; ; isTested = true) {
      if (isTested) enter(frame);
      if (isTested && (yield* condition(frame)) !== true) return null;
      if (--meter.fuel < 0) refuelAt(location);
      const result = yield* body(frame);
      if (endsLoop(result)) return result === BREAK ? null : result;
      yield* ending(frame);
    }
  };
}

function resumableForeach(compiler: Compiler, node: Foreach): Resumable {
  const [collection, body] = [resumableValue(compiler, node.collection), resumableStatement(compiler, node.body)];
  const [slot, location] = [compiler.slotOf(node.item), compiler.locate(node.collection)];
  const mayBlock = waitsItself(node, compiler.code);
  return function* (frame) {
    const iterator = iteratorOf(((yield* collection(frame)) ?? failOnNull(location)) as Items);
    let walk: IteratorWalk | undefined;
    let result: Value = null;
    let exception: ScriptException | undefined;
    try {
      if (mayBlock) walk = walkBehind(iterator);
      while (!endsLoop(result)) {
        const step = walk ? { done: !(yield* walk.moveNextInTurn()), value: walk.current } : iterator.next();
        if (step.done) return null;
        meter.tick();
        frame[slot] = step.value;
        result = yield* body(frame);
      }
    } catch (thrown) {
      const failure = located(thrown, location);
      if (!(failure instanceof ScriptException)) throw failure;
      exception = failure;
    }
    try {
      if (walk) yield* walk.disposeInTurn();
      else iterator.return?.();
    } catch (thrown) {
      throw located(thrown, location);
    }
    if (exception) throw exception;
    return result === BREAK ? null : result;
  };
}

function resumableLabeled(compiler: Compiler, node: Labeled): Resumable {
  const sections = node.sections.map((section) => resumableStatement(compiler, section));
  const location = compiler.locate(node);
  return function* (frame) {
    let result: Value = null;
    for (let index: number | undefined = 0; index !== undefined && index < sections.length;) {
      result = yield* sections[index](frame);
      index = sectionAfter(node.labels, index, result, location);
    }
    return result;
  };
}

function resumableSwitch(compiler: Compiler, node: Switch): Resumable {
  const sections = node.sections.map((section) => resumableStatement(compiler, section));
  const cases = node.cases.map(({ test, section }) => ({
    test: resumableValue(compiler, test),
    body: sections[section],
  }));
  return function* (frame) {
    for (const { test, body } of cases) {
      if ((yield* test(frame)) !== true) continue;
      const jump = yield* body(frame);
      return jump === BREAK ? null : jump;
    }
    return null;
  };
}

function resumableTry(compiler: Compiler, node: Try): Resumable {
  const body = resumableStatement(compiler, node.body);
  const handlers = node.catches.map((clause) => ({
    takes: compileFilter(compiler, clause),
    body: resumableStatement(compiler, clause.body),
  }));
  const guarded: Resumable = function* (frame) {
    try {
      return yield* body(frame);
    } catch (thrown) {
      return yield* catcherOf(thrown, handlers, frame)(frame);
    }
  };
  if (!node.finally) return guarded;
  const cleanUp = resumableStatement(compiler, node.finally);
  return function* (frame) {
    let result: Value;
    try {
      result = yield* guarded(frame);
    } catch (thrown) {
      if (thrown instanceof ScriptException) yield* cleanUp(frame);
      throw thrown;
    }
    yield* cleanUp(frame);
    return result;
  };
}

function resumableReturn(compiler: Compiler, returned: Expression): Resumable {
  const value = resumableValue(compiler, returned);
  return function* (frame) {
    frame[RESULT_SLOT] = yield* value(frame);
    return RETURN;
  };
}

function resumableYieldOf(compiler: Compiler, value: Expression): Resumable {
  if (!canWait(value, compiler.code)) return resumableYield(compiler.value(value));
  const item = temporary(value.type, value.span);
  return resumableSequence([resumableEffect(compiler, assign(item, value)), resumableYield(compiler.value(item))]);
}

export function resumableStatement(compiler: Compiler, node: Statement): Resumable {
  if (!canWait(node, compiler.code)) return withoutWaits(inSequence(compiler.statement(node)));
  switch (node.kind) {
    case 'block':
      return resumableBlock(compiler, node);
    case 'evaluate':
      return resumableEffect(compiler, node.expression);
    case 'if': {
      const [then, otherwise] = [node.then, node.otherwise ?? block([])].map((branch) =>
        resumableStatement(compiler, branch),
      );
      return resumableChoice(compiler, node.condition, then, otherwise);
    }
    case 'loop':
      return resumableLoop(compiler, node);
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
