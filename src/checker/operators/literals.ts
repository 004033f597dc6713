import type * as Syntax from '../../parser/syntax.js';
import { Decimal } from '../../runtime/decimal.js';
import { literalDigits, nearestFloat } from '../../runtime/number-format/digits.js';
import { fitsIn, type IntegerKind, isWide } from '../../runtime/numeric-kinds.js';
import { IntType, NUMERIC_TYPES, StringType } from '../../types/core-types.js';
import type { Context } from '../context/context.js';
import { requireConstant } from '../conversions/constants.js';
import { convert } from '../conversions/conversions.js';
import { warnOfDollarBeforeHole } from '../lints/dead-holes.js';
import { warnOfUnfitText } from '../lints/unfit-text.js';
import { constant } from '../tree/build.js';
import { noteInterpolation } from '../tree/interpolations.js';
import type { Operand } from '../tree/operand.js';
import type { Expression, TextPart } from '../tree/tree.js';

const KINDS_BY_SUFFIX: Readonly<Record<Syntax.IntegerLiteral['suffix'], readonly IntegerKind[]>> = {
  '': ['int', 'uint', 'long', 'ulong'],
  u: ['uint', 'ulong'],
  l: ['long', 'ulong'],
  ul: ['ulong'],
};

export function checkInteger(context: Context, { value, suffix, span }: Syntax.IntegerLiteral): Expression {
  const kind = KINDS_BY_SUFFIX[suffix].find((candidate) => fitsIn(candidate, value));
  if (kind) return constant(NUMERIC_TYPES[kind], isWide(kind) ? value : Number(value), span);
  const hint = 'Put `.0` after it for a `double`, or `m` for a `decimal`.';
  return context.error('number-too-large', span, 'This is too large for any type of whole number.', hint);
}

/** The lowest `int` and the lowest `long`, whose digits alone would be too large for their types. */
export function lowestInteger(context: Context, { operator, operand, span }: Syntax.Unary): Expression | undefined {
  if (operator !== '-' || operand.kind !== 'integer') return undefined;
  const isLowestInt = operand.value === 1n << 31n && operand.suffix === '';
  const isLowestLong = operand.value === 1n << 63n && !operand.suffix.includes('u');
  return isLowestInt || isLowestLong ? checkInteger(context, { ...operand, value: -operand.value, span }) : undefined;
}

export function checkReal(context: Context, { digits, type, span }: Syntax.RealLiteral): Expression {
  const nearest = type === 'float' ? nearestFloat(literalDigits(digits)) : Number(digits);
  const value = type === 'decimal' ? Decimal.tryParse(digits) : nearest;
  if (value !== undefined && value !== Infinity) return constant(NUMERIC_TYPES[type], value, span);
  return context.error('number-too-large', span, `This is too large for a \`${type}\`.`);
}

/** A function's name in text is far likelier a forgotten `()` than a wish to print a delegate's type. */
export function asTextValue(context: Context, operand: Operand): Expression {
  const isUncalled = operand.kind === 'flexible' && operand.asFunction;
  return context.requireValue(isUncalled ? operand.as(StringType) : context.settle(operand));
}

function checkHole(context: Context, { value, alignment, format, span }: Syntax.Hole): TextPart {
  const printed = asTextValue(context, context.operand(value));
  warnOfUnfitText(context, printed);
  warnOfDollarBeforeHole(context, span, printed);
  const width = alignment && requireConstant(context, convert(context, context.operand(alignment), IntType), 'A width');
  return { value: printed, format, alignment: width?.value as number | undefined };
}

/** Long enough for any real constant, and short enough that constants doubling one another cannot fill memory. */
const LONGEST_FOLDED_TEXT = 1 << 20;

export function concatenate(parts: readonly TextPart[], span: Syntax.Node['span']): Expression {
  let text = '';
  for (const { value, alignment } of parts) {
    const isFixedText = value.kind === 'constant' && value.type === StringType && alignment === undefined;
    if (!isFixedText || text.length > LONGEST_FOLDED_TEXT) return { kind: 'concat', type: StringType, parts, span };
    text += value.value ?? '';
  }
  return constant(StringType, text, span);
}

export function checkInterpolation(context: Context, { parts, span }: Syntax.Interpolation): Expression {
  const checked = parts.map((part) => (typeof part === 'string' ? part : checkHole(context, part)));
  const texts = checked.map((part) => (typeof part === 'string' ? { value: constant(StringType, part, span) } : part));
  return noteInterpolation(concatenate(texts, span), checked);
}
