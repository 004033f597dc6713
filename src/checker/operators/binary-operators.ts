import { certainFix, remove } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { isComparison, type Operator } from '../../runtime/arithmetic.js';
import { BoolType, CharType, IntType, orNull, StringType } from '../../types/core-types.js';
import { operatorName } from '../../types/members.js';
import { isPolymorphic, isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { operandsFix } from '../advice/comparison-advice.js';
import { plainArgument } from '../calls/calls.js';
import { buildCall, choose } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert, mayBe } from '../conversions/conversions.js';
import { warnOfMissingAwait } from '../conversions/missing-await.js';
import { areTuplesOfOneSize, converts, plainTypesOf } from '../fitting/convertibility.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { warnOfAssignedCondition } from '../lints/likely-slips.js';
import { warnOfUnfitText } from '../lints/unfit-text.js';
import { memberLevels } from '../names/member-lookup.js';
import { candidatesIn } from '../names/members.js';
import * as build from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, isBroken, NoType, NullType } from '../tree/placeholder-types.js';
import type { Expression, TextPart } from '../tree/tree.js';
import { builtInOperator, isShift, operate, type Operation, underlyingOf } from './built-in-operators.js';
import { delegateOperator } from './delegate-operators.js';
import { asTextValue, concatenate } from './literals.js';

/** An operator that the type of an operand declares, like `DateTime`'s `-`. */
export function declaredOperator(
  context: Context,
  symbol: string,
  operands: readonly Operand[],
  span: Span,
): Expression | undefined {
  const name = operatorName(symbol);
  const levels = operands.flatMap(({ type }) => (type.numeric ? [] : memberLevels(context, type, name)));
  const candidates = [...new Map(levels.map((level) => [level.owner, level])).values()].flatMap(candidatesIn);
  if (candidates.length === 0) return undefined;
  const receiverType = operands[0].type;
  const group: MethodGroup = { kind: 'methods', name, span, levels: [candidates], receiverType, typeArguments: [] };
  const [chosen] = choose(context.registry, group, operands.map(plainArgument)).best;
  return chosen && buildCall(context, group, chosen, span);
}

const isOfOwnType = (operand: Operand): boolean =>
  operand.kind !== 'flexible' && operand.type.definition.options.scriptClass !== undefined;

function areTuplesEqual(context: Context, { left, right, span }: Operation): Expression | undefined {
  const steps: Expression[] = [];
  const [a, b] = [build.evaluateOnce(left, steps), build.evaluateOnce(right, steps)];
  const tests = a.type.typeArguments.map((_, index) =>
    tryOperator(context, { operator: '==', left: build.item(a, index), right: build.item(b, index), span }),
  );
  return tests.every((test) => test !== undefined) ? build.sequence(steps, build.allOf(tests, span)) : undefined;
}

function areEqual(context: Context, equality: Operation): Expression | undefined {
  const { left, right, span } = equality;
  if (left.type === NullType || right.type === NullType) return operate(context, equality, 'plain');
  if (areTuplesOfOneSize(left.type, right.type)) return areTuplesEqual(context, equality);
  const record = [left.type, right.type].find((type) => {
    return type.definition.options.isRecord && isSubtype(left.type, type) && isSubtype(right.type, type);
  });
  if (record) return build.intrinsic('equals', BoolType, [build.retype(left, record), right], span);
  if (!left.type.isReferenceType || !right.type.isReferenceType || !mayBe(left.type, right.type)) return undefined;
  return operate(context, equality, 'plain');
}

/** With `bool?`, `false & null` is false and `true | null` is true. */
function threeValuedLogic(operator: '&' | '|', a: Expression, b: Expression): Expression {
  const type = orNull(BoolType);
  const decisive = build.constant(type, operator === '|', a.span);
  const isDecided = build.shortCircuit('or', build.areIdentical(a, decisive), build.areIdentical(b, decisive));
  const otherwise = build.conditional(build.isNull(a), build.retype(a, type), build.retype(b, type));
  return build.conditional(isDecided, decisive, otherwise);
}

/** The type that a plain `null` has as an operand. */
function typeOfNull(operator: Operator, other: Expression): Type {
  const underlying = underlyingOf(other.type.nonNullable);
  if (underlying && operator === '+') return orNull(underlying);
  // Between two nulls, these could also be the operators of `string` or `bool`.
  const isAmbiguous = ['+', '&', '|', '^'].includes(operator);
  return orNull(isShift(operator) || (other.type === NullType && !isAmbiguous) ? IntType : other.type);
}

/** The operator of the types inside `T?` operands, with C#'s rules for null. */
function liftedOperator(context: Context, { operator, left, right, span }: Operation): Expression | undefined {
  const steps: Expression[] = [];
  const [a, b] = [left, right].map((operand, index) => {
    const other = index === 0 ? right : left;
    const typed = operand.type === NullType ? build.retype(operand, typeOfNull(operator, other)) : operand;
    if (typed.type.kind !== 'nullable') return build.evaluateOnce(typed, steps);
    // Even a constant is saved, so that nothing is worked out from a null.
    const held = build.temporary(typed.type, typed.span);
    steps.push(build.assign(held, typed));
    return held;
  });
  if (!a.type.isValueType || !b.type.isValueType) return undefined;
  const [plainA, plainB] = [a, b].map((operand) => build.retype(operand, operand.type.nonNullable));
  const inner = tryOperator(context, { operator, left: plainA, right: plainB, span });
  if (!inner) return undefined;
  if (inner.type === BoolType && (operator === '&' || operator === '|'))
    return build.sequence(steps, threeValuedLogic(operator, a, b), span);

  const isEitherNull = build.shortCircuit('or', build.isNull(a), build.isNull(b));
  const type = isComparison(operator) ? BoolType : orNull(inner.type);
  let whenNull: Expression = build.constant(type, isComparison(operator) ? false : null, span);
  if (operator === '==') whenNull = build.areIdentical(a, b);
  if (operator === '!=') whenNull = build.not(build.areIdentical(a, b));
  return build.sequence(steps, build.conditional(isEitherNull, whenNull, build.retype(inner, type)), span);
}

const partsOf = (operand: Expression): readonly TextPart[] =>
  operand.kind === 'concat' ? operand.parts : [{ value: operand }];

/** A type's own conversion to text comes before its `ToString`. */
function asJoined(context: Context, side: Expression): Expression {
  const isText = side.type.definition.options.scriptClass && converts(context.registry, side, StringType);
  if (isText) return convert(context, side, StringType);
  warnOfUnfitText(context, side);
  return side;
}

/** Undefined where the operands have no such operator. */
function tryOperator(context: Context, operation: Operation): Expression | undefined {
  const { operator, left, right, span } = operation;
  const types = [left.type, right.type];
  if (types.some(isBroken)) return build.invalid(span);
  const mayBeOwn = types.some(({ kind, definition }) => definition.options.scriptClass || kind === 'parameter');
  const own = mayBeOwn && declaredOperator(context, operator, [left, right], span);
  if (own) return own;
  if (operator === '+' && types.includes(StringType)) {
    const [start, end] = [left, right].map((side) => asJoined(context, side));
    return concatenate([...partsOf(start), { value: end }], span);
  }

  const isEquality = operator === '==' || operator === '!=';
  const hasNull = types.includes(NullType);
  if (isEquality && hasNull) {
    // A variable can hold a task that is not there yet, but a call gives one.
    const call = [left, right].find(({ kind }) => kind === 'call');
    if (call) warnOfMissingAwait(context, call, 'so this tests the task for null, and not its result');
  } else {
    const isLifted = types.some((type) => type.kind === 'nullable') || hasNull;
    if (isLifted) {
      const isText = operator === '+' && hasNull && left.type !== right.type;
      const lifted = liftedOperator(context, operation);
      return lifted ?? (isText ? concatenate([{ value: left }, { value: right }], span) : undefined);
    }
    const result = builtInOperator(context, operation) ?? declaredOperator(context, operator, [left, right], span);
    if (result || !isEquality) return result;
  }
  const equal = areEqual(context, { ...operation, operator: '==' });
  return equal && operator === '!=' ? { ...build.not(equal), span } : equal;
}

/** The operand itself, then as each plain type that it turns into. */
export function plainFormsOf(context: Context, operand: Expression): Expression[] {
  return [operand, ...plainTypesOf(context.registry, operand.type).map((type) => convert(context, operand, type))];
}

function onPlainTypes(context: Context, operation: Operation): Expression | undefined {
  for (const left of plainFormsOf(context, operation.left)) {
    for (const right of plainFormsOf(context, operation.right)) {
      const isConverted = left !== operation.left || right !== operation.right;
      const result = isConverted ? tryOperator(context, { ...operation, left, right }) : undefined;
      if (result) return result;
    }
  }
  return undefined;
}

function operatorHint(operator: Operator, left: Expression, right: Expression): string | undefined {
  const types = [left.type, right.type];
  if (types.includes(StringType) && types.includes(CharType))
    return "A `char` is in single quotes (`'a'`), and a `string` in double ones.";
  if (types.includes(StringType) && types.some(({ numeric }) => numeric))
    return 'Read the number from the text first, with `int.Parse(…)`.';
  if (types.every((type) => type === StringType) && isComparison(operator))
    return 'Put texts in order with `string.Compare(a, b)`.';
  const isBesideNumber = (name: string): boolean => String(left.type) === name && right.type.numeric !== undefined;
  if (isBesideNumber('bool') && left.kind === 'binary') return 'Compare twice, as in `1 < x && x < 5`.';
  if (isBesideNumber('DateTime')) return 'Say the unit, as in `time.AddMinutes(5)`.';
  if (isBesideNumber('TimeSpan')) return 'Say the unit, as in `span.TotalSeconds`.';
  if (types.every(({ numeric }) => numeric)) return 'Cast one side, so that both have a type that it works on.';
  if (types.some(isPolymorphic)) return 'Cast it to the type that it holds first.';
  return undefined;
}

/** When compared with a typed operand, `default` and `new()` take its type. */
function settleBeside(context: Context, operator: Operator, operand: Operand, other: Operand): Expression {
  if (operand.kind !== 'flexible') return context.requireValue(operand);
  if (operand.asFunction) return asTextValue(context, operand);
  const isCompared = (operator === '==' || operator === '!=') && other.type.kind !== 'special';
  const takesOthersType = !operand.natural && (isCompared || other.type === ErrorType);
  return takesOthersType ? convert(context, operand, other.type) : context.settle(operand);
}

export function applyOperator(
  context: Context,
  operator: Operator,
  first: Operand,
  second: Operand,
  span: Span,
): Expression {
  const onDelegates = delegateOperator(context, operator, [first, second], span);
  if (onDelegates) return onDelegates;
  // A lambda or a `[…]` takes its type from the operator's parameter.
  const sides = [first, second];
  const isOpenToOwn = sides.some(({ type }) => type === NoType) && sides.some(isOfOwnType);
  const own = isOpenToOwn && declaredOperator(context, operator, sides, span);
  if (own) return own;
  const left = settleBeside(context, operator, first, second);
  const right = settleBeside(context, operator, second, first);
  const result =
    context.at.rules.dynamic.binary(context, operator, left, right, span) ??
    tryOperator(context, { operator, left, right, span }) ??
    onPlainTypes(context, { operator, left, right, span });
  if (result) return result;
  const isOwn = [left, right].some(({ type }) => type.definition.options.isDeclaredByScript);
  if (isOwn && context.script.mayBeUnreadable('operator')) return build.invalid(span);
  const message = `\`${operator}\` does not work between ${aOrAn(left.type)} and ${aOrAn(right.type)}.`;
  return context.error('bad-operands', span, message, {
    hint: operatorHint(operator, left, right),
    fix: operandsFix(context, left, right),
  });
}

export function checkCondition(context: Context, syntax: Syntax.Expression): Expression {
  const operand = context.operand(syntax);
  if (operand.type === BoolType) warnOfAssignedCondition(context, syntax);
  const own = isOfOwnType(operand) && declaredOperator(context, 'true', [operand], syntax.span);
  return own || convert(context, operand, BoolType);
}

export function requireNullable(context: Context, operand: Expression, symbol: string): boolean {
  if (operand.type.admitsNull || operand.type === NullType || operand.type.kind === 'parameter') return true;
  if (!isBroken(operand.type)) {
    const message = `\`${symbol}\` is for values that may be null, and ${aOrAn(operand.type)} never is.`;
    const mark = { start: operand.span.end, end: operand.span.end + 1 };
    const fix = context.script.file.textOf(mark) === '?' ? certainFix('Remove the `?`', remove(mark)) : undefined;
    context.error(
      'never-null',
      operand.span,
      message,
      symbol === '?.' ? { hint: 'Use a plain `.`.', fix } : 'Leave it out.',
    );
  }
  return false;
}

function checkCoalesce(context: Context, syntax: Syntax.Binary): Expression {
  const { span } = syntax;
  const left = context.value(syntax.left);
  const right = context.operand(syntax.right);
  if (!requireNullable(context, left, '??')) return convert(context, right, ErrorType);

  const type = [left.type.nonNullable, left.type].find((candidate) => converts(context.registry, right, candidate));
  if (type && left.type !== NullType)
    return { kind: 'coalesce', type, left, right: convert(context, right, type), span };
  const fallback = context.requireValue(context.settle(right));
  const present = build.retype(left, left.type.nonNullable);
  if (!converts(context.registry, present, fallback.type)) return convert(context, fallback, left.type.nonNullable);
  const widened = convert(context, left, orNull(fallback.type));
  return { kind: 'coalesce', type: fallback.type, left: widened, right: fallback, span };
}

/** `a && b` is `a` if its `operator false` says so, and otherwise `a & b`. */
function ownShortCircuit(
  context: Context,
  operator: '&&' | '||',
  sides: readonly Expression[],
  span: Span,
): Expression | undefined {
  if (!sides.some(isOfOwnType)) return undefined;
  const [first, second] = sides;
  const type = declaredOperator(context, operator[0], sides, span)?.type;
  if (!type || !converts(context.registry, first, type)) return undefined;
  const steps: Expression[] = [];
  const left = build.evaluateOnce(convert(context, first, type), steps);
  const isDecided = declaredOperator(context, operator === '&&' ? 'false' : 'true', [left], span);
  const both = declaredOperator(context, operator[0], [left, second], span);
  return isDecided && both && build.sequence(steps, build.conditional(isDecided, left, both), span);
}

export function checkBinary(context: Context, syntax: Syntax.Binary): Expression {
  const { operator, span } = syntax;
  if (operator === '??') return checkCoalesce(context, syntax);
  if (operator !== '&&' && operator !== '||') {
    return applyOperator(context, operator, context.operand(syntax.left), context.operand(syntax.right), span);
  }
  const sides = [syntax.left, syntax.right].map((side) => context.settle(context.operand(side)));
  const own = ownShortCircuit(context, operator, sides, span);
  if (own) return own;
  const [left, right] = sides.map((side) => convert(context, side, BoolType));
  if (left.type !== BoolType || right.type !== BoolType) return build.invalid(span);
  return build.shortCircuit(operator === '&&' ? 'and' : 'or', left, right, span);
}
