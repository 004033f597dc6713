// An operation on a `dynamic` value is checked as the script runs, by the usual rules, for the types that its
// operands then have. Each combination of types becomes a small function, which is kept.
import type { Span } from '../../diagnostics/source-file.js';
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Delegate, Value } from '../../runtime/value.js';
import { callDelegate, type Waiting } from '../../runtime/waiting/fiber.js';
import { runtimeTypeOf, unbox } from '../../types/boxing.js';
import { ObjectType, VoidType } from '../../types/core-types.js';
import { blocking, type Body } from '../../types/declare.js';
import { dynamicBehaviorOf, DynamicType } from '../../types/dynamic.js';
import { identityOf } from '../../types/keys.js';
import type { Method } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { finishCode } from '../functions/functions.js';
import { hiddenLocal } from '../names/locals.js';
import { constant, invalid, local, sequence } from '../tree/build.js';
import { asVariable } from '../tree/dispatch.js';
import { isBroken, NullType } from '../tree/placeholder-types.js';
import { FunctionCode, type FunctionSymbol, isScriptStruct } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

export interface LateOperation {
  readonly operands: readonly Expression[];
  /** Types that the operation names. They may hold type parameters, which only a run can fill in. */
  readonly types?: readonly Type[];
  readonly resultType: Type;
  readonly span: Span;
  /** Whether what it turns out to call may wait. */
  readonly mayBlock?: boolean;
  readonly check: (context: Context, operands: Expression[], types: readonly Type[]) => Expression;
  /** Asked first, with the operands as `object`s. Undefined leaves it to `check`. */
  readonly shortcut?: (values: readonly Value[], types: readonly Type[]) => Value | undefined;
}

export const typeOfHeld = (held: Value): Type => (held === null ? NullType : runtimeTypeOf(held as NonNullable<Value>));

/** A script's struct stays in its box, so that it can be changed there. */
const asOperand = (held: Value): Value => (isScriptStruct(typeOfHeld(held)) ? asVariable(held) : unbox(held));

const CAST_HINT = 'If it is a value from JSON, cast it first, as in `(int)value` or `(string)value`.';

function build(
  outer: Context,
  operation: LateOperation,
  operandTypes: readonly Type[],
  types: readonly Type[],
): Delegate {
  const { span } = operation;
  // A home of its own, since it has long been settled which of the script's functions can wait.
  const code = new FunctionCode('dynamic', { ...outer.script, codes: [] }, span);
  const context = outer.with({ diagnostics: [], probe: undefined }).inFunction(code, ObjectType);
  code.parameters.push(
    ...operandTypes.map((type) => hiddenLocal(context, '', type, { isByReference: isScriptStruct(type) })),
  );
  const operands = code.parameters.map((symbol, index) => {
    const written = operation.operands[index].span;
    return symbol.type === NullType ? constant(NullType, null, written) : local(symbol, written);
  });
  const result = operation.check(context, operands, types);
  const mistake = context.at.diagnostics.find(({ severity }) => severity === 'error');
  if (mistake) {
    const mayNeedCast =
      mistake.code !== 'unknown-member' && operandTypes.some((type) => dynamicBehaviorOf(type)?.convert);
    fail('RuntimeBinderException', mistake.message, mayNeedCast ? CAST_HINT : mistake.hint);
  }
  const nothing = constant(NullType, null, span);
  const value = result.type === VoidType ? sequence([result], nothing) : result;
  const isBoxed = operation.resultType === DynamicType;
  finishCode(context, [{ kind: 'return', value: isBoxed ? convert(context, value, ObjectType) : value }]);
  return context.script.entryInto(symbolOf(code), new Map());
}

function symbolOf(code: FunctionCode): FunctionSymbol {
  return { ...methodOf(0, ObjectType), code, span: code.span, attributes: [] };
}

function methodOf(parameterCount: number, returnType: Type, native?: Body): Method {
  const parameters = Array.from({ length: parameterCount }, () => ({ name: 'value', type: ObjectType }));
  return {
    kind: 'method',
    name: 'dynamic',
    doc: '',
    isStatic: true,
    typeParameters: [],
    parameters,
    returnType,
    native,
  };
}

/** It takes the operands, and then the types. */
export function lateMethod(context: Context, operation: LateOperation): Method {
  const { operands, types = [], resultType, shortcut } = operation;
  const built = new Map<string, Delegate>();
  const functionFor = (values: readonly Value[], named: readonly Type[]): Delegate => {
    const operandTypes = values.map(typeOfHeld);
    const key = [...operandTypes, ...named].map(identityOf).join();
    meter.tick(operands.length);
    if (!built.has(key)) built.set(key, build(context, operation, operandTypes, named));
    return built.get(key) as Delegate;
  };
  const split = (args: Value[]): [Value[], Type[]] => [
    args.slice(0, operands.length),
    args.slice(operands.length) as Type[],
  ];
  const run = (...args: Value[]): Value => {
    const [values, named] = split(args);
    const quick = shortcut?.(values, named);
    return quick === undefined ? functionFor(values, named)(...values.map(asOperand)) : quick;
  };
  const runInTurn = (...args: Value[]): Waiting => {
    const [values, named] = split(args);
    return callDelegate(functionFor(values, named), ...values.map(asOperand));
  };
  return methodOf(operands.length + types.length, resultType, operation.mayBlock ? blocking(runInTurn) : run);
}

export function lateArguments(context: Context, { operands, types = [], span }: LateOperation): Expression[] {
  const type = context.registry.libraryType('Type');
  return [
    ...operands.map((operand) => convert(context, operand, ObjectType)),
    ...types.map((subject): Expression => ({ kind: 'typeof', type, subject, span })),
  ];
}

export function bindLate(context: Context, operation: LateOperation): Expression {
  const { resultType: type, span } = operation;
  if ([...operation.operands.map((one) => one.type), ...(operation.types ?? [])].some(isBroken)) return invalid(span);
  const [method, args] = [lateMethod(context, operation), lateArguments(context, operation)];
  return { kind: 'call', type, method, arguments: args, substitution: new Map(), receiverType: ObjectType, span };
}

export function requireReceiver(held: Value, what: string): void {
  if (held !== null) return;
  const hint = `There is nothing before ${what}. If that can be, as when JSON lacks a name, write \`?.\` or test for null.`;
  fail('RuntimeBinderException', 'Cannot perform runtime binding on a null reference', hint);
}
