import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { keyerOf } from '../../types/behavior.js';
import { box } from '../../types/boxing.js';
import { ObjectType, StringType } from '../../types/core-types.js';
import { construct } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import type { DynamicBehavior } from '../../types/dynamic.js';
import { DictionaryInterfaceOf, DictionaryOf } from '../containers/dictionary-types.js';
import { Dictionary } from '../containers/dictionary.js';
import { List, ListOf } from '../containers/list.js';
import type { Conversion, Converter } from './conversion.js';
import type { JsonNode } from './json-node.js';

class Expando extends Dictionary {
  constructor() {
    super(keyerOf(StringType));
  }
}

export const ExpandoType = defineClass('ExpandoObject', {
  doc: 'An object that gains a member whenever one is assigned. Keep it in a `dynamic` variable.',
  namespace: 'System.Dynamic',
  instanceOf: Expando,
  supertypes: () => [DictionaryInterfaceOf.of(StringType, ObjectType)],
  members: () => [construct('()', 'One without members.', () => new Expando())],
});

export const EXPANDO_BEHAVIOR: DynamicBehavior<Expando> = {
  member(expando, name) {
    const held = expando.get(name);
    if (held !== undefined) return held;
    return fail('RuntimeBinderException', `'System.Dynamic.ExpandoObject' does not contain a definition for '${name}'`);
  },
  setMember: (expando, name, held) => expando.set(name, held),
};

/** Newtonsoft.Json makes more of them for the objects inside, and lists for the arrays. */
function readMember(node: JsonNode, conversion: Conversion): Value {
  if (!conversion.options.isNewtonsoft) return conversion.read(node, ObjectType);
  if (!Array.isArray(node)) return conversion.read(node, node instanceof Map ? ExpandoType : ObjectType);
  meter.allocateItems(node.length);
  return box(ListOf.of(ObjectType), new List(node.map((item) => readMember(item, conversion))));
}

export const EXPANDO_CONVERTER: Converter = {
  write: (expando: Expando, conversion) => conversion.write(expando, DictionaryOf.of(StringType, ObjectType)),
  read(node, conversion) {
    if (!(node instanceof Map)) return undefined;
    const expando = new Expando();
    for (const [name, member] of node) expando.set(name, readMember(member, conversion));
    return expando;
  },
};
