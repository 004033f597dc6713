// JSON that can be changed: what scripts know as `JsonNode`. The members of these types are in editable-members.ts.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { CharType, CollectionOf, ListInterfaceOf, StringType } from '../../types/core-types.js';
import { defineClass } from '../../types/define.js';
import type { Type, TypeOptions } from '../../types/type.js';
import { requireIndex, requirePosition } from '../containers/bounds.js';
import { Collection } from '../containers/container.js';
import { KeyValuePairOf } from '../containers/dictionary-types.js';
import { List } from '../containers/list.js';
import { foldCase } from '../text/letter-case.js';
import { BYTES_PER_NODE, JSON_NAMESPACE, type JsonNode } from './json-node.js';
import type { JsonLayout } from './json-options.js';
import { printJson, requireDepth } from './print-json.js';

export type Editable = EditableObject | EditableArray | EditableValue;
/** JSON's null is no node. */
export type Child = Editable | null;
export type Entry = readonly [name: string, value: Child];

function adopt(parent: Editable, child: Child): void {
  if (!child) return;
  if (child.parent) {
    fail('InvalidOperationException', 'The node already has a parent.', 'Add a copy of it, made with DeepClone().');
  }
  for (let ancestor: Child = parent; ancestor; ancestor = ancestor.parent) {
    meter.tick();
    if (ancestor === child) fail('InvalidOperationException', 'A node cycle was detected.');
  }
  child.parent = parent;
}

function release(children: Iterable<Child>): void {
  for (const child of children) {
    meter.tick();
    if (child) child.parent = null;
  }
}

export class EditableValue {
  parent: Child = null;

  constructor(
    readonly node: NonNullable<JsonNode>,
    /** What a script made it from. Absent for one that was parsed. */
    readonly origin?: { readonly type: Type; readonly value: Value },
  ) {}

  /** Whether it is a time or the like, which JSON holds as text. */
  get isForm(): boolean {
    const type = this.origin?.type ?? StringType;
    return typeof this.node === 'string' && type !== StringType && type !== CharType;
  }
}

export class EditableArray extends List<Child> {
  parent: Child = null;

  override add(item: Child): void {
    adopt(this, item);
    super.add(item);
  }

  override insert(index: number, item: Child): void {
    requirePosition('index', index, this.count);
    adopt(this, item);
    super.insert(index, item);
  }

  override setAt(index: number, item: Child): void {
    requireIndex(index, this.count);
    adopt(this, item);
    release([this.items[index]]);
    super.setAt(index, item);
  }

  override removeRange(index: number, count: number): void {
    release(this.items.slice(index, index + count));
    super.removeRange(index, count);
  }

  override clear(): void {
    release(this.items);
    super.clear();
  }
}

export class EditableObject extends Collection<Entry> {
  parent: Child = null;
  readonly entries = new Map<string, Child>();

  constructor(readonly ignoresCase = false) {
    super();
  }

  get count(): number {
    return this.entries.size;
  }

  /** The name in the letter case that the object has it in, if that does not count. */
  storedName(name: string): string {
    if (!this.ignoresCase || this.entries.has(name)) return name;
    meter.tick(this.count);
    const folded = foldCase(name);
    return [...this.entries.keys()].find((one) => foldCase(one) === folded) ?? name;
  }

  /** Undefined if the name is missing. */
  get(name: string): Child | undefined {
    return this.entries.get(this.storedName(name));
  }

  set(given: string, child: Child): void {
    const name = this.storedName(given);
    const old = this.entries.get(name);
    if (old === child) return;
    if (old === undefined) meter.allocateItems(this.count + 1, 1, BYTES_PER_NODE);
    adopt(this, child);
    if (old === undefined) this.version++;
    else release([old]);
    this.entries.set(name, child);
  }

  add([name, child]: Entry): void {
    if (name === null) fail('ArgumentNullException', 'A name in a JSON object cannot be null.');
    if (this.get(name) !== undefined) {
      const message = `An item with the same key has already been added. Key: ${name} (Parameter 'key')`;
      fail('ArgumentException', message, 'To add or replace, write node[name] = value.');
    }
    this.set(name, child);
  }

  remove([given]: readonly [string, Child?]): boolean {
    const name = this.storedName(given);
    const old = this.entries.get(name);
    if (old === undefined) return false;
    release([old]);
    this.version++;
    return this.entries.delete(name);
  }

  clear(): void {
    release(this.entries.values());
    this.entries.clear();
    this.version++;
  }

  protected walk(): Iterator<Entry> {
    return this.entries.entries();
  }
}

export function toEditable(node: JsonNode, ignoresCase = false): Child {
  meter.tick();
  meter.allocate(2 * BYTES_PER_NODE);
  if (Array.isArray(node)) {
    const array = new EditableArray();
    for (const item of node) array.add(toEditable(item, ignoresCase));
    return array;
  }
  if (!(node instanceof Map)) return node === null ? null : new EditableValue(node);
  const object = new EditableObject(ignoresCase);
  for (const [name, value] of node) object.set(name, toEditable(value, ignoresCase));
  return object;
}

/** Adds to `unescaped` what `printJson` needs there. */
export function fromEditable(child: Child, unescaped?: Set<string>, layout: JsonLayout = {}, depth = 1): JsonNode {
  meter.tick();
  if (child === null) return null;
  if (child instanceof EditableValue) {
    if (child.isForm) unescaped?.add(child.node as string);
    return child.node;
  }
  requireDepth(depth, layout);
  meter.allocateItems(child.count, child.count, BYTES_PER_NODE);
  if (child instanceof EditableArray)
    return child.items.map((item) => fromEditable(item, unescaped, layout, depth + 1));
  return new Map([...child.entries].map(([name, value]) => [name, fromEditable(value, unescaped, layout, depth + 1)]));
}

export function printEditable(child: Child, layout: JsonLayout = {}): string {
  const unescaped = new Set<string>();
  return printJson(fromEditable(child, unescaped, layout), layout, unescaped);
}

/** Text shows without its quotes, but a time that a script put in has them. */
function format(editable: Editable): string {
  const isText = editable instanceof EditableValue && typeof editable.node === 'string' && !editable.isForm;
  return isText ? (editable.node as string) : printEditable(editable, { isIndented: true });
}

function defineNode(name: string, doc: string, options: TypeOptions): Type {
  return defineClass(name, { doc, namespace: `${JSON_NAMESPACE}.Nodes`, traits: () => ({ format }), ...options });
}

export const JsonNodeType = defineNode('JsonNode', 'A piece of JSON of any shape, which can be read and changed.', {
  isBase: true,
});

export const JsonObjectType = defineNode('JsonObject', 'A JSON object: values under names, in order.', {
  instanceOf: EditableObject,
  supertypes: () => [JsonNodeType, CollectionOf.of(KeyValuePairOf.of(StringType, JsonNodeType))],
});

export const JsonArrayType = defineNode('JsonArray', 'A JSON list.', {
  instanceOf: EditableArray,
  supertypes: () => [JsonNodeType, ListInterfaceOf.of(JsonNodeType)],
});

export const JsonValueType = defineNode('JsonValue', 'Text, a number, true or false in JSON.', {
  instanceOf: EditableValue,
  supertypes: () => [JsonNodeType],
});
