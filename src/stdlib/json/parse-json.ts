import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import {
  BYTES_PER_NODE,
  depthLimitOf,
  describeNode,
  type JsonNode,
  JsonNumber,
  type JsonObject,
  type RawTexts,
} from './json-node.js';
import type { JsonSyntax } from './json-options.js';
import {
  BARE_NAME,
  LOOSE_SPACE_OR_COMMENT,
  LOOSE_WORD,
  PLAIN_IN_SINGLE_QUOTES,
  readLooseWord,
  unescapeLoosely,
} from './loose-syntax.js';

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const WORD = /true|false|null/y;
const PLAIN_TEXT = /[^"\\]*/y;
const SPACE_OR_COMMENT = /[ \t\r\n]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;

class JsonParser {
  #position = 0;

  constructor(
    readonly text: string,
    readonly rawTexts: RawTexts | undefined,
    readonly syntax: JsonSyntax,
  ) {}

  document(): JsonNode {
    const node = this.#value(0);
    this.#skipSpace();
    return this.#position === this.text.length ? node : this.#expected('the end');
  }

  #value(depth: number): JsonNode {
    meter.tick();
    meter.allocate(BYTES_PER_NODE);
    if (this.#accept('"')) return this.#string();
    if (this.#accept('[')) return this.#array(depth + 1);
    if (this.#accept('{')) return this.#object(depth + 1);
    if (this.syntax.isNewtonsoft) return this.#looseValue();
    const number = this.#take(NUMBER);
    if (number) return new JsonNumber(number);
    const word = this.#take(WORD) || this.#expected('a value');
    return word === 'null' ? null : word === 'true';
  }

  #looseValue(): JsonNode {
    if (this.#accept("'")) return this.#looseString("'");
    const word = this.#take(LOOSE_WORD);
    const node = readLooseWord(word);
    if (node !== undefined) return node;
    this.#position -= word.length;
    return this.#expected('a value');
  }

  #name(): string {
    if (this.#accept('"')) return this.#string();
    if (!this.syntax.isNewtonsoft) return this.#expected('a name in double quotes');
    return this.#accept("'") ? this.#looseString("'") : this.#take(BARE_NAME) || this.#expected('a name');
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
      const name = this.#name();
      if (this.syntax.refusesRepeatedNames && entries.has(name))
        this.#fail(`The JSON has ${describeNode(name)} twice as a name.`);
      if (!this.#accept(':')) this.#expected("':'");
      entries.set(name, this.#value(depth));
    });
    return this.#noted(entries, start);
  }

  #eachUntil(close: string, depth: number, readItem: () => void): void {
    const limit = depthLimitOf(this.syntax);
    if (depth > limit) this.#fail(`The JSON nests more than ${limit} deep.`);
    if (this.#accept(close)) return;
    let count = 0;
    do {
      if (this.syntax.allowsTrailingCommas && this.#accept(close)) return;
      meter.allocateItems(++count, 1);
      readItem();
    } while (this.#accept(','));
    if (!this.#accept(close)) this.#expected(`',' or '${close}'`);
  }

  /** From just after the opening quote. */
  #string(): string {
    if (this.syntax.isNewtonsoft) return this.#looseString('"');
    const start = this.#position - 1;
    this.#passString('"');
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

  /** It may hold line breaks, and `\'`. */
  #looseString(quote: string): string {
    const start = this.#position;
    this.#passString(quote);
    meter.tick((this.#position - start) >> 2);
    return (
      unescapeLoosely(this.text.slice(start, this.#position - 1)) ??
      this.#fail('A string in the JSON has a bad escape.')
    );
  }

  #passString(quote: string): void {
    const plain = quote === '"' ? PLAIN_TEXT : PLAIN_IN_SINGLE_QUOTES;
    for (this.#take(plain); this.text[this.#position] === '\\'; this.#take(plain)) {
      this.#position = Math.min(this.#position + 2, this.text.length);
    }
    if (!this.#accept(quote)) this.#expected('a closing quote');
  }

  #skipSpace(): void {
    if (!this.syntax.skipsComments) return void this.#take(SPACE);
    const skipped = this.syntax.isNewtonsoft ? LOOSE_SPACE_OR_COMMENT : SPACE_OR_COMMENT;
    while (this.#take(skipped));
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
    const next = this.text[this.#position];
    if (next <= ' ' || next === '/' || next > '~') this.#skipSpace();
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
    return fail(
      this.syntax.isNewtonsoft ? 'JsonReaderException' : 'JsonException',
      `${problem} Position: ${this.#position}.`,
    );
  }
}

/** Strict JSON, unless the syntax allows more. Where a name comes twice, the last value stands. */
export function parseJson(text: string, rawTexts?: RawTexts, syntax: JsonSyntax = {}): JsonNode {
  return new JsonParser(text, rawTexts, syntax).document();
}
