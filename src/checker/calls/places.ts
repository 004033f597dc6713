// What can be assigned.
import { StringType } from '../../types/core-types.js';
import { INDEXER } from '../../types/members.js';
import type { Context } from '../context/context.js';
import { useMember } from '../names/members.js';
import { isBeingMade } from '../names/receivers.js';
import { array, assign, evaluateOnce, isPartOfValue, item, reference, sequence } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { ScriptProperty } from '../tree/symbols.js';
import type { Accessor, Expression, Field, Place, Variable } from '../tree/tree.js';

interface Refusal {
  readonly reason: string;
  readonly hint?: string;
}

export interface PlaceOptions {
  /** In the braces after `new` or `with`. */
  readonly isInitializing?: boolean;
}

/** A constructor can also set the `init` properties of its base classes. */
function isInherited({ at: { constructing, self } }: Context, place: Field | Variable): boolean {
  return (
    constructing !== undefined &&
    place.kind === 'field' &&
    place.target.kind === 'local' &&
    place.target.symbol === self
  );
}

const PART_OF_COPY: Refusal = {
  reason: 'it is part of a copy of the struct',
  hint: 'Put the struct in a variable, change that, and assign the whole back.',
};

function structRefusal(context: Context, { target }: Field, options: PlaceOptions): Refusal | undefined {
  if (target.kind === 'local' && options.isInitializing) return undefined;
  const whole = target.kind === 'sequence' ? target.result : target;
  const isCopy =
    whole.kind === 'accessor' || ((whole.kind === 'field' || whole.kind === 'variable') && whole.symbol.isProperty);
  return isCopy ? PART_OF_COPY : refusalOf(context, target, options);
}

/** A constructor sets a property that has no setter through its field. */
function orBackingField(context: Context, target: Expression): Expression {
  if (target.kind !== 'accessor' || target.property.setter || !context.at.constructing) return target;
  const { backing } = target.property as ScriptProperty;
  const { receiver, receiverType, span } = target;
  if (!backing) return target;
  const self = receiver?.kind === 'reference' ? receiver.target : receiver;
  const field = useMember(context, backing, receiverType, self, span);
  return (field.kind === 'field' || field.kind === 'variable') && isBeingMade(context, field) ? field : target;
}

function storageRefusal(context: Context, place: Field | Variable, options: PlaceOptions): Refusal | undefined {
  const { access } = place.symbol;
  if (access === 'mutable' || (access === 'init' && options.isInitializing)) return undefined;
  if (isBeingMade(context, place) || (access === 'init' && isInherited(context, place))) return undefined;
  if (access === 'readonly') return { reason: 'it is read-only' };
  return {
    reason: 'it is set when the object is made',
    hint: 'Make a changed copy with `with { … }`, or give it a `set`.',
  };
}

function accessorRefusal({ property, receiver, receiverType }: Accessor): Refusal | undefined {
  const isOfCopy =
    receiver?.kind === 'sequence' && receiver.result.kind === 'reference' && receiver.result.target.kind === 'local';
  if (property.setter) return isOfCopy ? PART_OF_COPY : undefined;
  if (property.name !== INDEXER || receiverType !== StringType) return { reason: 'it can only be read' };
  return { reason: 'a string never changes', hint: 'Make a new one, with `Replace` or `Substring`.' };
}

function refusalOf(context: Context, target: Expression, options: PlaceOptions): Refusal | undefined {
  switch (target.kind) {
    case 'local':
      if (!target.symbol.owner) return { reason: 'it is not a variable' };
      return target.symbol.readOnlyReason ? { reason: target.symbol.readOnlyReason } : undefined;
    case 'variable':
      return storageRefusal(context, target, options);
    case 'field':
      return (
        storageRefusal(context, target, options) ??
        (isPartOfValue(target) ? structRefusal(context, target, options) : undefined)
      );
    case 'accessor':
      return accessorRefusal(target);
    case 'element':
      return undefined;
    case 'item':
      if (target.target.type.kind === 'anonymous') return { reason: 'an anonymous object never changes' };
      if (target.target.kind !== 'accessor') return refusalOf(context, target.target, options);
      return { reason: 'it is part of a copy of the tuple', hint: 'Assign the whole tuple.' };
    case 'sequence':
      return target.steps.length > 0 ? refusalOf(context, target.result, options) : { reason: 'it is not a variable' };
    case 'constant':
      return { reason: 'it is a constant' };
    default:
      return { reason: 'it is not a variable' };
  }
}

/** Reports an expression that cannot be assigned. What must happen before the place is reached goes into `steps`. */
export function asPlace(
  context: Context,
  written: Expression,
  steps: Expression[],
  options: PlaceOptions = {},
): Place | undefined {
  const target = orBackingField(context, written);
  if (isBroken(target.type)) return undefined;
  const refusal = refusalOf(context, target, options);
  if (!refusal) return unwrap(target, steps);
  const message = `${context.quote(target.span)} cannot be changed: ${refusal.reason}.`;
  return void context.error('not-assignable', target.span, message, refusal.hint);
}

function unwrap(target: Expression, steps: Expression[]): Place {
  if (isPartOfValue(target)) return { ...target, target: unwrap(target.target, steps) };
  if (target.kind !== 'sequence') return target as Place;
  steps.push(...target.steps);
  return unwrap(target.result, steps);
}

/** The same place, with what leads to it worked out in `steps`, so that it can be both read and written. */
export function pin(place: Place, steps: Expression[]): Place {
  const once = (expression: Expression): Expression => evaluateOnce(expression, steps);
  switch (place.kind) {
    case 'field':
    case 'item':
      return { ...place, target: isPartOfValue(place) ? pin(place.target as Place, steps) : once(place.target) };
    case 'element':
      return { ...place, target: once(place.target), indexes: place.indexes.map(once) };
    case 'accessor':
      return { ...place, receiver: place.receiver && once(place.receiver), arguments: place.arguments.map(once) };
    default:
      return place;
  }
}

/** Tuples never change, so storing one element stores a new tuple. */
export function store(place: Place, value: Expression): Expression {
  if (place.kind !== 'item') return assign(place, value);
  const steps: Expression[] = [];
  const whole = pin(place.target as Place, steps);
  const saved = evaluateOnce(value, steps);
  const items = whole.type.typeArguments.map((_, index) => (index === place.index ? saved : item(whole, index)));
  steps.push(store(whole, array(whole.type, items, place.span)));
  return sequence(steps, saved);
}

export function referenceTo(context: Context, target: Expression): Expression {
  const steps: Expression[] = [];
  const place = asPlace(context, target, steps);
  if (!place) return target;
  // C# refuses a property or an indexer here, and TASagentBot's scripts pass them.
  const pinned = place.kind === 'accessor' ? pin(place, steps) : place;
  return sequence(steps, reference(pinned));
}
