import type * as Syntax from '../../parser/syntax.js';
import { anonymousOf } from '../../types/tuples.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { converts } from '../fitting/convertibility.js';
import { aOrAn } from '../fitting/mismatch.js';
import { tupleTypeOf } from '../names/type-names.js';
import { array, invalid, retype } from '../tree/build.js';
import { flexible, type Flexible } from '../tree/operand.js';
import { ErrorType, isBroken, NoType, NullType } from '../tree/placeholder-types.js';
import type { Expression } from '../tree/tree.js';

/** `user.Login` lends its name to the element that it fills. */
function impliedName(syntax: Syntax.Expression): Syntax.Name | undefined {
  if (syntax.kind === 'conditionalAccess') return impliedName(syntax.access);
  return syntax.kind === 'name' || syntax.kind === 'member' ? syntax.name : undefined;
}

function elementNames({ elements }: Syntax.Tuple): (Syntax.Name | undefined)[] {
  const all = elements.map(({ name, value }) => name ?? impliedName(value));
  return all.map((name, index) => {
    const isUnique = all.every((other, position) => position === index || other?.text !== name?.text);
    return elements[index].name ?? (isUnique && !/^Item\d+$/.test(name?.text ?? '') ? name : undefined);
  });
}

export function checkTuple(context: Context, syntax: Syntax.Tuple): Flexible {
  const { span } = syntax;
  const elements = syntax.elements.map(({ value }) => context.operand(value));
  const types = elements.map((element) => (element.kind === 'flexible' ? element : context.requireValue(element)).type);
  const hasType = !types.includes(NoType) && !types.includes(NullType);
  const type = hasType ? tupleTypeOf(context, types, elementNames(syntax)) : NoType;
  const hasShape = (target: Type): boolean =>
    target.kind === 'tuple' && target.typeArguments.length === elements.length;

  const as = (target: Type): Expression => {
    const tuple = target.nonNullable;
    const items = elements.map((element, index) =>
      convert(context, element, hasShape(tuple) ? tuple.typeArguments[index] : ErrorType),
    );
    if (hasShape(tuple)) return retype(array(tuple, items, span), target);
    if (isBroken(target)) return invalid(span);
    const message = `This is a tuple of ${elements.length}, but ${aOrAn(target)} is needed here.`;
    return context.error('type-mismatch', span, message);
  };
  const fits = ({ nonNullable: tuple }: Type): boolean =>
    hasShape(tuple) &&
    elements.every((element, index) => converts(context.registry, element, tuple.typeArguments[index]));
  const natural = hasType ? () => as(type) : undefined;
  const description = 'a tuple with `null` or a lambda in it';
  return { ...flexible(description, span, as), type, fits, natural, tupleElements: elements };
}

export function checkAnonymous(context: Context, { initializer, span }: Syntax.NewAnonymous): Expression {
  const names: string[] = [];
  const items = initializer.elements.map((element) => {
    const written =
      element.kind === 'memberInitializer' || element.kind === 'indexInitializer' ? element.value : element;
    const name =
      element.kind === 'memberInitializer' ? element.name : element === written ? impliedName(written) : undefined;
    const value = context.value(written);
    if (isBroken(value.type)) return value;
    if (!name) return context.error('needs-name', element.span, 'This value needs a name.', 'Write `Name = value`.');
    if (names.includes(name.text))
      return context.error('duplicate-name', name.span, `This object has a \`${name.text}\` already.`);
    if (value.type === NullType)
      return context.error('no-type', value.span, '`null` has no type here.', 'Cast it, as in `(string)null`.');
    names.push(name.text);
    return value;
  });
  const types = items.map(({ type }) => type);
  return types.some(isBroken) ? invalid(span) : array(anonymousOf(types, names), items, span);
}
