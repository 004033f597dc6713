// What the objects of a script's class do when the library prints them, compares them or uses them as keys.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { type Comparer, defaultOf, formatterOf, fullNameOf, type Keyer, keyerOf } from '../../types/behavior.js';
import { box } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import { ComparedKey, type EqualityRule, joinKeys, sameKey } from '../../types/keys.js';
import type { Method } from '../../types/members.js';
import { ancestryOf, isPolymorphic, isSubtype, lineageOf } from '../../types/relations.js';
import { ScriptObject } from '../../types/script-object.js';
import type { OwnMember, Traits, Type } from '../../types/type.js';
import type { ScriptScope } from '../context/script-scope.js';
import { ownVersionOf } from '../tree/dispatch.js';
import { containerOf } from '../tree/symbols.js';
import { callerOf, type ClassView, readerOf } from './class-shape.js';

/** The script's own version of a member of a library type, which is one of the type's supertypes. */
export function ownMemberOf(
  script: ScriptScope,
  type: Type,
  contractName: string,
  name: string,
): OwnMember | undefined {
  const contracts = ancestryOf(type).filter((one) => one.definition.name === contractName && !containerOf(one));
  // `IComparable<Shape>` is for the type's own kind, where `IComparable<int>` is not.
  const isOfOwnKind = ({ typeArguments: [first] }: Type): number =>
    Number(!!first && isSubtype(type, first)) - Number(!first);
  for (const contract of contracts.toSorted((a, b) => isOfOwnKind(b) - isOfOwnKind(a))) {
    const [member] = script.registry.membersOf(contract.definition).named(name);
    const method = member?.kind === 'property' ? member.getter : (member as Method | undefined);
    const bound = method && ownVersionOf(type, method, contract.substitution);
    if (bound) return { contract, run: callerOf(script, bound) };
  }
  return undefined;
}

/** Calls a member like `CompareTo` with a second object, which it may want boxed. */
function withOther({ contract, run }: OwnMember): (self: Value, other: Value) => Value {
  const [wanted = ObjectType] = contract.typeArguments;
  return isPolymorphic(wanted) ? (self, other) => run(self, box((other as ScriptObject).type, other)) : run;
}

function recordFormatter({ script, levelsOf }: ClassView, type: Type): (object: ScriptObject) => string {
  const all = levelsOf(type).flatMap(({ owner, data }) => {
    return data.filter(({ isHidden }) => !isHidden).map(({ symbol }) => ({ owner, symbol }));
  });
  const shown = all.filter(
    ({ symbol }, index) => all.findIndex((other) => other.symbol.name === symbol.name) === index,
  );
  const readers = shown.map(({ owner, symbol }) => readerOf(script, owner, symbol));
  return (object) => {
    const members = shown.map(({ owner, symbol }, index) => {
      return ` ${symbol.name} = ${formatterOf(symbol.type.substitute(owner.substitution))(readers[index](object))}`;
    });
    meter.allocateString(members.reduce((length, member) => length + member.length, 0));
    return `${type.definition.name} {${members.join(',')} }`;
  };
}

function fieldTypesOf({ levelsOf }: ClassView, type: Type): Type[] {
  return levelsOf(type).flatMap(({ owner, fields }) =>
    fields.map((field) => field.type.substitute(owner.substitution)),
  );
}

/** How it behaves without the script's overrides. */
export function impliedTraits(view: ClassView, type: Type): Traits<ScriptObject> {
  const { isRecord } = type.definition.options;
  const libraryBase = lineageOf(type).find((owner) => !containerOf(owner));
  const inherited = libraryBase?.definition.options.traits?.(libraryBase).format as Traits<ScriptObject>['format'];
  const format = isRecord ? recordFormatter(view, type) : (inherited ?? (() => fullNameOf(type)));
  if (!isRecord && type.kind !== 'struct') return { format };
  const fieldTypes = fieldTypesOf(view, type);
  return { format, key: ({ fields }) => joinKeys(fieldTypes.map((field, index) => keyerOf(field)(fields[index]))) };
}

function keyTraits(script: ScriptScope, type: Type, implied: Traits<ScriptObject>): Traits<ScriptObject> {
  const own = (contract: string, name: string): OwnMember | undefined => ownMemberOf(script, type, contract, name);
  const [equals, hash, equatable] = [
    own('object', 'Equals'),
    own('object', 'GetHashCode'),
    own('IEquatable', 'Equals'),
  ];
  const impliedKey = (implied.key ?? ((object) => object)) as Keyer;
  const keyBy = (areEqual: EqualityRule['equals'], hashOf: Keyer): Keyer => {
    const rule: EqualityRule = { equals: areEqual, hash: hashOf };
    return (object) => new ComparedKey(object, rule);
  };

  const isEquatable = equatable !== undefined && isSubtype(type, equatable.contract.typeArguments[0]);
  const isTypedEqual = isEquatable ? (withOther(equatable) as EqualityRule['equals']) : undefined;
  // The object may be of a derived class, with a `GetHashCode` of its own.
  const exactHash: Keyer = (object) => {
    const { type: exact } = object as ScriptObject;
    return exact === type ? (hash?.run ?? impliedKey)(object) : keyerOf(ObjectType)(object);
  };
  const typedKey = isTypedEqual && keyBy(isTypedEqual, exactHash);
  if (!equals && !hash && !(isTypedEqual && type.definition.options.isRecord)) return { key: implied.key, typedKey };

  const isImpliedEqual: EqualityRule['equals'] = (a, b) => {
    if (isTypedEqual && type.definition.options.isRecord)
      return (b as ScriptObject).type === type && isTypedEqual(a, b);
    return (b as ScriptObject).type === type && sameKey(impliedKey(a), impliedKey(b));
  };
  const areEqual = equals ? (withOther(equals) as EqualityRule['equals']) : isImpliedEqual;
  return { key: keyBy(areEqual, hash?.run ?? impliedKey), typedKey };
}

function workOutTraits(view: ClassView, type: Type): Traits<ScriptObject> {
  const { script } = view;
  const implied = impliedTraits(view, type);
  const toText = ownMemberOf(script, type, 'object', 'ToString')?.run;
  const formattable = ownMemberOf(script, type, 'IFormattable', 'ToString')?.run;
  const order = ownMemberOf(script, type, 'IComparable', 'CompareTo');
  const plainText = toText ? (object: ScriptObject) => (toText(object) as string | null) ?? '' : implied.format;
  return {
    ...keyTraits(script, type, implied),
    format(object, format, provider = null) {
      const isPlain = !formattable || (toText && format === '' && provider === null);
      return isPlain
        ? (plainText?.(object, format) ?? '')
        : ((formattable(object, format || null, provider) as string | null) ?? '');
    },
    compare: order && (withOther(order) as Comparer),
  };
}

/** They can be asked for before the members are known, so each is worked out when it is first used. */
export function classTraits(view: ClassView, type: Type): Traits<ScriptObject> {
  let traits: Traits<ScriptObject> | undefined;
  let blank: ScriptObject | undefined;
  const known = (): Traits<ScriptObject> => (traits ??= workOutTraits(view, type));
  return {
    get defaultValue() {
      return (blank ??= new ScriptObject(type, fieldTypesOf(view, type).map(defaultOf)));
    },
    get format() {
      return known().format;
    },
    get key() {
      return known().key;
    },
    get typedKey() {
      return known().typedKey;
    },
    get compare() {
      return known().compare;
    },
  };
}
