// A stored value as a streamer types it. Numbers stay text all the way, since a JavaScript number would round a `long`.
import { messageOf, UserError } from '../../../base/user-error.js';

/** `json` is for lists, objects and null. */
export const VALUE_KINDS = ['number', 'text', 'truth', 'json'] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

export interface TypedValue {
  readonly kind: ValueKind;
  readonly typed: string;
}

/** In valid JSON: a string, a number or word, an empty list or object, or one mark. */
export const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|\[\s*\]|\{\s*\}|\S/g;

const NUMBER = /^(?:\+|(-))?(?=\.?\d)0*(\d*)(\.\d+)?(e[+-]?\d+)?$/i;
/** As deep as scripts read. */
const MOST_DEPTH = 64;

export const parsedOrNothing = (json: string): unknown => {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
};

const tokensOf = (json: string): string[] => json.match(JSON_TOKEN) ?? [];
const depthChangeOf = (token: string): number => (/^[[{]$/.test(token) ? 1 : /^[\]}]$/.test(token) ? -1 : 0);

/** One item a line, and with accents and apostrophes in place of their escapes. */
function laidOut(json: string): string {
  let depth = 0;
  const newLine = (): string => `\n${'  '.repeat(Math.min(depth, MOST_DEPTH))}`;
  const pieces = tokensOf(json).map((token) => {
    const change = depthChangeOf(token);
    depth += change;
    if (change > 0 || token === ',') return token + newLine();
    if (change < 0) return newLine() + token;
    if (token === ':') return ': ';
    return token.startsWith('"') ? JSON.stringify(JSON.parse(token)) : token;
  });
  return pieces.join('');
}

export function typedValueOf(json: string): TypedValue {
  const value = parsedOrNothing(json);
  if (typeof value === 'string') return { kind: 'text', typed: value };
  if (typeof value === 'number') return { kind: 'number', typed: json.trim() };
  if (typeof value === 'boolean') return { kind: 'truth', typed: String(value) };
  return { kind: 'json', typed: value === undefined ? json : laidOut(json) };
}

function numberJson(typed: string): string {
  const parts = NUMBER.exec(typed.trim());
  if (!parts) throw new UserError('This is no number. Write it like 1500 or -2.5, without commas or spaces.');
  const [, sign = '', whole, fraction = '', exponent = ''] = parts;
  const json = sign + (whole || '0') + fraction + exponent;
  if (!Number.isFinite(Number(json))) throw new UserError('This number is too large.');
  return json === '-0' ? '0' : json;
}

function describeFault(typed: string, thrown: unknown): string {
  const message = messageOf(thrown);
  const [, cause, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
  const line = position && typed.slice(0, Number(position)).split('\n').length;
  const fault = line ? `Line ${line}: ${cause}` : message.replace(/, (?:\.\.\.)?".*/s, '');
  return `This is no JSON. ${fault}. Text needs "double quotes", and commas stand only between items.`;
}

function checkedJson(typed: string): string {
  try {
    JSON.parse(typed);
  } catch (thrown) {
    throw new UserError(describeFault(typed, thrown));
  }
  const tokens = tokensOf(typed);
  let depth = 0;
  if (tokens.some((token) => (depth += depthChangeOf(token)) >= MOST_DEPTH)) {
    throw new UserError('These lists and objects are nested too deeply for a script to read.');
  }
  return tokens.map((token) => (token.startsWith('"') ? token : token.replace(/\s/g, ''))).join('');
}

/** What makes no value of its kind is refused. */
export function jsonOf({ kind, typed }: TypedValue): string {
  if (kind === 'text') return JSON.stringify(typed);
  if (kind === 'number') return numberJson(typed);
  if (kind === 'json') return checkedJson(typed);
  if (typed !== 'true' && typed !== 'false') throw new UserError('Choose true or false.');
  return typed;
}
