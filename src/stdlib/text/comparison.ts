import { type Culture, INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { failArgument } from '../../runtime/failures.js';
import { cultureOf } from '../../runtime/format-providers.js';
import type { Text, Value } from '../../runtime/value.js';
import { StringType } from '../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import { ComparerOf, EqualityComparerOf } from '../containers/comparers.js';
import { requireNonNegative } from '../numbers/argument-checks.js';
import { requireAtMost } from './spans.js';
import { CompareOptions, cultureRule, ORDINAL, ORDINAL_IGNORE_CASE, TextRule } from './text-rules.js';

/** In the order of `StringComparison`'s values. */
const RULES: readonly (readonly [name: string, rule: () => TextRule, doc: string])[] = [
  ['CurrentCulture', () => ruleByCase(false), 'As `InvariantCulture`, unless the script has set a culture.'],
  ['CurrentCultureIgnoreCase', () => ruleByCase(true), 'As `CurrentCulture`, in any letter case.'],
  ['InvariantCulture', () => ruleByCase(false, INVARIANT_CULTURE), 'Alphabetical order, in which letter case counts.'],
  ['InvariantCultureIgnoreCase', () => ruleByCase(true, INVARIANT_CULTURE), 'Alphabetical order, in any letter case.'],
  ['Ordinal', () => ORDINAL, 'By character code, so `Z` comes before `a`.'],
  [
    'OrdinalIgnoreCase',
    () => ORDINAL_IGNORE_CASE,
    'By character code, in any letter case. The usual choice for names.',
  ],
];

/** Without a culture, it is the run's own. */
export function ruleByCase(ignoresCase: boolean, culture?: Value): TextRule {
  return cultureRule(cultureOf(culture), ignoresCase ? CompareOptions.IgnoreCase : CompareOptions.None);
}

/** A `StringComparison`, or a rule itself. */
export type Comparison = number | TextRule;

/** An overload that takes no comparison compares character by character. */
export function ruleOf(comparison?: Comparison): TextRule {
  if (typeof comparison !== 'number') return comparison ?? ORDINAL;
  const message = 'The string comparison type passed in is currently not supported.';
  return RULES[comparison]?.[1]() ?? failArgument('ArgumentException', 'comparisonType', message);
}

export const CompareOptionsType = defineEnum('CompareOptions', CompareOptions, {
  doc: 'What a culture overlooks when it compares text. `IgnoreNonSpace` overlooks accents.',
  namespace: 'System.Globalization',
  isFlags: true,
});

export const StringComparisonType = defineEnum(
  'StringComparison',
  RULES.map(([name]) => name),
  { doc: 'How to compare text. `OrdinalIgnoreCase` overlooks letter case.', namespace: 'System' },
);

export const ORDER_DOC = 'Below 0 if the first comes first, 0 if they are level, above 0 otherwise.';

export const StringComparerType = defineClass('StringComparer', {
  doc: 'A way of comparing text, for a dictionary, a set or a sort.',
  namespace: 'System',
  instanceOf: TextRule,
  supertypes: () => [EqualityComparerOf.of(StringType), ComparerOf.of(StringType)],
  members: () => [
    ...RULES.map(([name, rule, doc]) => property(`static StringComparer ${name}`, doc, rule)),
    method(
      'static StringComparer Create(CultureInfo culture, bool ignoreCase)',
      "A culture's alphabetical order.",
      (culture: Culture, ignoresCase: boolean) => ruleByCase(ignoresCase, culture),
    ),
    method(
      'static StringComparer Create(CultureInfo culture, CompareOptions options)',
      "A culture's alphabetical order. With `NumericOrdering`, `a2` comes before `a10`.",
      cultureRule,
    ),
    method(
      'static StringComparer FromComparison(StringComparison comparisonType)',
      'The comparer of that name.',
      ruleOf,
    ),
    method('int Compare(string? x, string? y)', ORDER_DOC, (rule: TextRule, x: Text, y: Text) => rule.compare(x, y)),
    method(
      'bool Equals(string? x, string? y)',
      'Whether the two count as the same.',
      (rule: TextRule, x: Text, y: Text) => rule.equals(x, y),
    ),
  ],
});

function partOf(text: Text, start: number, length: number, startName: string): Text {
  requireNonNegative('length', length);
  requireNonNegative(startName, start);
  requireAtMost(startName, start, text?.length ?? Infinity);
  return text?.slice(start, start + length) ?? null;
}

/** A method for whole strings, and one for a part of each. `choice` are the parameters that decide the rule. */
function orderMembers(
  name: string,
  doc: string,
  choice: string,
  choose: (...args: never[]) => TextRule,
): MemberDeclaration[] {
  const parts = 'string? strA, int indexA, string? strB, int indexB, int length';
  return [
    method(`static int ${name}(string? strA, string? strB${choice})`, doc, (a: Text, b: Text, ...chosen: never[]) =>
      choose(...chosen).compare(a, b),
    ),
    method(
      `static int ${name}(${parts}${choice})`,
      'The same, for so many characters from a position in each.',
      (a: Text, startA: number, b: Text, startB: number, length: number, ...chosen: never[]) =>
        choose(...chosen).compare(partOf(a, startA, length, 'indexA'), partOf(b, startB, length, 'indexB')),
    ),
  ];
}

export function comparisonMembers(): MemberDeclaration[] {
  const comparison = 'StringComparison comparisonType';
  const equals = (a: Text, b: Text, how?: number): boolean => ruleOf(how).equals(a, b);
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
    ...orderMembers('Compare', ORDER_DOC, '', () => ruleByCase(false)),
    ...orderMembers('Compare', ORDER_DOC, ', bool ignoreCase', ruleByCase),
    ...orderMembers('Compare', ORDER_DOC, ', bool ignoreCase, CultureInfo? culture', ruleByCase),
    ...orderMembers(
      'Compare',
      ORDER_DOC,
      ', CultureInfo? culture, CompareOptions options',
      (culture: Value, options: number) => cultureRule(cultureOf(culture), options),
    ),
    ...orderMembers('Compare', ORDER_DOC, `, ${comparison}`, ruleOf),
    ...orderMembers('CompareOrdinal', 'Like `Compare`, by character code.', '', () => ORDINAL),
  ];
}
