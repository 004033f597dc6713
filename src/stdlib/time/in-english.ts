// Rewrites a date or time from a culture's words into English ones, which is all that `readFreeForm` then has to know.
import { type DateFormat, DAY_NAMES, INVARIANT_DATES } from '../../runtime/cultures/date-format.js';
import { meter } from '../../runtime/meter.js';
import { readFields } from './pattern.js';
import { monthNamesOf } from './written-time.js';

/** No name in a date is this long, but a script can set one that is. */
const LONGEST_WORD = 60;
const LETTER = /[\p{L}\p{M}]/u;
/** In these scripts, words run on without spaces. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Thai}\p{sc=Hebrew}]/u;

type Translation = readonly [word: string, english: string];

/** The words like `de` that stand between the parts of its dates. */
function fillersOf({ longDatePattern, monthDayPattern, yearMonthPattern, eraName }: DateFormat): string[] {
  const literals = [longDatePattern, monthDayPattern, yearMonthPattern].map((pattern) => {
    return readFields(pattern).map(({ symbol, text }) => (symbol && 'dMyg'.includes(symbol) ? ' ' : text));
  });
  const words = literals.flatMap((texts) => texts.join('').split(/\s/));
  return [eraName, ...words.filter((word) => /[^\0-@]/.test(word))];
}

/** Longest first. Among words that are spelt alike, a month goes before a day. */
function vocabularyOf(dates: DateFormat): Translation[] {
  const months = [...monthNamesOf(dates, false), ...monthNamesOf(dates, true)];
  const days = [...dates.dayNames, ...dates.abbreviatedDayNames];
  const written: Translation[] = [
    ...months.map((name, index): Translation => [name, INVARIANT_DATES.monthNames[index % 12]]),
    ...days.map((name, index): Translation => [name, DAY_NAMES[index % 7]]),
    [dates.amDesignator, 'am'],
    [dates.pmDesignator, 'pm'],
    ...fillersOf(dates).map((word): Translation => [word, '']),
  ];
  return written
    .filter(([word]) => word.length <= LONGEST_WORD)
    .flatMap(([word, english]) => {
      const tidy = word.replace(/\s/g, ' ').toLowerCase();
      return [tidy, tidy.replace(/\.$/, '')].map((form): Translation => [form, english.toLowerCase()]);
    })
    .filter(([word]) => word !== '')
    .sort(([a], [b]) => b.length - a.length);
}

function standsAt(text: string, word: string, index: number): boolean {
  if (!text.startsWith(word, index)) return false;
  const [before, after] = [text.charAt(index - 1), text.charAt(index + word.length)];
  if (/\d$/.test(word) && /\d/.test(after)) return false;
  return UNSPACED.test(word) || !LETTER.test(word) || !(LETTER.test(before) || LETTER.test(after));
}

function translateWords(text: string, vocabulary: readonly Translation[]): string {
  let english = '';
  for (let index = 0; index < text.length;) {
    meter.tick(vocabulary.length >> 2);
    const found = vocabulary.find(([word]) => standsAt(text, word, index));
    english += found ? ` ${found[1]} ` : text[index];
    index += found ? found[0].length : 1;
  }
  return english;
}

/** Chinese, Japanese and Korean put a unit after each number, and Canadian French after those of a time. */
function withoutUnits(text: string): string {
  return text
    .replace(/(\d+) ?[月월]/g, (whole, month: string) => ` ${INVARIANT_DATES.monthNames[Number(month) - 1] || whole} `)
    .replace(/(?<=\d) ?[年년日일秒초]/g, ' ')
    .replace(/(\d+) ?[時时시h] ?(\d+)(?: ?(?:[分분]|min)(?: ?(\d+)(?: s\b)?)?)?/, (_, ...parts: string[]) => {
      return `${parts[0]}:${parts[1]}:${parts[2] ?? 0}`;
    })
    .toLowerCase();
}

/** Where dates have points too, a time with points is known by standing last, after a date or alone. */
function withColons(text: string, { timeSeparator }: DateFormat): string {
  if (timeSeparator !== '.') return text;
  const time = /(?<=\d{4} )\d\d?\.\d\d(?:\.\d\d)?(?= |$)|^\d\d?\.\d\d(?:\.\d\d)?$/;
  return text.replace(time, (clock) => clock.replaceAll('.', ':'));
}

/** The text must be in small letters, with single plain spaces. */
export function inEnglish(text: string, dates: DateFormat): string {
  const translated = translateWords(withoutUnits(text.replace(/\p{Cf}/gu, '')), vocabularyOf(dates));
  const tidy = translated.replace(/ +/g, ' ').replace(/ ,/g, ',').trim();
  return withColons(tidy, dates).replace(/\b([ap]m) (\d+:[\d:]+)/, '$2 $1');
}
