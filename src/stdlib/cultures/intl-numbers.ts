// `Intl` shows a culture's symbols only in use, so these are read off sample numbers.
import { LAYOUTS, NumberFormat } from '../../runtime/cultures/number-format.js';
import { currencyOf } from './regions.js';

type Parts = readonly Intl.NumberFormatPart[];

const SAMPLE = 1234567890.5;
/** The code for no currency, whose symbol is ¤. */
const NO_CURRENCY = 'XXX';
const MARKS: Readonly<Record<string, string>> = { minusSign: '-', currency: '$', percentSign: '%' };

const valueOf = (parts: Parts, type: string): string | undefined => parts.find((part) => part.type === type)?.value;

function groupSizesOf(parts: Parts): number[] {
  const [last, before] = parts.filter(({ type }) => type === 'integer').reverse();
  if (!before) return [0];
  return last.value.length === before.value.length ? [last.value.length] : [last.value.length, before.value.length];
}

function patternOf(parts: Parts, name: keyof typeof LAYOUTS): number {
  const marks = parts.map(({ type, value }) => (type === 'literal' ? value.replace(/\S/g, '') : (MARKS[type] ?? '#')));
  const layout = marks.join('').replace(/#+/, '#').replace(/\s/g, ' ');
  return Math.max(LAYOUTS[name].indexOf(layout), 0);
}

/** Right-to-left languages put an invisible mark before a sign. */
function signOf(parts: Parts): string {
  const firstDigit = parts.findIndex(({ type }) => type === 'integer');
  return parts.slice(0, firstDigit).reduce((sign, { value }) => sign + value, '');
}

export function numberFormatFor({ baseName, region }: Intl.Locale): NumberFormat {
  const formatWith = (options: Intl.NumberFormatOptions): Intl.NumberFormat => new Intl.NumberFormat(baseName, options);
  const currency = region && currencyOf(region);
  const plain = formatWith({ signDisplay: 'always' });
  const percent = formatWith({ style: 'percent' });
  const money = formatWith({ style: 'currency', currency: currency ?? NO_CURRENCY });
  // Beside a symbol of letters, `Intl` adds a space that .NET does not.
  const moneyLayout = formatWith({ style: 'currency', currency: 'EUR', currencyDisplay: 'narrowSymbol' });
  const usesEuroLayout = currency === 'EUR' || /\p{L}/u.test(valueOf(money.formatToParts(1), 'currency') ?? '');
  const layout = usesEuroLayout ? moneyLayout : money;
  const [plainParts, moneyParts] = [plain, money].map((format) => format.formatToParts(SAMPLE));

  const numbers = new NumberFormat();
  numbers.positiveSign = signOf(plainParts);
  numbers.negativeSign = signOf(plain.formatToParts(-1));
  numbers.naNSymbol = valueOf(plain.formatToParts(NaN), 'nan') ?? numbers.naNSymbol;
  numbers.positiveInfinitySymbol = '∞';
  numbers.negativeInfinitySymbol = `${numbers.negativeSign}∞`;
  for (const [kind, parts] of [
    ['number', plainParts],
    ['percent', plainParts],
    ['currency', moneyParts],
  ] as const) {
    numbers[`${kind}DecimalSeparator`] = valueOf(parts, 'decimal') ?? numbers.numberDecimalSeparator;
    numbers[`${kind}GroupSeparator`] = valueOf(parts, 'group') ?? '';
    numbers[`${kind}GroupSizes`] = groupSizesOf(parts);
    numbers[`${kind}DecimalDigits`] =
      (kind === 'currency' ? money : plain).resolvedOptions().maximumFractionDigits ?? 2;
  }
  if (currency) numbers.currencySymbol = valueOf(moneyParts, 'currency') ?? currency;
  numbers.currencyPositivePattern = patternOf(layout.formatToParts(1), 'currencyPositivePattern');
  numbers.currencyNegativePattern = patternOf(layout.formatToParts(-1), 'currencyNegativePattern');
  numbers.percentSymbol = valueOf(percent.formatToParts(1), 'percentSign') ?? numbers.percentSymbol;
  numbers.percentPositivePattern = patternOf(percent.formatToParts(1), 'percentPositivePattern');
  numbers.percentNegativePattern = patternOf(percent.formatToParts(-1), 'percentNegativePattern');
  return numbers.copy(true);
}
