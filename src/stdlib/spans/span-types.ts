import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { type Comparer, comparerOf, defaultOf, dotnetNameOf, type Equality } from '../../types/behavior.js';
import { CharType, EnumerableOf } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { defineGeneric } from '../../types/define.js';
import { INDEXER } from '../../types/members.js';
import type { Traits, Type } from '../../types/type.js';
import { named } from '../containers/borrowed-members.js';
import { containsMember, isEmptyMember, searching, toArrayMember } from '../containers/common-members.js';
import { gather } from '../containers/container.js';
import { listInterfaceMembers, readOnlyListMembers } from '../containers/interface-members.js';
import { sortItems } from '../containers/sort.js';
import { Span, spanOf } from './span.js';

const namespace = 'System';
const OTHER = 'ReadOnlySpan<T> value';

function traits(type: Type): Traits<Span> {
  const [item] = type.typeArguments;
  if (item === CharType) return { format: ({ text }) => text };
  return { format: ({ length }) => `System.${type.definition.name}<${dotnetNameOf(item)}>[${length}]` };
}

function commonMembers(name: string): MemberDeclaration[] {
  const [wholeDoc, partDoc] = ['The whole array.', 'A part, which shares the items.'];
  const slice = (span: Span, start: number, length?: number): Span => span.slice(start, length);
  return [
    construct('(T[]? array)', wholeDoc, spanOf),
    construct('(T[]? array, int start, int length)', partDoc, spanOf),
    method(`static implicit operator ${name}<T>(T[]? array)`, wholeDoc, spanOf),
    property(`static ${name}<T> Empty`, 'One without items.', () => spanOf(null)),
    method(`${name}<T> Slice(int start)`, partDoc, slice),
    method(`${name}<T> Slice(int start, int length)`, partDoc, slice),
  ];
}

function holdsAt(span: Span, start: number, run: Span, areEqual: Equality): boolean {
  if (start < 0 || start + run.length > span.length) return false;
  for (let index = 0; index < run.length; index++) {
    meter.tick();
    if (!areEqual(span.at(start + index), run.at(index))) return false;
  }
  return true;
}

type Search = (span: Span, run: Span, areEqual: Equality) => unknown;

function findRun(direction: 1 | -1): Search {
  return (span, run, areEqual) => {
    const lastStart = span.length - run.length;
    for (let start = direction > 0 ? 0 : lastStart; start >= 0 && start <= lastStart; start += direction) {
      if (holdsAt(span, start, run, areEqual)) return start;
    }
    return -1;
  };
}

/** One form looks for an item, and one for a run of them. */
function searchMembers(head: string, doc: string, search: Search): MemberDeclaration[] {
  return [
    method(
      `${head}(T value)`,
      doc,
      searching((span: Span, item, areEqual) => search(span, new Span([item]), areEqual)),
    ),
    method(
      `${head}(${OTHER})`,
      doc,
      searching((span: Span, run, areEqual) => search(span, run as Span, areEqual)),
    ),
  ];
}

function copyTo(span: Span, destination: Span): void {
  if (span.length > destination.length) failArgument('ArgumentException', 'destination', 'Destination is too short.');
  destination.overwrite(gather(span));
}

/** What `span is "text"` and a `switch` go by. */
function textOperator(symbol: string, ifSame: boolean): MemberDeclaration {
  return method(
    `static bool operator ${symbol}(ReadOnlySpan<char>? left, ReadOnlySpan<char>? right)`,
    'Compares the characters.',
    (left: Span | null, right: Span | null) => ((left?.text ?? '') === (right?.text ?? '')) === ifSame,
  );
}

export const ReadOnlySpanOf = defineGeneric('class', 'ReadOnlySpan', ['T'], {
  doc: 'A part of an array or a text, seen without copying it.',
  namespace,
  instanceOf: Span,
  supertypes: (item) => [EnumerableOf.of(item)],
  traits,
  fromItems: (items) => new Span(items),
  members: () => [
    ...commonMembers('ReadOnlySpan'),
    method('static implicit operator ReadOnlySpan<char>(string? text)', 'The whole text.', spanOf),
    method(
      'static implicit operator string(ReadOnlySpan<char> span)',
      'Lets it go wherever a text can.',
      ({ text }: Span) => text,
    ),
    textOperator('==', true),
    textOperator('!=', false),
    property('int Length', 'The number of items.', ({ length }: Span) => length),
    isEmptyMember(),
    ...readOnlyListMembers(),
    toArrayMember(),
    containsMember(),
    method('void CopyTo(Span<T> destination)', 'Copies the items to the start of another.', copyTo),
    ...searchMembers('int IndexOf', 'The position of the first match, or -1.', findRun(1)),
    ...searchMembers('int LastIndexOf', 'The position of the last match, or -1.', findRun(-1)),
    ...searchMembers('bool StartsWith', 'Whether it starts so.', (span, run, areEqual) =>
      holdsAt(span, 0, run, areEqual),
    ),
    ...searchMembers('bool EndsWith', 'Whether it ends so.', (span, run, areEqual) => {
      return holdsAt(span, span.length - run.length, run, areEqual);
    }),
  ],
});

const fill = (span: Span, item: Value): void => span.overwrite(gather(span).fill(item));

function sort(span: Span, compare: Comparer): void {
  const items = gather(span);
  sortItems(items, compare);
  span.overwrite(items);
}

export const SpanOf = defineGeneric('class', 'Span', ['T'], {
  doc: 'A part of an array, which can be read and changed without copying it.',
  namespace,
  supertypes: (item) => [ReadOnlySpanOf.of(item)],
  traits,
  fromItems: (items) => new Span(items),
  members: () => [
    ...commonMembers('Span'),
    ...named(listInterfaceMembers(), INDEXER),
    method('void Fill(T value)', 'Sets every item to the value.', fill),
    method(
      'void Clear()',
      "Sets the items to the type's default.",
      perSite((site) => (span: Span) => fill(span, defaultOf(site.typeArgument('T')))),
    ),
    method('void Reverse()', 'Turns the order around.', (span: Span) => span.overwrite(gather(span).reverse())),
    method(
      'void Sort()',
      'Puts the items in order, lowest first.',
      perSite((site) => (span: Span) => sort(span, comparerOf(site.typeArgument('T')))),
    ),
    method('void Sort(Comparison<T> comparison)', 'Puts the items in order by a function that compares two.', sort),
  ],
});
