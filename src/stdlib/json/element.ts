// JSON that can only be read. The members of these types are in element-members.ts.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { defineClass, defineEnum, defineStruct } from '../../types/define.js';
import { DisposableType } from '../../types/disposable.js';
import { joinKeys } from '../../types/keys.js';
import { JSON_NAMESPACE, type JsonNode, JsonNumber, type RawTexts } from './json-node.js';
import type { JsonSyntax } from './json-options.js';
import { parseJson } from './parse-json.js';
import { printJson } from './print-json.js';

export const VALUE_KINDS = ['Undefined', 'Object', 'Array', 'String', 'Number', 'True', 'False', 'Null'] as const;

export type ValueKind = (typeof VALUE_KINDS)[number];

export function kindOf(node: JsonNode | undefined): ValueKind {
  if (node === undefined) return 'Undefined';
  if (node === null) return 'Null';
  if (typeof node === 'boolean') return node ? 'True' : 'False';
  if (typeof node === 'string') return 'String';
  if (node instanceof JsonNumber) return 'Number';
  return Array.isArray(node) ? 'Array' : 'Object';
}

export class Element {
  static readonly UNDEFINED = new Element(undefined, new Map());

  constructor(
    readonly content: JsonNode | undefined,
    readonly rawTexts: RawTexts,
  ) {}

  static parse(text: string, syntax?: JsonSyntax): Element {
    const rawTexts: RawTexts = new Map();
    return new Element(parseJson(text, rawTexts, syntax), rawTexts);
  }

  get node(): JsonNode {
    if (this.content !== undefined) return this.content;
    const message = 'Operation is not valid due to the current state of the object.';
    return fail('InvalidOperationException', message, 'This JsonElement holds nothing. Did TryGetProperty give false?');
  }

  get rawText(): string {
    const { node } = this;
    const noted = this.rawTexts.get(node);
    if (noted !== undefined || typeof node !== 'string') return noted ?? printJson(node);
    meter.allocateString(node.length + 2);
    return `"${node}"`;
  }

  child(node: JsonNode): Element {
    return new Element(node, this.rawTexts);
  }

  toString(): string {
    const { content } = this;
    if (content === undefined || content === null) return '';
    if (typeof content === 'boolean') return kindOf(content);
    return typeof content === 'string' ? content : this.rawText;
  }
}

export class Document {
  constructor(readonly root: Element) {}

  dispose(): void {}
}

export type ElementProperty = readonly [name: string, value: Element];

function formatProperty([name, value]: ElementProperty): string {
  if (value.content === undefined) return '';
  const parts = [value.child(name).rawText, value.rawText];
  meter.allocateString(parts[0].length + 1 + parts[1].length);
  return parts.join(':');
}

export const JsonValueKindType = defineEnum('JsonValueKind', VALUE_KINDS, {
  doc: 'What a piece of JSON is: an object, a list, text, a number, true, false or null.',
  namespace: JSON_NAMESPACE,
});

export const JsonElementType = defineStruct('JsonElement', {
  doc: 'A piece of JSON of any shape, which can be read but not changed.',
  namespace: JSON_NAMESPACE,
  traits: () => ({
    defaultValue: Element.UNDEFINED,
    format: String,
    key: ({ content, rawTexts }: Element) => joinKeys([rawTexts, content]),
  }),
});

export const JsonPropertyType = defineStruct('JsonProperty', {
  doc: 'One name of a JSON object, with its value.',
  namespace: JSON_NAMESPACE,
  traits: () => ({
    defaultValue: ['', Element.UNDEFINED],
    format: formatProperty,
    key: ([name, { content, rawTexts }]: ElementProperty) => joinKeys([name, rawTexts, content]),
  }),
});

export const JsonDocumentType = defineClass('JsonDocument', {
  doc: 'JSON of any shape, to be read through its `RootElement`.',
  namespace: JSON_NAMESPACE,
  instanceOf: Document,
  supertypes: () => [DisposableType],
});
