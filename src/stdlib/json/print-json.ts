import { meter } from '../../runtime/meter.js';
import { type JsonNode, JsonNumber } from './json-node.js';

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

class JsonPrinter {
  text = '';

  value(node: JsonNode): void {
    if (typeof node === 'string') this.#string(node);
    else if (node instanceof JsonNumber) this.#append(node.text);
    else if (Array.isArray(node)) this.#list('[', node, ']', (item) => this.value(item));
    else if (node instanceof Map) this.#list('{', node, '}', ([name, value]) => this.#entry(name, value));
    else this.#append(String(node));
  }

  #entry(name: string, value: JsonNode): void {
    this.#string(name);
    this.#append(':');
    this.value(value);
  }

  #list<T>(open: string, items: Iterable<T>, close: string, printItem: (item: T) => void): void {
    this.#append(open);
    let isFirst = true;
    for (const item of items) {
      if (!isFirst) this.#append(',');
      isFirst = false;
      printItem(item);
    }
    this.#append(close);
  }

  #string(text: string): void {
    this.#append('"');
    for (let start = 0; start < text.length; start += PIECE_LENGTH) {
      this.#append(text.slice(start, start + PIECE_LENGTH).replace(ESCAPED, escape));
    }
    this.#append('"');
  }

  #append(piece: string): void {
    meter.tick(1 + (piece.length >> 4));
    meter.allocateString(this.text.length + piece.length, piece.length);
    this.text += piece;
  }
}

export function printJson(node: JsonNode): string {
  const printer = new JsonPrinter();
  printer.value(node);
  return printer.text;
}
