// `[1, 2, ..others]`.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Value } from '../../runtime/value.js';
import {
  ArrayOf,
  CollectionOf,
  EnumerableOf,
  ListInterfaceOf,
  ObjectType,
  StringType,
  VoidType,
} from '../../types/core-types.js';
import { perSite } from '../../types/declare.js';
import { CONSTRUCTOR, type Method } from '../../types/members.js';
import { ancestorOf, itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { plainArgument } from '../calls/calls.js';
import { callGroup } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { converts, typeConverts } from '../fitting/convertibility.js';
import { groupOf } from '../fitting/method-group.js';
import { aOrAn } from '../fitting/mismatch.js';
import { finishCode } from '../functions/functions.js';
import { asSequence, convertItems } from '../functions/sequences.js';
import { hiddenLocal } from '../names/locals.js';
import { addItems } from '../objects/initializers.js';
import { construct } from '../objects/new-object.js';
import { array, evaluate, evaluateOnce, intrinsic, invalid, local, sequence } from '../tree/build.js';
import { flexible, type Flexible, type Operand } from '../tree/operand.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { FunctionCode } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

interface Element {
  readonly value: Operand;
  /** The type of its items, if it is spread. */
  readonly spreads?: Type;
}

/** The class that is made for a target, if a collection expression can fill it. */
function classFor(context: Context, target: Type): Type | undefined {
  const item = itemTypeOf(target);
  if (!item || target === StringType || (target.definition.options.rank ?? 1) > 1) return undefined;
  if (target.kind !== 'interface') return target;
  const isMutable = target.definition === ListInterfaceOf || target.definition === CollectionOf;
  if (isMutable) return context.registry.findLibraryType('List', 1)?.of(item);
  return ancestorOf(ArrayOf.of(item), target.definition) && ArrayOf.of(item);
}

function itemsAsArray(context: Context, elements: readonly Element[], item: Type, span: Span): Expression {
  const type = ArrayOf.of(item);
  const values = elements.map(({ value, spreads }) => {
    return spreads ? convertItems(context, context.settle(value), spreads, item) : convert(context, value, item);
  });
  if (!elements.some(({ spreads }) => spreads)) return array(type, values, span);
  const parts = values.map((value, index) => (elements[index].spreads ? value : array(type, [value], span)));
  return intrinsic('joinSequences', type, parts, span);
}

/** A container's own way to be made of items, as a method that takes them. */
function makerOf(type: Type, item: Type): Method | undefined {
  const { fromItems } = type.definition.options;
  if (!fromItems) return undefined;
  return {
    kind: 'method',
    name: CONSTRUCTOR,
    doc: '',
    isStatic: true,
    typeParameters: [],
    parameters: [{ name: 'items', type: ArrayOf.of(item) }],
    returnType: type,
    native: perSite((site) => (items: Value[]) => fromItems(items, site.receiverType)),
  };
}

/** Calls `Add` for each item of a collection that is spread. */
function addEach(context: Context, target: Expression, collection: Expression, item: Type): Expression {
  const { span } = collection;
  const inner = context.inFunction(new FunctionCode('Add', context.script, span), VoidType);
  inner.code.parameters.push(...[target.type, item].map((type) => hiddenLocal(inner, '', type)));
  const [self, value] = inner.code.parameters.map((symbol) => local(symbol, span));
  const code = finishCode(inner, [evaluate(addItems(inner, self, [value], span))]);
  const add = intrinsic('bindReceiver', ObjectType, [{ kind: 'closure', type: ObjectType, code, span }, target], span);
  return intrinsic('mapSequence', ObjectType, [asSequence(context, collection, item), add], span);
}

function fill(context: Context, type: Type, elements: readonly Element[], syntax: Syntax.Collection): Expression {
  const { span } = syntax;
  const item = itemTypeOf(type) ?? ErrorType;
  if (type.kind === 'array') return itemsAsArray(context, elements, item, span);
  const maker = makerOf(type, item);
  if (maker) {
    const items = plainArgument(itemsAsArray(context, elements, item, span));
    return callGroup(context, groupOf([maker], type, span), [items], span);
  }
  const isOwn = type.kind === 'class' && type.definition.options.scriptClass !== undefined;
  if (!isOwn && (elements.some(({ spreads }) => spreads) || (type.definition.name === 'List' && elements.length > 0))) {
    const items = convert(context, itemsAsArray(context, elements, item, span), EnumerableOf.of(item));
    return construct(context, type, [plainArgument(items)], syntax);
  }
  const steps: Expression[] = [];
  const made = evaluateOnce(construct(context, type, [], syntax), steps);
  for (const { value, spreads } of elements) {
    steps.push(
      spreads ? addEach(context, made, context.settle(value), spreads) : addItems(context, made, [value], value.span),
    );
  }
  return sequence(steps, made, span);
}

function checkElement(context: Context, { isSpread, value: written }: Syntax.Collection['elements'][number]): Element {
  if (!isSpread) return { value: context.operand(written) };
  const value = context.value(written);
  const spreads = isBroken(value.type) ? ErrorType : itemTypeOf(value.type);
  if (spreads) return { value, spreads };
  const message = `\`..\` needs a collection, but this is ${aOrAn(value.type)}.`;
  return { value: context.error('not-a-collection', value.span, message) };
}

export function checkCollection(context: Context, syntax: Syntax.Collection): Flexible {
  const { span } = syntax;
  const { registry } = context;
  const elements = syntax.elements.map((element) => checkElement(context, element));
  const fits = (target: Type): boolean => {
    const item = classFor(context, target) && itemTypeOf(target);
    if (!item) return false;
    return elements.every(({ value, spreads }) =>
      spreads ? typeConverts(registry, spreads, item) : converts(registry, value, item),
    );
  };
  const as = (target: Type): Expression => {
    const type = isBroken(target) ? undefined : classFor(context, target);
    if (type) return convert(context, fill(context, type, elements, syntax), target);
    for (const { value } of elements) convert(context, value, ErrorType);
    if (isBroken(target)) return invalid(span);
    const message = `Square brackets make a list or an array, but ${aOrAn(target)} is needed here.`;
    return context.error('type-mismatch', span, message);
  };
  const itemTypes = elements.map(({ value, spreads }) => spreads ?? value.type);
  return { ...flexible('a list in square brackets', span, as), fits, itemTypes };
}
