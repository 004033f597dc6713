import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { BYTES_PER_NODE, type JsonNode, JsonNumber, type JsonObject, MAX_DEPTH, type RawTexts } from './json-node.js';

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const WORD = /true|false|null/y;
const PLAIN_TEXT = /[^"\\]*/y;

class JsonParser {
  #position = 0;

  constructor(
    readonly text: string,
    readonly rawTexts?: RawTexts,
  ) {}

  document(): JsonNode {
    const node = this.#value(0);
    this.#take(SPACE);
    return this.#position === this.text.length ? node : this.#expected('the end');
  }

  #value(depth: number): JsonNode {
    meter.tick();
    meter.allocate(BYTES_PER_NODE);
    if (this.#accept('"')) return this.#string();
    if (this.#accept('[')) return this.#array(depth + 1);
    if (this.#accept('{')) return this.#object(depth + 1);
    const number = this.#take(NUMBER);
    if (number) return new JsonNumber(number);
    const word = this.#take(WORD) || this.#expected('a value');
    return word === 'null' ? null : word === 'true';
  }

  #array(depth: number): JsonNode[] {
    const start = this.#position - 1;
    const items: JsonNode[] = [];
    this.#eachUntil(']', depth, () => items.push(this.#value(depth)));
    return this.#noted(items, start);
  }

  #object(depth: number): JsonObject {
    const start = this.#position - 1;
    const entries: JsonObject = new Map();
    this.#eachUntil('}', depth, () => {
      const name = this.#accept('"') ? this.#string() : this.#expected('a name in double quotes');
      if (!this.#accept(':')) this.#expected("':'");
      entries.set(name, this.#value(depth));
    });
    return this.#noted(entries, start);
  }

  #eachUntil(close: string, depth: number, readItem: () => void): void {
    if (depth > MAX_DEPTH) this.#fail(`The JSON nests more than ${MAX_DEPTH} deep.`);
    if (this.#accept(close)) return;
    let count = 0;
    do {
      meter.allocateItems(++count, 1);
      readItem();
    } while (this.#accept(','));
    if (!this.#accept(close)) this.#expected(`',' or '${close}'`);
  }

  /** From just after the opening quote. */
  #string(): string {
    const start = this.#position - 1;
    for (this.#take(PLAIN_TEXT); this.text[this.#position] === '\\'; this.#take(PLAIN_TEXT)) {
      this.#position = Math.min(this.#position + 2, this.text.length);
    }
    if (!this.#accept('"')) this.#expected('a closing quote');
    let text: string;
    try {
      text = JSON.parse(this.text.slice(start, this.#position)) as string;
    } catch {
      this.#position = start;
      return this.#fail('A string in the JSON has a bad escape or a raw control character.');
    }
    const hasEscapes = this.#position - start > text.length + 2;
    return hasEscapes ? this.#noted(text, start) : text;
  }

  #noted<Node extends JsonNode>(node: Node, start: number): Node {
    if (this.rawTexts) meter.allocate(BYTES_PER_NODE);
    this.rawTexts?.set(node, this.text.slice(start, this.#position));
    return node;
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.#position += taken.length;
    meter.tick(1 + (taken.length >> 4));
    return taken;
  }

  #accept(mark: string): boolean {
    if (this.text[this.#position] <= ' ') this.#take(SPACE);
    if (this.text[this.#position] !== mark) return false;
    this.#position++;
    return true;
  }

  #expected(what: string): never {
    const found = this.text[this.#position];
    return this.#fail(
      `The JSON ${found === undefined ? 'ends' : `has ${JSON.stringify(found)}`} where ${what} should be.`,
    );
  }

  #fail(problem: string): never {
    return fail('JsonException', `${problem} Position: ${this.#position}.`);
  }
}

/** Strict JSON. Where a name comes twice, the last value stands. */
export function parseJson(text: string, rawTexts?: RawTexts): JsonNode {
  return new JsonParser(text, rawTexts).document();
}
