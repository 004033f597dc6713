import { INVARIANT_NUMBERS, LAYOUTS, NumberFormat } from '../../runtime/cultures/number-format.js';
import { failArgument } from '../../runtime/failures.js';
import { numbersOf } from '../../runtime/format-providers.js';
import { meter } from '../../runtime/meter.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { copyingMembers, copyOf, FormatProviderType, setting, upTo } from './settings.js';

const MOST_DECIMALS = 99;

function checkPoint(point: string): void {
  if (point === '') failArgument('ArgumentException', 'value', 'The value cannot be an empty string.');
}

function checkGroupSizes(sizes: readonly number[]): void {
  meter.tick(sizes.length);
  if (sizes.every((size, index) => size <= 9 && size >= (index === sizes.length - 1 ? 0 : 1))) return;
  failArgument('ArgumentException', 'value', 'Each group has from 1 to 9 digits. Only the last size can be 0.');
}

function amountSettings(kind: string, formats: string): MemberDeclaration[] {
  return [
    setting(`int ${kind}DecimalDigits`, `How many decimals ${formats} shows unless told.`, upTo(MOST_DECIMALS)),
    setting(`string ${kind}DecimalSeparator`, `The decimal point in ${formats}.`, checkPoint),
    setting(`string ${kind}GroupSeparator`, `What stands between thousands in ${formats}.`),
    setting(`int[] ${kind}GroupSizes`, 'The digits in each group, from the point leftwards.', checkGroupSizes),
  ];
}

function patternSettings(): MemberDeclaration[] {
  return Object.entries(LAYOUTS).map(([field, layouts]) => {
    const name = field[0].toUpperCase() + field.slice(1);
    const doc = `The layout, counted from 0: ${layouts.map((layout) => `\`${layout}\``).join(', ')}.`;
    return setting(`int ${name}`, doc, upTo(layouts.length - 1));
  });
}

export const NumberFormatInfoType = defineClass('NumberFormatInfo', {
  doc: 'The symbols with which numbers are written and read. Pass it wherever a culture can go.',
  namespace: 'System.Globalization',
  instanceOf: NumberFormat,
  supertypes: () => [FormatProviderType],
  members: () => [
    construct('()', "The invariant culture's symbols, ready to be changed.", () => copyOf(INVARIANT_NUMBERS)),
    property('static NumberFormatInfo InvariantInfo', 'Those of the invariant culture.', () => INVARIANT_NUMBERS),
    property('static NumberFormatInfo CurrentInfo', 'Those of the current culture.', () => numbersOf()),
    method('static NumberFormatInfo GetInstance(IFormatProvider? formatProvider)', 'Those of a culture.', numbersOf),
    ...copyingMembers('NumberFormatInfo', 'nfi'),
    ...amountSettings('Number', 'a plain number'),
    ...amountSettings('Currency', 'the format `C`'),
    ...amountSettings('Percent', 'the format `P`'),
    ...patternSettings(),
    setting('string CurrencySymbol', 'Like `$` or `€`.'),
    setting('string PercentSymbol', 'What `%` in a format shows.'),
    setting('string PerMilleSymbol', 'What `‰` in a format shows.'),
    setting('string NegativeSign', 'The minus sign.'),
    setting('string PositiveSign', 'The plus sign.'),
    setting('string NaNSymbol', 'The text for `NaN`.'),
    setting('string PositiveInfinitySymbol', 'The text for `PositiveInfinity`.'),
    setting('string NegativeInfinitySymbol', 'The text for `NegativeInfinity`.'),
  ],
});
