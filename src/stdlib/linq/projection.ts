// Queries that test or change each item by itself.
import { failNull } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Test, Value } from '../../runtime/value.js';
import { box, isInstance } from '../../types/boxing.js';
import { castHeld } from '../../types/casts.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { PREDICATE, query } from './declare-query.js';
import {
  closeBoth,
  closedBy,
  type Combiner,
  cursorOf,
  exhausted,
  type Selector,
  Sequence,
  storedItems,
} from './sequence.js';
import { countPassedOn, findAt, findLast, isIndexed, Query } from './shortcuts.js';

class Filter extends Query {
  constructor(
    readonly source: Items,
    readonly matches: Test,
  ) {
    super(() => {
      const next = cursorOf(source);
      return closedBy(next.close, () => {
        let item = next();
        while (item !== undefined && !matches(item)) item = next();
        return item;
      });
    });
  }

  override get attractsSlices(): boolean {
    return false;
  }

  override last(): Value {
    const stored = storedItems(this.source);
    if (!stored) return super.last();
    return stored.findLast((item) => {
      meter.tick();
      // The test may have shortened the list.
      return item !== undefined && this.matches(item);
    });
  }
}

export class Projection extends Query {
  constructor(
    readonly source: Items,
    readonly selector: Selector,
  ) {
    super(() => {
      const next = cursorOf(source);
      return closedBy(next.close, () => {
        const item = next();
        return item === undefined ? undefined : selector(item);
      });
    });
  }

  override get attractsSlices(): boolean {
    return this.source instanceof Query ? this.source.attractsSlices : isIndexed(this.source);
  }

  override knownCount(): number | undefined {
    return countPassedOn(this.source);
  }

  override at(index: number): Value {
    return this.#project(findAt(this.source, index));
  }

  override last(): Value {
    return this.#project(findLast(this.source));
  }

  #project(item: Value): Value {
    const { selector } = this;
    return item === undefined ? undefined : selector(item);
  }
}

export const where = (source: Items, matches: Test): Sequence => new Filter(source, matches);

export const select = (source: Items, selector: Selector): Sequence => new Projection(source, selector);

function failNullSequence(): never {
  return failNull('The function gave null in place of a sequence. Give an empty one, as with `?? []`.');
}

export function selectMany(source: Items, expand: (item: Value) => Items | null, combine?: Combiner): Sequence {
  return new Sequence(() => {
    const nextOuter = cursorOf(source);
    let outer: Value;
    let nextInner = exhausted;
    const close = (): void => closeBoth(nextOuter, nextInner);
    return closedBy(close, () => {
      for (;;) {
        const inner = nextInner();
        if (inner !== undefined) return combine ? combine(outer, inner) : inner;
        outer = nextOuter();
        if (outer === undefined) return undefined;
        nextInner = cursorOf(expand(outer) ?? failNullSequence());
      }
    });
  });
}

/** The form of an operator whose function also takes the item's position. */
export function numbered<Result>(
  operator: (source: Items, apply: (item: Value) => Result, combine?: Combiner) => Sequence,
): (source: Items, apply: (item: Value, index: number) => Result, combine?: Combiner) => Sequence {
  return (source, apply, combine) => {
    return new Sequence(() => {
      let index = 0;
      return operator(source, (item) => apply(item, index++), combine).open();
    });
  };
}

export function projectionMembers(): MemberDeclaration[] {
  const withPosition = 'The function also takes the position.';
  const whereDoc = 'The items that pass the test.';
  const selectDoc = 'What the function makes of each item.';
  const manyDoc = 'The sequences that the function makes of the items, run together into one.';
  const many = 'IEnumerable<TResult> SelectMany<T, TResult>';
  const manyPaired = 'IEnumerable<TResult> SelectMany<T, TCollection, TResult>';
  const pairing = 'Func<T, TCollection, TResult> resultSelector';
  const pairedDoc = 'What the second function makes of each item together with each item of its own sequence.';
  return [
    query('IEnumerable<T> Where<T>', [PREDICATE], whereDoc, where),
    query('IEnumerable<T> Where<T>', ['Func<T, int, bool> predicate'], `${whereDoc} ${withPosition}`, numbered(where)),
    query('IEnumerable<TResult> Select<T, TResult>', ['Func<T, TResult> selector'], selectDoc, select),
    query(
      'IEnumerable<TResult> Select<T, TResult>',
      ['Func<T, int, TResult> selector'],
      `${selectDoc} ${withPosition}`,
      numbered(select),
    ),
    query(many, ['Func<T, IEnumerable<TResult>> selector'], manyDoc, selectMany),
    query(many, ['Func<T, int, IEnumerable<TResult>> selector'], `${manyDoc} ${withPosition}`, numbered(selectMany)),
    query(manyPaired, ['Func<T, IEnumerable<TCollection>> collectionSelector', pairing], pairedDoc, selectMany),
    query(
      manyPaired,
      ['Func<T, int, IEnumerable<TCollection>> collectionSelector', pairing],
      pairedDoc,
      numbered(selectMany),
    ),
    query('IEnumerable<(int Index, T Item)> Index<T>', [], 'Each item with its position.', (source: Items) => {
      return numbered(select)(source, (item, index) => [index, item]);
    }),
  ];
}

function typedBoxer(site: CallSite): (source: Items) => Items {
  const from = site.typeArgument('T');
  return (source) => select(source, (item) => box(from, item));
}

/** Members of the sequence itself, not extensions, since a script writes only one of their two type arguments. */
export function castingMembers(boxerFor = typedBoxer): MemberDeclaration[] {
  const casting = (name: string, doc: string, keep: (held: Items, to: Type) => Items): MemberDeclaration => {
    const run = perSite((site) => {
      const [boxAll, to] = [boxerFor(site), site.typeArgument('TResult')];
      return (source: Items) => {
        return select(keep(boxAll(source), to), (item) => castHeld(item, to));
      };
    });
    return method(`sealed IEnumerable<TResult> ${name}<TResult>()`, doc, run);
  };
  return [
    casting('Cast', 'The items as the given type. One of another type throws.', (held) => held),
    casting('OfType', 'The items that are of the given type.', (held, to) => {
      return where(held, (item) => isInstance(item, to));
    }),
  ];
}
