import { fail } from '../../runtime/failures.js';
import { TextBuilder } from '../text/text-builder.js';
import { CAUTIOUS_ESCAPER } from './escapers.js';
import { depthLimitOf, type JsonNode, JsonNumber } from './json-node.js';
import type { JsonLayout } from './json-options.js';

/** Escaping can make text six times as long, so the limits are checked after each piece. */
const PIECE_LENGTH = 4096;

/** What nests deeper could not be read again. */
export function requireDepth(depth: number, layout: JsonLayout = {}): void {
  const limit = depthLimitOf(layout);
  if (depth > limit)
    fail(layout.isNewtonsoft ? 'JsonWriterException' : 'JsonException', `The JSON nests more than ${limit} deep.`);
}

class JsonPrinter {
  readonly text = new TextBuilder();
  #depth = 0;

  constructor(
    readonly layout: JsonLayout,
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
    this.text.append(this.layout.isIndented ? ': ' : ':');
    this.value(value);
  }

  #list<T>(open: string, items: Iterable<T>, close: string, printItem: (item: T) => void): void {
    requireDepth(++this.#depth, this.layout);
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
    const { isIndented, newLine = '\n', indentSize = 2, indentCharacter = 32 } = this.layout;
    if (isIndented) this.text.append(newLine + String.fromCharCode(indentCharacter).repeat(indentSize * this.#depth));
  }

  #string(text: string): void {
    this.text.append('"');
    const escape = this.layout.escaper ?? CAUTIOUS_ESCAPER;
    const isUnescaped = this.unescaped?.has(text);
    for (let start = 0; start < text.length; start += PIECE_LENGTH) {
      const piece = text.slice(start, start + PIECE_LENGTH);
      this.text.append(isUnescaped ? piece : escape(piece));
    }
    this.text.append('"');
  }
}

/** `unescaped` holds the texts of times and of bytes, in which .NET leaves a `+` as it is. */
export function printJson(node: JsonNode, layout: JsonLayout = {}, unescaped?: ReadonlySet<string>): string {
  const printer = new JsonPrinter(layout, unescaped);
  printer.value(node);
  return printer.text.toString();
}
