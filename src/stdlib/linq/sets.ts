// Queries that leave out repeats.
import type { Items } from '../../runtime/value.js';
import type { Keyer } from '../../types/behavior.js';
import type { MemberDeclaration } from '../../types/declare.js';
import { HashSet } from '../containers/hash-set.js';
import { concat } from './combining.js';
import { byEquality, ITEM_EQUALITY, KEY_EQUALITY, KEY_SELECTOR, query } from './declare-query.js';
import { where } from './projection.js';
import { deferred, type Selector, type Sequence } from './sequence.js';

type SetOperator = (keyOf: Keyer, source: Items, others: Items, selector?: Selector) => Sequence;

const itself: Selector = (item) => item;

const except: SetOperator = (keyOf, source, others, selector = itself) => {
  return deferred(() => {
    const seen = new HashSet(keyOf, others);
    return where(source, (item) => seen.add(selector(item)));
  });
};

const intersect: SetOperator = (keyOf, source, others, selector = itself) => {
  return deferred(() => {
    const wanted = new HashSet(keyOf, others);
    return where(source, (item) => wanted.remove(selector(item)));
  });
};

const distinct = (keyOf: Keyer, source: Items, selector?: Selector): Sequence => except(keyOf, source, [], selector);

const union: SetOperator = (keyOf, source, others, selector) => distinct(keyOf, concat(source, others), selector);

export function setQueryMembers(): MemberDeclaration[] {
  const bothForms = (
    name: string,
    leading: string[],
    doc: string,
    run: typeof distinct | SetOperator,
  ): MemberDeclaration[] => {
    const keyedLeading = name === 'Union' ? leading : leading.map((parameter) => parameter.replace('<T>', '<TKey>'));
    return [
      query(`IEnumerable<T> ${name}<T>`, [...leading, ITEM_EQUALITY], `${doc}.`, byEquality('T', run)),
      query(
        `IEnumerable<T> ${name}By<T, TKey>`,
        [...keyedLeading, KEY_SELECTOR, KEY_EQUALITY],
        `${doc}, going by a key.`,
        byEquality('TKey', run),
      ),
    ];
  };
  const second = ['IEnumerable<T> second'];
  return [
    ...bothForms('Distinct', [], 'The items without repeats', distinct),
    ...bothForms('Union', second, 'The items of both, without repeats', union),
    ...bothForms('Intersect', second, 'The items that are among the others, without repeats', intersect),
    ...bothForms('Except', second, 'The items that are not among the others, without repeats', except),
  ];
}
