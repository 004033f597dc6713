// The members by which a `JsonNode` knows where it is, and those that reach an object's values by position.
import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { type MemberDeclaration, method, perSite, property } from '../../../types/declare.js';
import { requireIndex, requirePosition } from '../../containers/bounds.js';
import { gather } from '../../containers/container.js';
import { type Child, type Editable, EditableArray, EditableObject, type Entry } from '../editable.js';
import { nodeFor } from './editable-values.js';

function parentOf<Parent extends Editable>({ parent }: Editable, kind: new () => Parent, name: string): Parent {
  return parent instanceof kind
    ? parent
    : fail('InvalidOperationException', `The node must have a parent node of type '${name}'.`);
}

function indexInParent(editable: Editable): number {
  const { items } = parentOf(editable, EditableArray, 'JsonArray');
  meter.tick(items.length >> 4);
  return items.indexOf(editable);
}

function nameInParent(editable: Editable): string {
  const entries = gather(parentOf(editable, EditableObject, 'JsonObject'));
  return entries.find(([, child]) => child === editable)?.[0] ?? '';
}

function lineOf(editable: Editable): Editable[] {
  const line = [editable];
  for (let { parent } = editable; parent; parent = parent.parent) line.push(parent);
  meter.tick(line.length);
  return line.reverse();
}

function pathOf(editable: Editable): string {
  const steps = lineOf(editable).map((one) => {
    if (!one.parent) return '$';
    if (one.parent instanceof EditableArray) return `[${indexInParent(one)}]`;
    const name = nameInParent(one);
    return /[.\s'/"[\]()\\]/.test(name) ? `['${name}']` : `.${name}`;
  });
  meter.allocateString(steps.reduce((length, step) => length + step.length, 0));
  return steps.join('');
}

function replace(editable: Editable, other: Child): void {
  const { parent } = editable;
  if (parent instanceof EditableArray) parent.setAt(indexInParent(editable), other);
  if (parent instanceof EditableObject) parent.set(nameInParent(editable), other);
}

export function placeMembers(): MemberDeclaration[] {
  return [
    property('JsonNode Root', 'The outermost node.', (editable: Editable) => lineOf(editable)[0]),
    method('string GetPath()', 'Where it is, like `$.items[0].name`.', pathOf),
    method('string GetPropertyName()', 'Its name in the object that holds it.', nameInParent),
    method('int GetElementIndex()', 'Its position in the list that holds it.', indexInParent),
    method(
      'void ReplaceWith<T>(T value)',
      'Puts any value in its place, as JSON.',
      perSite(
        (site) => (editable: Editable, value: Value) =>
          replace(editable, nodeFor(value, site.typeArgument('T'), site.registry)),
      ),
    ),
  ];
}

export function entryAt(object: EditableObject, index: number): Entry {
  requireIndex(index, object.count);
  return gather(object)[index];
}

function insertEntry(object: EditableObject, index: number, name: string, child: Child): void {
  requirePosition('index', index, object.count);
  const later = gather(object).slice(index);
  object.add([name, child]);
  for (const entry of later) {
    object.remove(entry);
    object.add(entry);
  }
}

export function positionMembers(): MemberDeclaration[] {
  return [
    method('KeyValuePair<string, JsonNode> GetAt(int index)', 'The name and the value at a position.', entryAt),
    method(
      'void SetAt(int index, JsonNode? value)',
      'Changes the value at a position.',
      (object: EditableObject, index: number, child: Child) => object.set(entryAt(object, index)[0], child),
    ),
    method(
      'int IndexOf(string propertyName)',
      'The position of a name, or -1.',
      (object: EditableObject, name: string) => {
        const stored = object.storedName(name);
        return gather(object).findIndex(([one]) => one === stored);
      },
    ),
    method(
      'void Insert(int index, string propertyName, JsonNode? value)',
      'Adds a value under a name, at a position.',
      insertEntry,
    ),
    method(
      'void RemoveAt(int index)',
      'Removes the name at a position.',
      (object: EditableObject, index: number) => void object.remove(entryAt(object, index)),
    ),
  ];
}
