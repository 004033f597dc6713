// The braces after `new`.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Type } from '../../types/type.js';
import { callMethod, checkArguments, plainArgument } from '../calls/calls.js';
import { abandon } from '../calls/overloads.js';
import { asPlace, store } from '../calls/places.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { aOrAn } from '../fitting/mismatch.js';
import { memberLevels, membersInReach } from '../names/member-lookup.js';
import { accessMember } from '../names/members.js';
import { asValue } from '../names/names.js';
import { evaluateOnce, invalid } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { isScriptStruct } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { indexInto } from './indexing.js';

export type Element = Syntax.Initializer['elements'][number];

/** The first of these that a container has takes the items in its braces. */
const ADDERS = ['Add', 'Enqueue', 'Push'];

export function isPlainElement(element: Element): element is Syntax.Expression {
  return element.kind !== 'memberInitializer' && element.kind !== 'indexInitializer';
}

function adderOf(context: Context, type: Type): string | undefined {
  return ADDERS.find((name) => memberLevels(context, type, name).length > 0);
}

/** A bare name may be the start of `Name = value`. */
export function offerSettableMembers(context: Context, type: Type, span: Span, where: { besideNames: boolean }): void {
  context.answerProbe(span, () => {
    const settable = membersInReach(context, type, false).filter(({ symbol }) => {
      return symbol.kind === 'field' ? symbol.access !== 'readonly' : symbol.kind === 'property' && symbol.setter;
    });
    return [...settable, ...((where.besideNames && context.at.probe?.reachable) || [])];
  });
}

export function addItems(context: Context, target: Expression, values: readonly Operand[], span: Span): Expression {
  const adder = adderOf(context, target.type);
  if (!adder && !isBroken(target.type)) {
    const message = `This is ${aOrAn(target.type)}, which has no items to list.`;
    context.error('not-a-collection', span, message, 'To set a member, write `Name = value`.');
  }
  return callMethod(context, adder ? target : invalid(span), adder ?? '', values.map(plainArgument), span);
}

function addElement(context: Context, target: Expression, element: Syntax.Expression): Expression {
  const written = element.kind === 'initializer' ? element.elements : [element];
  const values = written.map((value) => {
    if (isPlainElement(value)) return context.operand(value);
    const hint = 'To make an object, put `new()` before them.';
    return context.error('array-item', value.span, 'These braces take plain values.', hint);
  });
  return values.some(({ kind }) => kind === 'invalid')
    ? abandon(values.map(plainArgument), element.span)
    : addItems(context, target, values, element.span);
}

function memberOf(context: Context, target: Expression, element: Exclude<Element, Syntax.Expression>): Expression {
  if (element.kind === 'indexInitializer')
    return indexInto(context, target, checkArguments(context, element.arguments), element.span);
  const { name } = element;
  const writing = context.with({ written: element.value.kind === 'initializer' ? undefined : name });
  return asValue(context, accessMember(writing, target.type, target, { name, span: name.span }));
}

/** Adds to `steps` what fills in the target, which must be safe to read many times. */
export function applyInitializer(
  context: Context,
  target: Expression,
  initializer: Syntax.Initializer,
  steps: Expression[],
): void {
  for (const element of initializer.elements) {
    if (isPlainElement(element)) {
      steps.push(addElement(context, target, element));
      if (element.kind === 'name') {
        offerSettableMembers(context, target.type, element.span, { besideNames: !!adderOf(context, target.type) });
      }
      continue;
    }
    const member = memberOf(context, target, element);
    if (element.value.kind === 'initializer') {
      const isStruct = isScriptStruct(member.type);
      applyInitializer(context, isStruct ? member : evaluateOnce(member, steps), element.value, steps);
      continue;
    }
    const place = asPlace(context, member, steps, { isInitializing: true });
    const value = convert(context, context.operand(element.value), place?.type ?? ErrorType);
    if (place) steps.push(store(place, value));
  }
}
