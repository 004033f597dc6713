// `^1` and `1..3` as values. Written directly in square brackets, they need none.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { IntType } from '../../types/core-types.js';
import { CONSTRUCTOR } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import { plainArgument } from '../calls/calls.js';
import { callGroup } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { groupOf } from '../fitting/method-group.js';
import { ownMembers } from '../names/member-lookup.js';
import { isMethod } from '../names/members.js';
import { boolConstant, intConstant, invalid } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';

/** The library's own, whatever the script has named so. */
export const rangeType = (context: Context, name: 'Index' | 'Range'): Type => context.registry.libraryType(name);

function make(context: Context, name: 'Index' | 'Range', parts: readonly Expression[], span: Span): Expression {
  if (parts.some(({ type }) => isBroken(type))) return invalid(span);
  const type = rangeType(context, name);
  const constructors = ownMembers(context, type, CONSTRUCTOR).filter(isMethod);
  return callGroup(context, groupOf(constructors, type, span), parts.map(plainArgument), span);
}

const fromEnd = (context: Context, count: Expression, span: Span): Expression =>
  make(context, 'Index', [count, boolConstant(true, span)], span);

export function checkFromEnd(context: Context, { operand, span }: Syntax.Unary): Expression {
  return fromEnd(context, convert(context, context.operand(operand), IntType), span);
}

export function checkRange(context: Context, { from, to, span }: Syntax.Range): Expression {
  const bound = (syntax: Syntax.Expression): Expression =>
    convert(context, context.operand(syntax), rangeType(context, 'Index'));
  const zero = intConstant(0, span);
  return make(context, 'Range', [from ? bound(from) : zero, to ? bound(to) : fromEnd(context, zero, span)], span);
}
