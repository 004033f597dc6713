import { TextBuilder } from '../text/text-builder.js';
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
  readonly text = new TextBuilder();

  value(node: JsonNode): void {
    if (typeof node === 'string') this.#string(node);
    else if (node instanceof JsonNumber) this.text.append(node.text);
    else if (Array.isArray(node)) this.#list('[', node, ']', (item) => this.value(item));
    else if (node instanceof Map) this.#list('{', node, '}', ([name, value]) => this.#entry(name, value));
    else this.text.append(String(node));
  }

  #entry(name: string, value: JsonNode): void {
    this.#string(name);
    this.text.append(':');
    this.value(value);
  }

  #list<T>(open: string, items: Iterable<T>, close: string, printItem: (item: T) => void): void {
    this.text.append(open);
    let isFirst = true;
    for (const item of items) {
      if (!isFirst) this.text.append(',');
      isFirst = false;
      printItem(item);
    }
    this.text.append(close);
  }

  #string(text: string): void {
    this.text.append('"');
    for (let start = 0; start < text.length; start += PIECE_LENGTH) {
      this.text.append(text.slice(start, start + PIECE_LENGTH).replace(ESCAPED, escape));
    }
    this.text.append('"');
  }
}

export function printJson(node: JsonNode): string {
  const printer = new JsonPrinter();
  printer.value(node);
  return printer.text.toString();
}
