const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  '\\': '\\',
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const NUMBERED_ESCAPE = /x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y;

export interface Escape {
  readonly value: string;
  readonly end: number;
}

/** Reads the escape whose backslash is at `start`, if it is one that C# has. */
export function readEscape(source: string, start: number): Escape | undefined {
  const simple = SIMPLE_ESCAPES[source[start + 1]];
  if (simple !== undefined) return { value: simple, end: start + 2 };
  NUMBERED_ESCAPE.lastIndex = start + 1;
  const numbered = NUMBERED_ESCAPE.exec(source);
  if (!numbered) return undefined;
  return { value: String.fromCodePoint(parseInt(numbered[0].slice(1), 16)), end: NUMBERED_ESCAPE.lastIndex };
}
