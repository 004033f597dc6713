import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { breakPiles, compareText } from '../../runtime/text-order.js';
import type { Text, Value } from '../../runtime/value.js';
import { StringType } from '../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import { ComparerOf, EqualityComparerOf, type KeyRule, type OrderRule } from '../containers/comparers.js';
import { foldCase, toLower } from './letter-case.js';

/** One way of comparing strings: a `StringComparison`, and the value of a `StringComparer`. */
class TextRule implements KeyRule, OrderRule {
  constructor(
    /** Makes text ready for a plain search, and keeps its length. */
    readonly fold: (text: string) => string,
    readonly key: (text: string) => string,
    readonly order: (a: string, b: string) => number,
  ) {}

  readonly keyOf = (text: Value): unknown => (text === null ? null : this.key(text as string));

  readonly compare = (a: Value, b: Value): number => {
    if (a === null || b === null) return Number(b === null) - Number(a === null);
    meter.tick(Math.min((a as string).length, (b as string).length) >> 4);
    return this.order(a as string, b as string);
  };

  equals(a: Text, b: Text): boolean {
    return this.compare(a, b) === 0;
  }
}

function compareUnits(a: string, b: string): number {
  if (a === b) return 0;
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = a.charCodeAt(index) - b.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

let caselessCollator: Intl.Collator | undefined;

function compareCaseless(a: string, b: string): number {
  caselessCollator ??= new Intl.Collator('en', { sensitivity: 'accent' });
  return caselessCollator.compare(breakPiles(a), breakPiles(b));
}

const INVISIBLE = /(?![\t-\r\x85])[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

/** A culture overlooks invisible characters, and how an accented letter is put together. */
function cultureKey(text: string): string {
  return breakPiles(text.replace(INVISIBLE, '')).normalize();
}

const itself = (text: string): string => text;

const ORDINAL = new TextRule(itself, itself, compareUnits);
const ORDINAL_IGNORE_CASE = new TextRule(foldCase, foldCase, (a, b) => compareUnits(foldCase(a), foldCase(b)));
const CULTURE = new TextRule(itself, cultureKey, compareText);
const CULTURE_IGNORE_CASE = new TextRule(foldCase, (text) => toLower(foldCase(cultureKey(text))), compareCaseless);

/** In the order of `StringComparison`'s values. */
const RULES: readonly (readonly [name: string, rule: TextRule, doc: string])[] = [
  ['CurrentCulture', CULTURE, 'The same as `InvariantCulture`.'],
  ['CurrentCultureIgnoreCase', CULTURE_IGNORE_CASE, 'The same as `InvariantCultureIgnoreCase`.'],
  ['InvariantCulture', CULTURE, 'Alphabetical order, in which letter case counts.'],
  ['InvariantCultureIgnoreCase', CULTURE_IGNORE_CASE, 'Alphabetical order, in any letter case.'],
  ['Ordinal', ORDINAL, 'By character code, so `Z` comes before `a`.'],
  ['OrdinalIgnoreCase', ORDINAL_IGNORE_CASE, 'By character code, in any letter case. The usual choice for names.'],
];

/** The rule of a `StringComparison`. An overload that takes none compares character by character. */
export function ruleOf(comparison?: number): TextRule {
  if (comparison === undefined) return ORDINAL;
  const message = 'The string comparison type passed in is currently not supported.';
  return RULES[comparison]?.[1] ?? failArgument('ArgumentException', 'comparisonType', message);
}

export const StringComparisonType = defineEnum(
  'StringComparison',
  RULES.map(([name]) => name),
  { doc: 'How to compare text. `OrdinalIgnoreCase` overlooks letter case.', namespace: 'System' },
);

const ORDER_DOC = 'Below 0 if the first comes first, 0 if they are level, above 0 otherwise.';

export const StringComparerType = defineClass('StringComparer', {
  doc: 'A way of comparing text, for a dictionary, a set or a sort.',
  namespace: 'System',
  instanceOf: TextRule,
  supertypes: () => [EqualityComparerOf.of(StringType), ComparerOf.of(StringType)],
  members: () => [
    ...RULES.map(([name, rule, doc]) => property(`static StringComparer ${name}`, doc, () => rule)),
    method('int Compare(string? x, string? y)', ORDER_DOC, (rule: TextRule, x: Text, y: Text) => rule.compare(x, y)),
    method(
      'bool Equals(string? x, string? y)',
      'Whether the two count as the same.',
      (rule: TextRule, x: Text, y: Text) => rule.equals(x, y),
    ),
  ],
});

export function comparisonMembers(): MemberDeclaration[] {
  const comparison = 'StringComparison comparisonType';
  const equals = (a: Text, b: Text, how?: number): boolean => ruleOf(how).equals(a, b);
  const compareByCase = (a: Text, b: Text, ignoresCase: boolean): number => {
    return (ignoresCase ? CULTURE_IGNORE_CASE : CULTURE).compare(a, b);
  };
  return [
    method('bool Equals(string? value)', 'Whether the two are exactly the same.', equals),
    method(`bool Equals(string? value, ${comparison})`, 'Whether the two are the same by the given rule.', equals),
    method(
      'static bool Equals(string? a, string? b)',
      'Whether the two are exactly the same; either may be null.',
      equals,
    ),
    method(
      `static bool Equals(string? a, string? b, ${comparison})`,
      'Whether the two are the same by the given rule.',
      equals,
    ),
    method('static int Compare(string? strA, string? strB)', ORDER_DOC, CULTURE.compare),
    method('static int Compare(string? strA, string? strB, bool ignoreCase)', ORDER_DOC, compareByCase),
    method(
      `static int Compare(string? strA, string? strB, ${comparison})`,
      ORDER_DOC,
      (a: Text, b: Text, how: number) => ruleOf(how).compare(a, b),
    ),
    method(
      'static int CompareOrdinal(string? strA, string? strB)',
      'Like `Compare`, by character code.',
      ORDINAL.compare,
    ),
  ];
}
