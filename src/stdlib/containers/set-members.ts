// What sets of every kind have.
import { meter } from '../../runtime/meter.js';
import type { Items, Ref, Test, Value } from '../../runtime/value.js';
import { defaultOf } from '../../types/behavior.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { deliver } from '../numbers/try-parse.js';
import { clearMember, copyToMember, countMember } from './common-members.js';
import type { Collection } from './container.js';

export interface ItemSet extends Collection {
  add(item: Value): boolean;
  remove(item: Value): boolean;
  removeWhere(matches: Test): number;
  has(item: Value): boolean;
  /** The item in the set that counts as the same, or undefined. */
  find(item: Value): Value;
  /** A new set of these items, with the same rule for what is the same. */
  like(items: Items): ItemSet;
}

export function addAll<Filled extends ItemSet>(set: Filled, items: Items): Filled {
  for (const item of items) {
    meter.tick();
    set.add(item);
  }
  return set;
}

function change(name: string, doc: string, apply: (set: ItemSet, other: ItemSet) => void): MemberDeclaration {
  return method(`void ${name}(IEnumerable<T> other)`, doc, (set: ItemSet, other: Items) => apply(set, set.like(other)));
}

export function setChanges(): MemberDeclaration[] {
  return [
    method('bool Add(T item)', 'Adds the item, and tells whether it was new.', (set: ItemSet, item: Value) =>
      set.add(item),
    ),
    change('UnionWith', 'Adds all the other items.', addAll),
    change('IntersectWith', 'Keeps only the items that are also among the others.', (set, other) => {
      set.removeWhere((item) => !other.has(item));
    }),
    change('ExceptWith', 'Removes all the other items.', (set, other) => {
      other.removeWhere((item) => set.remove(item));
    }),
    change('SymmetricExceptWith', 'Keeps the items that only one of the two has.', (set, other) => {
      const shared = set.like([]);
      other.removeWhere((item) => set.has(item) && shared.add(item));
      addAll(set, other);
      set.removeWhere((item) => shared.has(item));
    }),
  ];
}

/** A question that the numbers of shared items, and of items that only one side has, can answer. */
type Question = (counts: { shared: number; onlyHere: number; onlyThere: number }) => boolean;

function question(name: string, doc: string, answer: Question): MemberDeclaration {
  return method(`bool ${name}(IEnumerable<T> other)`, doc, (set: ItemSet, items: Items) => {
    const other = set.like(items);
    const shared = other.removeWhere((item) => set.has(item));
    return answer({ shared, onlyHere: set.count - shared, onlyThere: other.count });
  });
}

export function setQuestions(): MemberDeclaration[] {
  return [
    method('bool Contains(T item)', 'Whether it holds the item.', (set: ItemSet, item: Value) => set.has(item)),
    question('Overlaps', 'Whether the two share an item.', ({ shared }) => shared > 0),
    question(
      'SetEquals',
      'Whether the two have the same items.',
      ({ onlyHere, onlyThere }) => onlyHere + onlyThere === 0,
    ),
    question('IsSubsetOf', 'Whether all its items are among the others.', ({ onlyHere }) => onlyHere === 0),
    question('IsSupersetOf', 'Whether it holds all the others.', ({ onlyThere }) => onlyThere === 0),
    question('IsProperSubsetOf', 'Whether the others have all its items, and more.', ({ onlyHere, onlyThere }) => {
      return onlyHere === 0 && onlyThere > 0;
    }),
    question('IsProperSupersetOf', 'Whether it holds all the others, and more.', ({ onlyHere, onlyThere }) => {
      return onlyThere === 0 && onlyHere > 0;
    }),
  ];
}

export function setReadingMembers(): MemberDeclaration[] {
  return [
    countMember(),
    ...setQuestions(),
    method(
      'bool TryGetValue(T equalValue, out T actualValue)',
      'Finds the item that counts as the same, as it was first added.',
      perSite((site) => (set: ItemSet, item: Value, actual: Ref) => {
        return deliver(actual, set.find(item), defaultOf(site.typeArgument('T')));
      }),
    ),
  ];
}

export function setMembers(): MemberDeclaration[] {
  return [
    ...setReadingMembers(),
    ...setChanges(),
    method('bool Remove(T item)', 'Removes the item, and tells whether it was there.', (set: ItemSet, item: Value) => {
      return set.remove(item);
    }),
    method(
      'int RemoveWhere(Predicate<T> match)',
      'Removes every item that passes the test, and tells how many.',
      (set: ItemSet, matches: Test) => set.removeWhere(matches),
    ),
    clearMember(),
    copyToMember(),
  ];
}
