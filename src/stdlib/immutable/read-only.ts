// Sets and dictionaries that show another one and cannot change it. The immutable and frozen ones are these too.
import type { Items, Value } from '../../runtime/value.js';
import { keyerOf } from '../../types/behavior.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineExtensions, defineGeneric } from '../../types/define.js';
import { countMember } from '../containers/common-members.js';
import { type Collection, failReadOnly, GENERIC_NAMESPACE, ReadOnlyContainer } from '../containers/container.js';
import { dictionarySupertypes, KEY_AND_VALUE, ReadOnlyDictionaryOf } from '../containers/dictionary-types.js';
import { Dictionary, type Pair, setAll } from '../containers/dictionary.js';
import { HashSet, setSupertypes } from '../containers/hash-set.js';
import { OBJECT_MODEL_NAMESPACE, ReadOnlyList } from '../containers/list-wrappers.js';
import { type ItemSet, setQuestions } from '../containers/set-members.js';

export class ReadOnlySet extends ReadOnlyContainer implements ItemSet {
  constructor(readonly inner: ItemSet) {
    super();
  }

  get count(): number {
    return this.inner.count;
  }

  has(item: Value): boolean {
    return this.inner.has(item);
  }

  override contains(item: Value): boolean {
    return this.inner.has(item);
  }

  find(item: Value): Value {
    return this.inner.find(item);
  }

  like(items: Items): ItemSet {
    return this.inner.like(items);
  }

  override add(): never {
    return failReadOnly();
  }

  removeWhere(): never {
    return failReadOnly();
  }

  protected walk(): Iterator<Value> {
    return this.inner[Symbol.iterator]();
  }
}

export class ReadOnlyDictionary extends Dictionary {
  constructor(readonly inner: Dictionary) {
    super(inner.keyOf);
  }

  override get count(): number {
    return this.inner.count;
  }

  override get isReadOnly(): boolean {
    return true;
  }

  override get(key: Value): Value {
    return this.inner.get(key);
  }

  override keyView(): Collection {
    return this.inner.keyView();
  }

  override valueView(): Collection {
    return this.inner.valueView();
  }

  override clear(): never {
    return failReadOnly();
  }

  protected override claimSlot(): never {
    return failReadOnly();
  }

  protected override freeSlot(): never {
    return failReadOnly();
  }

  protected override walk(): Iterator<Pair> {
    return this.inner[Symbol.iterator]();
  }
}

export function dictionaryReadingMembers(): MemberDeclaration[] {
  return [...(ReadOnlyDictionaryOf.options.members?.() ?? []), countMember('The number of keys.')];
}

const ReadOnlySetClassOf = defineGeneric('class', 'ReadOnlySet', ['T'], {
  doc: 'Shows a set, and follows it, but cannot change it.',
  namespace: OBJECT_MODEL_NAMESPACE,
  instanceOf: ReadOnlySet,
  supertypes: setSupertypes,
  isReadOnly: true,
  fromItems: (items, { typeArguments: [item] }) => new ReadOnlySet(new HashSet(keyerOf(item), items)),
  members: () => [
    construct('(ISet<T> set)', 'A view of this set.', (set: ItemSet) => new ReadOnlySet(set)),
    countMember(),
    ...setQuestions(),
  ],
});

const ReadOnlyDictionaryClassOf = defineGeneric('class', 'ReadOnlyDictionary', KEY_AND_VALUE, {
  doc: 'Shows a dictionary, and follows it, but cannot change it.',
  namespace: OBJECT_MODEL_NAMESPACE,
  instanceOf: ReadOnlyDictionary,
  supertypes: dictionarySupertypes,
  isReadOnly: true,
  fromItems: (pairs, { typeArguments: [key] }) => new ReadOnlyDictionary(setAll(new Dictionary(keyerOf(key)), pairs)),
  members: () => [
    construct(
      '(IDictionary<TKey, TValue> dictionary)',
      'A view of this dictionary.',
      (inner: Dictionary) => new ReadOnlyDictionary(inner),
    ),
    property(
      'static ReadOnlyDictionary<TKey, TValue> Empty',
      'One without entries.',
      () => new ReadOnlyDictionary(new Dictionary((key) => key)),
    ),
    ...dictionaryReadingMembers(),
  ],
});

const VIEW_DOC = 'A view that follows it, but cannot change it.';

const CollectionExtensions = defineExtensions('CollectionExtensions', {
  doc: 'Methods that lists, sets and dictionaries of every kind have.',
  namespace: GENERIC_NAMESPACE,
  members: () => [
    method(
      'static ReadOnlyCollection<T> AsReadOnly<T>(this IList<T> list)',
      VIEW_DOC,
      (list: Items) => new ReadOnlyList(list),
    ),
    method('static ReadOnlySet<T> AsReadOnly<T>(this ISet<T> set)', VIEW_DOC, (set: ItemSet) => new ReadOnlySet(set)),
    method(
      'static ReadOnlyDictionary<TKey, TValue> AsReadOnly<TKey, TValue>(this IDictionary<TKey, TValue> dictionary)',
      VIEW_DOC,
      (inner: Dictionary) => new ReadOnlyDictionary(inner),
    ),
  ],
});

export const READ_ONLY_TYPES = [ReadOnlySetClassOf, ReadOnlyDictionaryClassOf, CollectionExtensions];
