import type { JsonSyntax } from './json-options.js';

/** A number as it is written, so that no digit of a `long` or a `decimal` is lost. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

/** The numbers that JSON has no digits for. */
export const NAMED_NUMBERS = ['NaN', 'Infinity', '-Infinity'];

/** A `Map` keeps the order of keys that look like numbers, and gives `__proto__` no special meaning. */
export type JsonObject = Map<string, JsonNode>;

export type JsonNode = null | boolean | string | JsonNumber | JsonNode[] | JsonObject;

/** How a document wrote its lists, its objects, and those of its strings that have escapes. */
export type RawTexts = Map<JsonNode, string>;

export const JSON_NAMESPACE = 'System.Text.Json';

export const SERIALIZATION_NAMESPACE = `${JSON_NAMESPACE}.Serialization`;

export const MAX_DEPTH = 64;

/** What no option can raise, since each level takes some of the stack. */
export const DEEPEST = 256;

export function depthLimitOf({ maxDepth }: JsonSyntax): number {
  return Math.min(maxDepth || MAX_DEPTH, DEEPEST);
}

/** About what one node of a tree takes. */
export const BYTES_PER_NODE = 32;

/** For messages. */
export function describeNode(node: JsonNode): string {
  const shorten = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);
  if (typeof node === 'string') return `the text ${JSON.stringify(shorten(node))}`;
  if (node instanceof JsonNumber) return `the number ${shorten(node.text)}`;
  if (Array.isArray(node)) return 'a list';
  return node instanceof Map ? 'an object' : String(node);
}
