// The text fields of sub-actions, as C#. Only what the export spells out is filled in, never what an argument holds.
import { type Fields, Unfit } from '../export/fields.js';
import { call, escaped, numberIn, quoted } from './csharp.js';
import { formulaOf, type Part } from './math.js';

const NAME = String.raw`[\p{L}_](?:[\p{L}\p{N}_.[\] -]{0,100}[\p{L}\p{N}_\]])?`;
/** `%C3%A9` belongs to a web address. */
const ARGUMENT = String.raw`%(?![A-F][\dA-F]%)(?<argument>${NAME})(?::(?<format>[^%\r\n]{1,60}))?%`;
const GLOBAL = String.raw`~(?<global>[\p{L}_][\p{L}\p{N}_.-]{0,100})~`;
const OPENING = String.raw`\$(?<inline>math|length|parse)\(`;
const TOKEN = new RegExp(`${ARGUMENT}|${GLOBAL}|${OPENING}|\\)\\$`, 'gu');
const ONLY_ARGUMENT = new RegExp(`^%(${NAME})%$`, 'u');

const DEEPEST_FUNCTION = 5;
const MOST_FILLINGS = 500;

const TIME_FORMATS = new Map(
  Object.entries({ date: 'yyyy/MM/dd', time: 'HH:mm', longtime: 'HH:mm:ss', filedatetime: 'yyyyMMdd.HHmmss' }),
);

function argumentCode(name: string, format: string | undefined): string {
  const usualFormat = TIME_FORMATS.get(name.toLowerCase());
  if (usualFormat) return call('Now', quoted(name), quoted(format ?? usualFormat));
  if (name === 'unixtime') return 'DateTimeOffset.UtcNow.ToUnixTimeSeconds().ToString()';
  return name === 'lf' ? quoted('\r\n') : call('Arg', quoted(name), format && quoted(format));
}

function joined(all: readonly Part[]): string {
  const parts = all.filter((part) => part !== '');
  if (parts.every((part) => typeof part === 'string')) return quoted(parts.join(''));
  if (parts.length === 1 && typeof parts[0] !== 'string') return parts[0].code;
  const pieces = parts.map((part) =>
    typeof part === 'string' ? escaped(part).replace(/[{}]/g, '$&$&') : `{${part.code}}`,
  );
  return `$"${pieces.join('')}"`;
}

function inlineCode(name: string, parts: readonly Part[]): string {
  if (name === 'math') return call('Digits', formulaOf(parts));
  return name === 'length' ? `${joined(parts)}.Length.ToString()` : call('Arg', joined(parts));
}

function partsOf(text: string): Part[] {
  /** The text itself, and then each function that has not ended yet. */
  const open: { readonly name: string; readonly parts: Part[] }[] = [{ name: '', parts: [] }];
  const add = (part: Part): void => void open[open.length - 1].parts.push(part);
  let [end, count] = [0, 0];
  for (const { 0: token, index, groups = {} } of text.matchAll(TOKEN)) {
    if (++count > MOST_FILLINGS || open.length > DEEPEST_FUNCTION) throw new Unfit('its text has too much to fill in');
    add(text.slice(end, index));
    end = index + token.length;
    if (groups.argument) add({ code: argumentCode(groups.argument, groups.format) });
    else if (groups.global) add({ code: call('Global', quoted(groups.global)) });
    else if (groups.inline) open.push({ name: groups.inline, parts: [] });
    else if (open.length === 1) add(token);
    else {
      const [{ name, parts }] = open.splice(-1);
      add({ code: inlineCode(name, parts) });
    }
  }
  add(text.slice(end));
  return open.flatMap(({ name, parts }) => [name && `$${name}(`, ...parts]);
}

/** Whether there is nothing to fill in. */
export const isPlain = (text: string): boolean => partsOf(text).every((part) => typeof part === 'string');

/** The code of a `string`. */
export const textCode = (text: string): string => joined(partsOf(text));

export const textOf = (fields: Fields, name: string): string => textCode(fields.text(name));

/** The name, if the text is one argument and no more. */
export const onlyArgumentIn = (text: string): string | undefined => ONLY_ARGUMENT.exec(text.trim())?.[1];

/** The code of a `double`. */
export const numberCode = (text: string): string => numberIn(text) ?? call('Number', textCode(text));

/** The code of an `int`. */
export function wholeOf(fields: Fields, name: string): string {
  const text = fields.text(name).trim() || '0';
  return /^-?\d{1,9}$/.test(text) ? String(Number(text)) : call('Whole', textCode(text));
}

/** The code of an `object`, which with "Auto Type" can be a number or a `bool`. */
export function valueCode(text: string, isTyped: boolean): string {
  if (!isTyped) return textCode(text);
  const number = numberIn(text);
  if (number) return number.includes('.') ? number : `${number}L`;
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase();
  return isPlain(text) && !/^[-+\s]*\.?\d[\d.eE+\s-]*$/.test(text) ? quoted(text) : call('Typed', textCode(text));
}
