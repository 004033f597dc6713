import { fail, failArgument, type ScriptException } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf, keyerOf } from '../../types/behavior.js';
import { box, runtimeTypeOf } from '../../types/boxing.js';
import { ObjectType, ReadOnlyCollectionOf } from '../../types/core-types.js';
import { construct, indexer, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineStruct } from '../../types/define.js';
import { named } from '../containers/borrowed-members.js';
import { requireCapacity } from '../containers/bounds.js';
import type { KeyRule } from '../containers/comparers.js';
import { gather } from '../containers/container.js';
import { classMembers, KeyValuePairOf, pairTraits } from '../containers/dictionary-types.js';
import { Dictionary, setAll } from '../containers/dictionary.js';
import { asObjects, UNTYPED_NAMESPACE } from './as-objects.js';

class Hashtable extends Dictionary {
  constructor(keyOf = keyerOf(ObjectType)) {
    super(keyOf);
  }

  protected override walkSlots<Item>(itemAt: (slot: number) => Item): Iterator<Item> {
    return this.walkByNumber(itemAt, -1);
  }
}

export const DictionaryEntryType = defineStruct('DictionaryEntry', {
  doc: 'One entry of a `Hashtable`.',
  namespace: UNTYPED_NAMESPACE,
  traits: () => pairTraits(KeyValuePairOf.of(ObjectType, ObjectType)),
  members: () => asObjects(KeyValuePairOf.options.members?.() ?? []),
});

/** The rule is for texts. Other keys keep their own. */
function withTextRule(rule: KeyRule): Hashtable {
  const ownKeyOf = keyerOf(ObjectType);
  return new Hashtable((key) => ownKeyOf(typeof key === 'string' ? rule.keyOf(key) : key));
}

function fromDictionary(held: NonNullable<Value>): Hashtable {
  const type = runtimeTypeOf(held);
  if (!(held instanceof Dictionary)) failArgument('ArgumentException', 'd', `A ${type} is not a dictionary.`);
  const [keyType = ObjectType, valueType = ObjectType] = type.typeArguments;
  const boxed = gather(held).map(([key, value]) => [box(keyType, key), box(valueType, value)]);
  return setAll(new Hashtable(), boxed);
}

function add(table: Hashtable, key: Value, value: Value): void {
  if (table.tryAdd(key, value)) return;
  const shown = formatterOf(ObjectType)(key);
  const message = `Item has already been added. Key in dictionary: '${shown}'  Key being added: '${shown}'`;
  fail('ArgumentException', message, 'To add or replace, write table[key] = value.');
}

export const HashtableType = defineClass('Hashtable', {
  doc: 'Values of any type under keys of any type. A `Dictionary<TKey, TValue>` spares the casts.',
  namespace: UNTYPED_NAMESPACE,
  instanceOf: Hashtable,
  supertypes: () => [ReadOnlyCollectionOf.of(DictionaryEntryType)],
  fromItems: (pairs) => setAll(new Hashtable(), pairs),
  members: () => [
    construct('(int capacity = 0)', 'An empty table. The capacity sets no limit.', (capacity: number) => {
      requireCapacity(capacity);
      return new Hashtable();
    }),
    construct('(StringComparer equalityComparer)', 'An empty table with its own rule for texts as keys.', withTextRule),
    construct('(object d)', 'A table of the entries of a dictionary or a table.', fromDictionary),
    ...asObjects(named(classMembers(), 'Count Keys Values ContainsKey ContainsValue Clear')),
    indexer(
      'object this[object key]',
      "The key's value, or null if the key is missing. Setting a missing key adds it.",
      (table: Hashtable, key: Value) => table.get(key) ?? null,
      (table: Hashtable, key: Value, value: Value) => table.set(key, value),
    ),
    method('void Add(object key, object? value)', 'Adds a new key. One that is already there throws.', add),
    method(
      'void Remove(object key)',
      'Removes the key, if it is there.',
      (table: Hashtable, key: Value) => void table.take(key),
    ),
    method('bool Contains(object key)', 'The same as `ContainsKey`.', (table: Hashtable, key: Value) => table.has(key)),
    method('object Clone()', 'A new table of the same entries.', (table: Hashtable) =>
      setAll(new Hashtable(table.keyOf), table),
    ),
  ],
});

const notesByException = new WeakMap<ScriptException, Hashtable>();

export function exceptionDataMember(): MemberDeclaration {
  return property('Hashtable Data', 'Notes that a script adds to it.', (exception: ScriptException) => {
    if (!notesByException.has(exception)) notesByException.set(exception, new Hashtable());
    return notesByException.get(exception);
  });
}
