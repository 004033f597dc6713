// Casts, `as`, `default` and `typeof`.
import type * as Syntax from '../../parser/syntax.js';
import type { NumericKind } from '../../runtime/numeric-kinds.js';
import { numericKindOf } from '../../types/casts.js';
import { BoolType } from '../../types/core-types.js';
import type { Context } from '../context/context.js';
import { cast, convert, mayBe } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { resolveAnyType, resolveType } from '../names/type-names.js';
import { defaultValue, intConstant, invalid, sequence } from '../tree/build.js';
import { flexible, type Operand } from '../tree/operand.js';
import { isBroken, NullType } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';

/**
 * `Enum.GetValues(typeof(Rank))` gives boxed values here, which no cast makes a `Rank[]`. So where it is cast, it is
 * read as `Enum.GetValues<Rank>()`.
 */
function asGenericGetValues(syntax: Syntax.Expression): Syntax.Expression {
  if (syntax.kind !== 'call' || syntax.callee.kind !== 'member' || syntax.arguments.length !== 1) return syntax;
  const { callee } = syntax;
  const [{ value }] = syntax.arguments;
  const isOfEnum = 'name' in callee.target && callee.target.name?.text === 'Enum';
  if (!isOfEnum || callee.name.text !== 'GetValues' || value.kind !== 'typeof') return syntax;
  return { ...syntax, callee: { ...callee, typeArguments: [value.type] }, arguments: [] };
}

export function checkCast(context: Context, { type, operand, span }: Syntax.Cast): Expression {
  const target = resolveType(context, type);
  const result = cast(context, context.operand(asGenericGetValues(operand)), target, span);
  // After a mistake inside it, the cast still tells the type.
  if (result.kind === 'invalid') return { ...result, type: target };
  return result.kind === 'constant'
    ? { ...result, span }
    : { kind: 'convert', how: 'retype', type: target, operand: result, span };
}

export function checkAs(context: Context, syntax: Syntax.Cast): Expression {
  const { span } = syntax;
  const operand = context.value(syntax.operand);
  const type = resolveType(context, syntax.type);
  if (isBroken(type) || isBroken(operand.type)) return invalid(span);
  if (!type.admitsNull) {
    const message = `\`as\` gives null where it fails, and ${aOrAn(type)} cannot be null.`;
    const hint = `Write \`as ${type}?\`, or test with \`is ${type} name\`.`;
    return context.error('bad-cast', syntax.type.span, message, hint);
  }
  if (operand.type === NullType) return convert(context, operand, type);
  if (mayBe(operand.type.nonNullable, type.nonNullable))
    return { kind: 'convert', how: 'tryCast', type, operand, span };
  const message = `This is ${aOrAn(operand.type)}, which can never be ${aOrAn(type)}.`;
  const isBetweenNumbers = numericKindOf(operand.type.nonNullable) && numericKindOf(type.nonNullable);
  if (!isBetweenNumbers) return context.error('bad-cast', span, message);
  const hint = `\`as\` gives null here. To convert the number, put \`(${type})\` before it.`;
  context.warn('bad-cast', span, message, hint);
  return sequence([operand], defaultValue(type, span), span);
}

export function checkDefault(context: Context, { type, span }: Syntax.Default): Operand {
  const as = (target: Expression['type']): Expression =>
    isBroken(target) ? invalid(span) : defaultValue(target, span);
  return type ? as(resolveType(context, type)) : flexible('`default`', span, as);
}

export function checkTypeOf(context: Context, syntax: Syntax.TypeOf): Expression {
  const subject = resolveAnyType(context, syntax.type);
  return { kind: 'typeof', type: context.registry.libraryType('Type'), subject, span: syntax.span };
}

const SIZES: Readonly<Record<NumericKind, number>> = {
  ...{ sbyte: 1, byte: 1, short: 2, ushort: 2, char: 2, int: 4, uint: 4, float: 4 },
  ...{ long: 8, ulong: 8, double: 8, decimal: 16 },
};

export function checkSizeOf(context: Context, { type: written, span }: Syntax.TypeOf): Expression {
  const type = resolveType(context, written);
  const kind = type === BoolType ? 'byte' : numericKindOf(type);
  if (kind) return intConstant(SIZES[kind], span);
  return isBroken(type) ? invalid(span) : context.error('unsupported', span, '`sizeof` only takes a type of number.');
}
