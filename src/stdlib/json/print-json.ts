import { fail } from '../../runtime/failures.js';
import { TextBuilder } from '../text/text-builder.js';
import { type JsonNode, JsonNumber, MAX_DEPTH } from './json-node.js';

/** System.Text.Json keeps to printable ASCII, and escapes what HTML gives a meaning. */
const ESCAPED = /[^ -~]|["&'+<>\\`]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\\': '\\\\',
};
/** Escaping can make text six times as long, so the limits are checked after each piece. */
const PIECE_LENGTH = 4096;

function escape(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** What nests deeper could not be read again. */
export function requireDepth(depth: number): void {
  if (depth > MAX_DEPTH) fail('JsonException', `The JSON nests more than ${MAX_DEPTH} deep.`);
}

class JsonPrinter {
  readonly text = new TextBuilder();
  #depth = 0;

  constructor(
    readonly isIndented: boolean,
    readonly unescaped?: ReadonlySet<string>,
  ) {}

  value(node: JsonNode): void {
    if (typeof node === 'string') this.#string(node);
    else if (node instanceof JsonNumber) this.text.append(node.text);
    else if (Array.isArray(node)) this.#list('[', node, ']', (item) => this.value(item));
    else if (node instanceof Map) this.#list('{', node, '}', ([name, value]) => this.#entry(name, value));
    else this.text.append(String(node));
  }

  #entry(name: string, value: JsonNode): void {
    this.#string(name);
    this.text.append(this.isIndented ? ': ' : ':');
    this.value(value);
  }

  #list<T>(open: string, items: Iterable<T>, close: string, printItem: (item: T) => void): void {
    requireDepth(++this.#depth);
    this.text.append(open);
    let isFirst = true;
    for (const item of items) {
      if (!isFirst) this.text.append(',');
      isFirst = false;
      this.#startLine();
      printItem(item);
    }
    this.#depth--;
    if (!isFirst) this.#startLine();
    this.text.append(close);
  }

  #startLine(): void {
    if (this.isIndented) this.text.append(`\n${'  '.repeat(this.#depth)}`);
  }

  #string(text: string): void {
    this.text.append('"');
    const isUnescaped = this.unescaped?.has(text);
    for (let start = 0; start < text.length; start += PIECE_LENGTH) {
      const piece = text.slice(start, start + PIECE_LENGTH);
      this.text.append(isUnescaped ? piece : piece.replace(ESCAPED, escape));
    }
    this.text.append('"');
  }
}

/** `unescaped` holds the texts of times and of bytes, in which .NET leaves a `+` as it is. */
export function printJson(node: JsonNode, isIndented = false, unescaped?: ReadonlySet<string>): string {
  const printer = new JsonPrinter(isIndented, unescaped);
  printer.value(node);
  return printer.text.toString();
}
