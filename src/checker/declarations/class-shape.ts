// The data of a script's objects, for those who walk it without a script: JSON, stored data and the REPL.
import type { Delegate, Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { Box } from '../../types/boxing.js';
import { CONSTRUCTOR, type Method } from '../../types/members.js';
import { copyOf, type Implementer, type ScriptObject } from '../../types/script-object.js';
import type { Shape, ShapeConstructor, ShapeProperty } from '../../types/shape.js';
import type { Type } from '../../types/type.js';
import type { ScriptScope } from '../context/script-scope.js';
import { asVariable, type BoundFunction, ownVersionOf, takesVariable } from '../tree/dispatch.js';
import {
  type AppliedAttribute,
  containerOf,
  type FieldSymbol,
  type FunctionSymbol,
  isScriptFunction,
  type ScriptProperty,
} from '../tree/symbols.js';

/** Access modifiers stop no script, but .NET prints and serialises only what is public. */
export interface DataMember {
  readonly symbol: FieldSymbol | ScriptProperty;
  readonly isField: boolean;
  readonly isHidden: boolean;
  readonly isSetterHidden: boolean;
  readonly attributes: readonly AppliedAttribute[];
}

/** What one class, among an object's base classes, declares itself. */
export interface ClassLevel {
  readonly owner: Type;
  readonly fields: readonly FieldSymbol[];
  readonly data: readonly DataMember[];
}

export interface ClassView {
  readonly script: ScriptScope;
  /** The furthest base class first. */
  readonly levelsOf: (type: Type) => ClassLevel[];
}

/** Takes the object, boxed or not, and then the arguments. Nothing is built before the first call. */
export function callerOf(script: ScriptScope, { target, substitution }: BoundFunction): Delegate {
  let entry: Delegate | undefined;
  return (self, ...args) => {
    entry ??= script.entryInto(target, substitution);
    return entry(takesVariable(target) ? asVariable(self) : self, ...args);
  };
}

/** The object may be of a derived class, with an accessor of its own. */
function accessorOf(script: ScriptScope, { substitution }: Type, accessor: Method): Delegate {
  const callers = new Map<Type, Delegate>();
  return (self, ...args) => {
    const { type } = self as Implementer;
    if (!callers.has(type)) {
      const own = ownVersionOf(type, accessor, substitution);
      callers.set(type, callerOf(script, own ?? { target: accessor as FunctionSymbol, substitution }));
    }
    return (callers.get(type) as Delegate)(self, ...args);
  };
}

/** `owner` is the type, or the base class of it, that declares the member. */
export function readerOf(script: ScriptScope, owner: Type, symbol: DataMember['symbol']): Delegate {
  if (symbol.kind === 'field') return (object) => (object as ScriptObject).fields[symbol.index];
  return accessorOf(script, owner, symbol.getter);
}

/** It is only given objects that have just been made, so even a struct is changed where it is. */
function writerOf(script: ScriptScope, type: Type, owner: Type, symbol: DataMember['symbol']): Delegate | undefined {
  if (symbol.kind === 'field') return (object, value) => ((object as ScriptObject).fields[symbol.index] = value);
  if (!symbol.setter) return symbol.backing && writerOf(script, type, owner, symbol.backing as FieldSymbol);
  const set = accessorOf(script, owner, symbol.setter);
  if (type.kind !== 'struct') return set;
  return (object, value) => {
    const variable = new Box(type, object);
    set(variable, value);
    Object.assign((object as ScriptObject).fields, (variable.value as ScriptObject).fields);
  };
}

const isStorage = ({ symbol }: DataMember): boolean => symbol.kind === 'field' || symbol.backing !== undefined;

function propertiesOf({ script, levelsOf }: ClassView, type: Type): ShapeProperty[] {
  const properties: ShapeProperty[] = [];
  for (const { owner, data } of levelsOf(type).toReversed()) {
    for (const member of data.filter((one) => isStorage(one) || !one.isHidden)) {
      const { symbol, attributes, ...visibility } = member;
      const isTaken = properties.some(({ name }) => name === symbol.name);
      if (isTaken && symbol.kind === 'property') continue;
      properties.push({
        ...visibility,
        isHidden: visibility.isHidden || isTaken,
        isRequired: ((symbol.kind === 'field' ? symbol : symbol.backing) as FieldSymbol | undefined)?.isRequired,
        isComputed: !isStorage(member),
        // A field that a derived class hides still holds data.
        name: isTaken ? `${owner.definition.name}.${symbol.name}` : symbol.name,
        type: symbol.type.substitute(owner.substitution),
        get: readerOf(script, owner, symbol),
        set: writerOf(script, type, owner, symbol),
        attributes: attributes.map(({ value }) => value),
      });
    }
  }
  return properties;
}

function constructorsOf(script: ScriptScope, type: Type): ShapeConstructor[] {
  if (type.definition.options.scriptClass?.isAbstract) return [];
  const { substitution } = type;
  const symbols =
    containerOf(type)
      ?.named(CONSTRUCTOR)
      .filter(isScriptFunction)
      .filter(({ isCopying }) => !isCopying) ?? [];
  const constructors = symbols.map((symbol): ShapeConstructor => {
    const create = (args: Value[]): Value => script.entryInto(symbol, substitution)(...args);
    return {
      parameters: symbol.parameters.map((one) => ({ ...one, type: one.type.substitute(substitution) })),
      attributes: symbol.attributes.map(({ value }) => value),
      create: type.kind === 'struct' ? (args) => copyOf(create(args) as ScriptObject) : create,
    };
  });
  if (type.kind !== 'struct' || symbols.some(({ parameters }) => parameters.length === 0)) return constructors;
  return [{ parameters: [], create: () => copyOf(defaultOf(type) as ScriptObject) }, ...constructors];
}

export function classShape(view: ClassView, type: Type): Shape {
  return { properties: propertiesOf(view, type), constructors: constructorsOf(view.script, type) };
}
