// Patterns, reduced to tests and assignments.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { BoolType, IntType } from '../../types/core-types.js';
import { isPolymorphic, isSameType } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { plainArgument } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { requireConstant } from '../conversions/constants.js';
import { convert, mayBe } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { declareInExpression } from '../names/locals.js';
import { accessMember } from '../names/members.js';
import { asValue, meaningOf } from '../names/names.js';
import { isVar, resolveType } from '../names/type-names.js';
import { indexInto, lengthOf, sliceOf } from '../objects/indexing.js';
import { applyOperator } from '../operators/binary-operators.js';
import * as build from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';
import { takeApart } from './deconstruction.js';
import { Coverage } from './pattern-coverage.js';

interface Match {
  readonly test: Expression;
  /** The subject under the type that a passed test proves. */
  readonly narrowed: Expression;
}

const failed = (span: Span): Match => ({ test: build.invalid(span), narrowed: build.invalid(span) });

function notNull(subject: Expression): Match {
  const { type, span } = subject;
  const canBeNull = type.admitsNull || type.kind === 'parameter';
  const test = canBeNull ? build.not(build.isNull(subject)) : build.boolConstant(true, span);
  return { test, narrowed: build.retype(subject, type.nonNullable) };
}

function matchType(context: Context, subject: Expression, type: Type, span: Span): Match {
  if (isBroken(type)) return failed(span);
  if (isBroken(subject.type)) return { test: subject, narrowed: { ...subject, type } };
  if (isSameType(subject.type.nonNullable, type.nonNullable)) {
    const { test, narrowed } = notNull(subject);
    return { test, narrowed: build.retype(narrowed, type.nonNullable) };
  }
  if (!mayBe(subject.type.nonNullable, type.nonNullable)) {
    context.error('impossible-pattern', span, `This is ${aOrAn(subject.type)}, which can never be ${aOrAn(type)}.`);
  }
  return {
    test: { kind: 'is', type: BoolType, operand: subject, tested: type, span },
    narrowed: { kind: 'convert', how: 'cast', type: type.nonNullable, operand: subject, span },
  };
}

function compareWith(
  context: Context,
  subject: Expression,
  operator: Syntax.ComparisonOperator,
  written: Expression,
): Match {
  const { span } = written;
  const hint = 'To compare with a variable, use `==`, or `when` in a `switch`.';
  const value = requireConstant(context, written, 'A value to match', hint);
  if (!value || isBroken(subject.type)) return failed(span);
  if (value.value === null && operator === '==') {
    if (subject.type.kind !== 'parameter') convert(context, value, subject.type);
    return { test: build.isNull(subject), narrowed: subject };
  }
  const isOpen = isPolymorphic(subject.type) || subject.type.kind === 'parameter';
  const needsTest = isOpen || subject.type.kind === 'nullable';
  const type = isOpen ? value.type : subject.type.nonNullable;
  const typed = needsTest ? matchType(context, subject, type, span) : undefined;
  const narrowed = typed?.narrowed ?? subject;
  const converted = convert(context, value, type);
  const isNaNPattern = converted.kind === 'constant' && Number.isNaN(converted.value);
  if (isNaNPattern && operator !== '==') {
    const message = 'No number is above or below `NaN`.';
    context.error('impossible-pattern', span, message, 'Test for it with `is double.NaN`.');
    return failed(span);
  }
  const comparison = isNaNPattern
    ? applyOperator(context, '!=', narrowed, narrowed, span)
    : applyOperator(context, operator, narrowed, converted, span);
  return { test: typed ? build.shortCircuit('and', typed.test, comparison) : comparison, narrowed };
}

function matchConstant(context: Context, subject: Expression, { value }: Syntax.ConstantPattern): Match {
  const meaning = meaningOf(context, value);
  if (meaning.kind === 'type') return matchType(context, subject, meaning.type, value.span);
  return compareWith(context, subject, '==', asValue(context, meaning));
}

/** Works a part out once, and matches it. */
function matchPart(context: Context, part: Expression, pattern: Syntax.Pattern, steps: Expression[] = []): Expression {
  if (pattern.kind === 'discard') return build.sequence(steps, build.boolConstant(true, pattern.span));
  const saved = build.evaluateOnce(part, steps);
  return build.sequence(steps, checkPattern(context, saved, pattern));
}

function matchProperty(
  context: Context,
  subject: Expression,
  [name, ...rest]: readonly Syntax.Name[],
  pattern: Syntax.Pattern,
): Expression {
  const value = asValue(context, accessMember(context, subject.type, subject, { name, span: name.span }));
  if (rest.length === 0) return matchPart(context, value, pattern);
  const steps: Expression[] = [];
  const { test, narrowed } = notNull(build.evaluateOnce(value, steps));
  return build.sequence(steps, build.shortCircuit('and', test, matchProperty(context, narrowed, rest, pattern)));
}

function bind(context: Context, name: Syntax.Name | undefined, value: Expression): Expression[] {
  if (!name) return [];
  const assignment = build.assign(declareInExpression(context, name, value.type), value);
  return [build.sequence([assignment], build.boolConstant(true, name.span))];
}

function matchShape(context: Context, subject: Expression, pattern: Syntax.ShapePattern): Match {
  const { type, positional, properties = [], name, span } = pattern;
  let match = notNull(subject);
  if (type && isVar(type)) match = { test: build.boolConstant(true, span), narrowed: subject };
  else if (type) match = matchType(context, subject, resolveType(context, type), type.span);

  const { narrowed } = match;
  const tests = [match.test];
  if (positional) {
    const steps: Expression[] = [];
    const parts = takeApart(context, narrowed, positional.length, steps, span);
    const matches = positional.map((part, index) => matchPart(context, parts[index], part));
    tests.push(build.sequence(steps, build.allOf(matches, span)));
  }
  tests.push(...properties.map((property) => matchProperty(context, narrowed, property.path, property.pattern)));
  return { test: build.allOf([...tests, ...bind(context, name, narrowed)], span), narrowed };
}

function matchList(context: Context, subject: Expression, { elements, name, span }: Syntax.ListPattern): Match {
  const { test, narrowed } = notNull(subject);
  const sliceAt = elements.findIndex(({ kind }) => kind === 'slice');
  if (sliceAt !== elements.findLastIndex(({ kind }) => kind === 'slice'))
    context.error('bad-pattern', span, 'A list pattern can have only one `..`.');
  const steps: Expression[] = [];
  const length = build.evaluateOnce(lengthOf(context, narrowed, span), steps);
  const list = length.type === IntType ? narrowed : build.invalid(span);
  const fixedCount = build.intConstant(elements.length - (sliceAt < 0 ? 0 : 1), span);

  const matches = elements.map((element, index) => {
    const fromStart = build.intConstant(index, element.span);
    if (element.kind === 'slice') {
      if (!element.pattern) return build.boolConstant(true, span);
      const slice = sliceOf(context, list, fromStart, build.intOperation('-', length, fixedCount), element.span);
      return matchPart(context, slice, element.pattern);
    }
    const isFromEnd = sliceAt >= 0 && index > sliceAt;
    const position = isFromEnd
      ? build.intOperation('-', length, build.intConstant(elements.length - index, span))
      : fromStart;
    return matchPart(context, indexInto(context, list, [plainArgument(position)], element.span), element);
  });
  const lengthTest = applyOperator(context, sliceAt < 0 ? '==' : '>=', length, fixedCount, span);
  const isLongEnough = build.sequence(steps, lengthTest);
  return { test: build.allOf([test, isLongEnough, ...matches, ...bind(context, name, narrowed)], span), narrowed };
}

function match(context: Context, subject: Expression, pattern: Syntax.Pattern): Match {
  switch (pattern.kind) {
    case 'constant':
      return matchConstant(context, subject, pattern);
    case 'relational':
      return compareWith(context, subject, pattern.operator, context.value(pattern.value));
    case 'shape':
      return matchShape(context, subject, pattern);
    case 'list':
      return matchList(context, subject, pattern);
    case 'discard':
      return { test: build.boolConstant(true, pattern.span), narrowed: subject };
    case 'not':
      return { test: build.not(checkPattern(context, subject, pattern.pattern)), narrowed: subject };
    case 'and': {
      const left = match(context, subject, pattern.left);
      const right = match(context, left.narrowed, pattern.right);
      return { test: build.shortCircuit('and', left.test, right.test), narrowed: right.narrowed };
    }
    case 'or': {
      const [left, right] = [pattern.left, pattern.right].map((side) => match(context, subject, side));
      const narrowed = left.narrowed.type === right.narrowed.type ? left.narrowed : subject;
      return { test: build.shortCircuit('or', left.test, right.test), narrowed };
    }
    case 'invalid':
      return failed(pattern.span);
  }
}

/** The test for a subject that is safe to read many times. It also sets the pattern's variables. */
export function checkPattern(context: Context, subject: Expression, pattern: Syntax.Pattern): Expression {
  return match(context, subject, pattern).test;
}

/** Even a constant subject is saved, so that only the patterns decide whether a test is constant. */
export function saveSubject(context: Context, syntax: Syntax.Expression, steps: Expression[]): Expression {
  const value = context.value(syntax);
  if (isBroken(value.type)) return value;
  const saved = build.temporary(value.type, value.span);
  steps.push(build.assign(saved, value));
  return saved;
}

export function reportIfImpossible(context: Context, subject: Expression, test: Expression, span: Span): boolean {
  if (isBroken(subject.type) || !new Coverage(subject).isUnreachable(test)) return false;
  const hint = 'Check its bounds, and whether an `and` should be `or`.';
  context.error('impossible-pattern', span, `No \`${subject.type}\` can match ${context.quote(span)}.`, hint);
  return true;
}

/** The type of a plain `x is T`, which C# allows even where it is never true. */
function plainTypeIn(context: Context, pattern: Syntax.Pattern): Type | undefined {
  // The pattern is checked in full afterwards, so its mistakes are not reported here.
  const quiet = context.with({ diagnostics: [] });
  if (pattern.kind === 'constant' && (pattern.value.kind === 'name' || pattern.value.kind === 'member')) {
    const meaning = meaningOf(quiet, pattern.value);
    return meaning.kind === 'type' ? meaning.type : undefined;
  }
  if (pattern.kind !== 'shape' || pattern.name || pattern.positional || pattern.properties) return undefined;
  return pattern.type && resolveType(quiet, pattern.type);
}

export function checkIs(context: Context, { operand, pattern, span }: Syntax.Is): Expression {
  const steps: Expression[] = [];
  const subject = saveSubject(context, operand, steps);
  const type = plainTypeIn(context, pattern);
  if (type && !isBroken(type) && !isBroken(subject.type) && !mayBe(subject.type.nonNullable, type.nonNullable)) {
    context.warn('impossible-pattern', span, `This is ${aOrAn(subject.type)}, which can never be ${aOrAn(type)}.`);
    return build.sequence(steps, build.boolConstant(false, span), span);
  }
  const test = checkPattern(context, subject, pattern);
  reportIfImpossible(context, subject, test, pattern.span);
  return build.sequence(steps, build.retype(test, BoolType), span);
}
