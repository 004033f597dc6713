import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { construct, type MemberDeclaration, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { gather } from '../containers/container.js';
import { areDeepEqual } from './token-comparison.js';
import { propertyOf } from './token-content.js';
import { LINQ_NAMESPACE } from './token-types.js';
import { ArrayToken, cloneToken, ObjectToken, ParentToken, type Token, ValueToken } from './tokens.js';

const ARRAY_HANDLING = ['Concat', 'Union', 'Replace', 'Merge'] as const;

export class MergeSettings {
  arrayHandling = 0;
  nullHandling = 0;
}

const isNullToken = (token: Token): boolean => token instanceof ValueToken && token.held === null;

function mergeObjects(target: ObjectToken, source: ObjectToken, settings: MergeSettings): void {
  for (const { name, value } of source.properties) {
    const old = target.get(name);
    if (old instanceof ParentToken && old.kind === value.kind) mergeOwn(old, value, settings);
    else if (!old || !isNullToken(value) || settings.nullHandling !== 0) target.set(name, value);
  }
}

function mergeArrays(target: ArrayToken, items: readonly Token[], settings: MergeSettings): void {
  const handling = ARRAY_HANDLING[settings.arrayHandling];
  if (handling === 'Replace') target.clear();
  for (const [index, item] of items.entries()) {
    const old = handling === 'Merge' ? target.items[index] : undefined;
    if (old instanceof ParentToken) {
      mergeOwn(old, item, settings);
    } else if (old) {
      if (!isNullToken(item)) target.setAt(index, item);
    } else if (handling !== 'Union' || !target.items.some((one) => areDeepEqual(one, item))) {
      target.add(item);
    }
  }
}

function mergeOwn(target: ParentToken, source: Token, settings: MergeSettings): void {
  meter.tick();
  if (target instanceof ObjectToken && source instanceof ObjectToken) mergeObjects(target, source, settings);
  if (target instanceof ArrayToken && source instanceof ArrayToken) mergeArrays(target, gather(source), settings);
}

/** It works from a copy, since the content may be a part of the target. */
export function merge(target: ParentToken, content: Value, settings: MergeSettings): void {
  if (content !== null) mergeOwn(target, cloneToken(propertyOf('', content).value), settings);
}

function mergeSetting(signature: string, doc: string, name: keyof MergeSettings): MemberDeclaration {
  const set = (settings: MergeSettings, value: number): void => void (settings[name] = value);
  return property(signature, doc, (settings: MergeSettings) => settings[name], set);
}

export const MERGE_TYPES: readonly Type[] = [
  defineClass('JsonMergeSettings', {
    doc: 'How `Merge` treats arrays and nulls.',
    namespace: LINQ_NAMESPACE,
    instanceOf: MergeSettings,
    members: () => [
      construct('()', 'Arrays are joined, and a null changes nothing.', () => new MergeSettings()),
      mergeSetting('MergeArrayHandling MergeArrayHandling', 'How two arrays become one.', 'arrayHandling'),
      mergeSetting('MergeNullValueHandling MergeNullValueHandling', 'Whether a null replaces a value.', 'nullHandling'),
    ],
  }),
  defineEnum('MergeArrayHandling', ARRAY_HANDLING, { doc: 'How two arrays become one.', namespace: LINQ_NAMESPACE }),
  defineEnum('MergeNullValueHandling', ['Ignore', 'Merge'], {
    doc: 'Whether a null replaces a value.',
    namespace: LINQ_NAMESPACE,
  }),
];
