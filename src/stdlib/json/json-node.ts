/** A number as it is written, so that no digit of a `long` or a `decimal` is lost. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

/** A `Map` keeps the order of keys that look like numbers, and gives `__proto__` no special meaning. */
export type JsonObject = Map<string, JsonNode>;

export type JsonNode = null | boolean | string | JsonNumber | JsonNode[] | JsonObject;

/** How a document wrote its lists, its objects, and those of its strings that have escapes. */
export type RawTexts = Map<JsonNode, string>;

export const JSON_NAMESPACE = 'System.Text.Json';

export const MAX_DEPTH = 64;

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
