// Lengths and indexers of strings, arrays and lists are in nearly every loop, so they get closures of their own.
// Anything unusual, such as a null or a bad index, goes to the member as it is declared.
import type { Call } from '../checker/tree/tree.js';
import type { Indexed, Value } from '../runtime/value.js';
import { StringType } from '../types/core-types.js';
import { INDEXER } from '../types/members.js';
import type { Evaluator } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';

/** Calls the declared member. */
type Declared = (...args: Value[]) => Value;
type Build = (declared: Declared, self: Evaluator, index: Evaluator, value: Evaluator) => Evaluator;

const stringLength: Build = defineNode((_kit, declared, self) => (frame) => {
  const text = self(frame) as string | null;
  return text === null ? declared(text) : text.length;
});

const arrayLength: Build = defineNode((_kit, declared, self) => (frame) => {
  const array = self(frame) as Value[] | null;
  return array === null ? declared(array) : array.length;
});

const listCount: Build = defineNode((_kit, declared, self) => (frame) => {
  const list = self(frame) as Indexed | null;
  return list === null ? declared(list) : list.items.length;
});

const stringAt: Build = defineNode((_kit, declared, self, position) => (frame) => {
  const text = self(frame) as string | null;
  const index = position(frame) as number;
  return text !== null && index >= 0 && index < text.length ? text.charCodeAt(index) : declared(text, index);
});

const listAt: Build = defineNode((_kit, declared, self, position) => (frame) => {
  const list = self(frame) as Indexed | null;
  const index = position(frame) as number;
  return list !== null && index >= 0 && index < list.items.length ? list.items[index] : declared(list, index);
});

const setListAt: Build = defineNode((_kit, declared, self, position, value) => (frame) => {
  const list = self(frame) as Indexed | null;
  const index = position(frame) as number;
  const item = value(frame);
  return list !== null && index >= 0 && index < list.items.length
    ? list.setAt(index, item)
    : declared(list, index, item);
});

function builderFor({ method: { name }, receiver, arguments: args }: Call): Build | undefined {
  const options = receiver?.type.definition.options;
  if (receiver?.type === StringType) return name === 'Length' ? stringLength : name === INDEXER ? stringAt : undefined;
  if (options?.rank === 1 && name === 'Length') return arrayLength;
  if (!options?.isIndexed) return undefined;
  if (name === INDEXER) return args.length === 1 ? listAt : setListAt;
  // `Count(…)` of LINQ is static, and so has no receiver.
  return name === 'Count' ? listCount : undefined;
}

export function compileCommonMember(node: Call, args: readonly Evaluator[], declared: Declared): Evaluator | undefined {
  return builderFor(node)?.(declared, args[0], args[1], args[2]);
}
