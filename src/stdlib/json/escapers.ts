// The ways in which a string is escaped.
import type { Escaper } from './json-options.js';

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\\': '\\\\',
};

interface Style {
  /** Whether a quote is written `\"`, and not by its code. */
  readonly hasShortQuote?: boolean;
  readonly hasSmallLetters?: boolean;
}

/** `escaped` is the source of a regex, which is built on first use. */
export function escaperOf(escaped: string, { hasShortQuote, hasSmallLetters }: Style = {}): Escaper {
  const byCode = (unit: string): string => {
    const digits = unit.charCodeAt(0).toString(16).padStart(4, '0');
    return `\\u${hasSmallLetters ? digits : digits.toUpperCase()}`;
  };
  const escape = (character: string): string => {
    if (character === '"' && hasShortQuote) return '\\"';
    return SHORT_ESCAPES[character] ?? character.split('').map(byCode).join('');
  };
  let pattern: RegExp | undefined;
  return (text) => text.replace((pattern ??= new RegExp(escaped, 'gu')), escape);
}

export const MEANINGFUL_IN_HTML = '["&\'+<>`]';

/** System.Text.Json escapes these whatever its encoder: the invisible, the unassigned, and most emoji. */
export const NEVER_PLAIN = String.raw`["\\\p{Cc}\p{Cs}\p{Co}\p{Cn}\p{Zl}\p{Zp}\uFEFF\u{10000}-\u{10FFFF}]|[^\P{Zs} ]`;

/** System.Text.Json keeps to printable ASCII, and escapes what HTML gives a meaning. */
export const CAUTIOUS_ESCAPER = escaperOf(String.raw`[^ -~]|\\|${MEANINGFUL_IN_HTML}`);
