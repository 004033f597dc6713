import { certainFix, insert, likelyFix, remove } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { ArrayOf, StringType } from '../../types/core-types.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { commonTypeOf } from '../fitting/convertibility.js';
import { arrayTypeOf, resolveType } from '../names/type-names.js';
import { array, assign, evaluateOnce, intConstant, intrinsic, invalid, isConstant, sequence } from '../tree/build.js';
import { flexible, type Operand } from '../tree/operand.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';
import { asArrayIndex } from './indexing.js';
import { type Element, isPlainElement } from './initializers.js';

interface Rows {
  readonly lengths: number[];
  readonly items: Operand[];
}

/** An array has no members to set, so `x = 1` among its items is an assignment. */
function asAssignment(element: Element): Element {
  if (element.kind !== 'memberInitializer' || element.value.kind === 'initializer') return element;
  const { name, value, span } = element;
  return { kind: 'assignment', target: { kind: 'name', name, typeArguments: [], span: name.span }, value, span };
}

function gatherRows(
  context: Context,
  initializer: Syntax.Initializer,
  rank: number,
  depth = 0,
  rows: Rows = { lengths: [], items: [] },
): Rows {
  const { elements, span } = initializer;
  rows.lengths[depth] ??= elements.length;
  if (rows.lengths[depth] !== elements.length) {
    const message = `This row has ${elements.length} items, but the first has ${rows.lengths[depth]}.`;
    context.error('array-size', span, message);
  }
  for (const element of elements.map(asAssignment)) {
    if (!isPlainElement(element))
      context.error('array-item', element.span, 'An array takes plain values in its braces.');
    else if (depth === rank - 1) rows.items.push(context.operand(element));
    else if (element.kind === 'initializer') gatherRows(context, element, rank, depth + 1, rows);
    else
      context.error('array-item', element.span, 'Each row needs braces of its own.', 'Write `{ { 1, 2 }, { 3, 4 } }`.');
  }
  return rows;
}

function arrayOfRows(context: Context, type: Type, { lengths, items }: Rows, span: Span): Expression {
  const element = isBroken(type) ? ErrorType : type.typeArguments[0];
  const values = items.map((operand) => convert(context, operand, element));
  if (isBroken(type)) return invalid(span);
  const { rank = 1 } = type.definition.options;
  if (rank === 1) return array(type, values, span);
  const sizes = Array.from({ length: rank }, (_, depth) => intConstant(lengths[depth] ?? 0, span));
  return intrinsic('newGrid', type, [array(ArrayOf.of(element), values, span), ...sizes], span);
}

function hasRoomToSpare(size: Expression, { items }: Rows): boolean {
  return size.kind === 'constant' ? (size.value as number) > items.length : !isBroken(size.type);
}

/** `new int[5] { 3, 4 }`, as in TASagentBot: the other items hold their default. */
function partlyFilled(context: Context, type: Type, size: Expression, { items }: Rows, span: Span): Expression {
  const element = isBroken(type) ? ErrorType : type.typeArguments[0];
  const values = items.map((operand) => convert(context, operand, element));
  if (isBroken(type)) return invalid(span);
  const message = `The braces hold ${items.length} items, so any others start empty.`;
  context.warn('array-size', size.span, message, 'If that is not meant, leave the size out.');
  const steps: Expression[] = [];
  const target = evaluateOnce(intrinsic('newArray', type, [size], span), steps);
  for (const [index, value] of values.entries())
    steps.push(assign({ kind: 'element', type: element, target, indexes: [intConstant(index, span)], span }, value));
  return sequence(steps, target, span);
}

export function checkNewArray(context: Context, syntax: Syntax.NewArray): Expression {
  const { rank, initializer, span } = syntax;
  const written = syntax.element && resolveType(context, syntax.element);
  const sizes = syntax.sizes.map((size) => asArrayIndex(context, context.operand(size)));
  if (!initializer) {
    const type = arrayTypeOf(context, written ?? ErrorType, rank, syntax);
    if (sizes.length === rank) return isBroken(type) ? invalid(span) : intrinsic('newArray', type, sizes, span);
    const message = 'A new array needs a size, or its items in braces.';
    return context.error('array-size', span, message, 'Write `new int[3]` or `new int[] { 1, 2, 3 }`.');
  }
  const rows = gatherRows(context, initializer, rank);
  if (written && sizes.length === 1 && hasRoomToSpare(sizes[0], rows))
    return partlyFilled(context, arrayTypeOf(context, written, rank, syntax), sizes[0], rows, span);
  for (const [depth, size] of sizes.entries()) {
    if (isBroken(size.type) || isConstant(size, rows.lengths[depth] ?? 0)) continue;
    const message = `The braces hold ${rows.lengths[depth] ?? 0} items, which this size must match.`;
    const fix = rank === 1 ? likelyFix('Remove the size', remove(syntax.sizes[0].span)) : undefined;
    context.error('array-size', size.span, message, { hint: 'Leave the size out.', fix });
  }
  const element = written ?? commonTypeOf(context.registry, rows.items);
  if (!element) context.error('no-type', span, 'These items share no type.', 'Name one, as in `new object[] { … }`.');
  return arrayOfRows(context, arrayTypeOf(context, element ?? ErrorType, rank, syntax), rows, span);
}

/** `int[] a = { 1, 2 };` */
export function checkBareInitializer(context: Context, syntax: Syntax.Initializer): Operand {
  const { span } = syntax;
  const as = (target: Type): Expression => {
    if (isBroken(target)) return invalid(span);
    const { rank } = target.definition.options;
    if (rank) return arrayOfRows(context, target, gatherRows(context, syntax, rank), span);
    const message = 'Braces by themselves only fill an array.';
    const isCollection = target.kind === 'class' && itemTypeOf(target) !== undefined && target !== StringType;
    const fix = isCollection ? certainFix('Add `new`', insert(span.start, `new ${target} `)) : undefined;
    return context.error('type-mismatch', span, message, { hint: `Put \`new ${target}\` before them.`, fix });
  };
  return { ...flexible('items in braces', span, as), fits: (target) => target.kind === 'array' };
}
