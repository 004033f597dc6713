// Whatever comes from an export gets into code through `quoted`, `escaped` or `comment`, and so stays text.

export type Lines = readonly string[];

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** What ends a line for some reader, or makes code look like other code. */
const UNSEEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu;

export function escaped(text: string): string {
  const byNumber = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/["\\\n\r\t]/g, (character) => ESCAPES[character]).replace(UNSEEN, byNumber);
}

export const quoted = (text: string): string => `"${escaped(text)}"`;

export const oneLine = (text: string): string => text.replace(UNSEEN, ' ').trim();

/** With the mark `#`, it is one of TOML. */
export function comment(text: string, mark = '//'): Lines {
  return text.split(/\r\n?|\n/).map((line) => `${mark} ${oneLine(line)}`.trimEnd());
}

export const commentedOut = (lines: Lines): Lines => lines.map((line) => `// ${line}`.trimEnd());

export const indented = (lines: Lines): Lines => lines.map((line) => line && `    ${line}`);

export const block = (head: string, lines: Lines): Lines => [head, '{', ...indented(lines), '}'];

/** Arguments that are undefined are left out. */
export function call(name: string, ...args: (string | undefined)[]): string {
  return `${name}(${args.filter((one) => one !== undefined).join(', ')})`;
}

export const cph = (member: string, ...args: (string | undefined)[]): string => `${call(`CPH.${member}`, ...args)};`;

/** The digits of a number that C# reads as the same number; undefined for any other text. */
export function numberIn(text: string): string | undefined {
  return /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,15})?$/.exec(text.trim())?.[0];
}
