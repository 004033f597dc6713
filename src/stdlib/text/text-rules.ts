import { type Culture, INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { SlowToMake } from '../../runtime/slow-to-make.js';
import { breakPiles, compareText } from '../../runtime/text-order.js';
import type { Text, Value } from '../../runtime/value.js';
import type { KeyRule, OrderRule } from '../containers/comparers.js';
import { foldCase, toLower, toUpperIn } from './letter-case.js';

/** One way of comparing strings: a `StringComparison`, and the value of a `StringComparer`. */
export class TextRule implements KeyRule, OrderRule {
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

const INVISIBLE = /(?![\t-\r\x85])[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

/** A culture overlooks invisible characters, and how an accented letter is put together. */
function cultureKey(text: string): string {
  return breakPiles(text.replace(INVISIBLE, '')).normalize();
}

const itself = (text: string): string => text;

export const ORDINAL = new TextRule(itself, itself, compareUnits);
export const ORDINAL_IGNORE_CASE = new TextRule(foldCase, foldCase, (a, b) => compareUnits(foldCase(a), foldCase(b)));
const INVARIANT = new TextRule(itself, cultureKey, compareText);

export const CompareOptions = {
  None: 0,
  IgnoreCase: 1,
  IgnoreNonSpace: 2,
  IgnoreSymbols: 4,
  IgnoreKanaType: 8,
  IgnoreWidth: 16,
  NumericOrdering: 32,
  OrdinalIgnoreCase: 0x10000000,
  StringSort: 0x20000000,
  Ordinal: 0x40000000,
} as const;

const { IgnoreCase, IgnoreNonSpace, IgnoreSymbols, IgnoreKanaType, IgnoreWidth, NumericOrdering } = CompareOptions;
const CULTURE_OPTIONS = (2 * NumericOrdering - 1) | CompareOptions.StringSort;
/** By `IgnoreCase` and `IgnoreNonSpace`. */
const SENSITIVITIES = ['variant', 'accent', 'case', 'base'] as const;

type Step = (text: string) => string;

/** Replaces what a pattern matches, within the limits. */
function replacing(pattern: RegExp, replace: Step): Step {
  return (text) => {
    meter.allocateString(text.length);
    return text.replace(pattern, (found) => {
      meter.tick();
      return replace(found);
    });
  };
}

/** Each step is taken if the options have its flag, or if it has none. */
function inTurn(options: number, steps: readonly (readonly [Step, flag?: number])[]): Step {
  const taken = steps.filter(([, flag]) => flag === undefined || options & flag);
  if (taken.length <= 1) return taken[0]?.[0] ?? itself;
  return (text) => taken.reduce((result, [step]) => step(result), text);
}

function makeRule(culture: Culture, options: number): TextRule {
  const collator = new Intl.Collator([culture.name || 'en', 'en'], {
    sensitivity: SENSITIVITIES[options & (IgnoreCase | IgnoreNonSpace)],
    numeric: (options & NumericOrdering) !== 0,
  });
  // In Swedish, `å` is no `a` with an accent, but a letter of its own.
  const unaccented = replacing(/[^\0-\x7f\p{M}]/gu, (letter) => {
    const [base] = letter.normalize('NFD');
    return base.length === letter.length && collator.compare(base, letter) === 0 ? base : letter;
  });
  const prepare = inTurn(options, [
    [replacing(/[\p{P}\p{S}\s]/gu, () => ''), IgnoreSymbols],
    [replacing(/[\uff01-\uffee]/g, (wide) => wide.normalize('NFKC')), IgnoreWidth],
    [replacing(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60)), IgnoreKanaType],
  ]);
  const fold = inTurn(options, [
    [(text) => foldCase(culture === INVARIANT_CULTURE ? text : toUpperIn(text, culture)), IgnoreCase],
    [unaccented, IgnoreNonSpace],
  ]);
  const key = inTurn(options, [
    [prepare],
    [cultureKey],
    [fold],
    [toLower, IgnoreCase],
    [replacing(/\p{Mn}/gu, () => ''), IgnoreNonSpace],
    [replacing(/(?<!\d)0+(?=\d)/g, () => ''), NumericOrdering],
  ]);
  return new TextRule(fold, key, (a, b) => collator.compare(breakPiles(prepare(a)), breakPiles(prepare(b))));
}

const cultureRules = new SlowToMake<TextRule>();
let invariantCaseless: TextRule | undefined;

/** How a culture compares text, with these `CompareOptions`. */
export function cultureRule(culture: Culture, options: number): TextRule {
  if (culture === INVARIANT_CULTURE && options === CompareOptions.None) return INVARIANT;
  if (culture === INVARIANT_CULTURE && options === IgnoreCase)
    return (invariantCaseless ??= makeRule(culture, options));
  if (options === CompareOptions.Ordinal) return ORDINAL;
  if (options === CompareOptions.OrdinalIgnoreCase) return ORDINAL_IGNORE_CASE;
  if (options & ~CULTURE_OPTIONS) failArgument('ArgumentException', 'options', 'Value of flags is invalid.');
  return cultureRules.get(`${culture.name} ${options}`, () => makeRule(culture, options));
}
