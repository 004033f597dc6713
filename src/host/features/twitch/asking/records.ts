// Script types that show one item of an answer. They cannot be changed, so a kept answer serves every script.
import { fail } from '../../../../runtime/failures.js';
import type { Value } from '../../../../runtime/value.js';
import { DateTime } from '../../../../stdlib/time/date-time.js';
import { property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import type { Type } from '../../../../types/type.js';
import type { Item } from './call.js';

const [EARLIEST, LATEST] = [Date.UTC(1900, 0), Date.UTC(10_000, 0)];

export const isItem = (value: unknown): value is Item =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const asItems = (value: unknown): Item[] => (Array.isArray(value) ? value.filter(isItem) : []);

export const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** Twitch writes some numbers as text. */
export const asCount = (value: unknown): number => Math.min(Math.max(Number(asText(value)) || 0, 0), 2 ** 31 - 1) | 0;

/** Twitch writes a time as text or as seconds since 1970, and its absence as "" or 0. */
export function asTime(value: unknown): DateTime | null {
  const text = asText(value);
  const milliseconds = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text);
  const isTime = text !== '0' && milliseconds >= EARLIEST && milliseconds < LATEST;
  return isTime ? DateTime.fromUnixMilliseconds(milliseconds) : null;
}

export type Reading = readonly [signature: string, doc: string, read: (item: Item) => Value];

export const text = (name: string, key: string, doc: string): Reading => [
  `string ${name}`,
  doc,
  (item) => asText(item[key]),
];

export const count = (name: string, key: string, doc: string): Reading => [
  `int ${name}`,
  doc,
  (item) => asCount(item[key]),
];

export const time = (name: string, key: string, doc: string): Reading => [
  `DateTime ${name}`,
  doc,
  (item) => asTime(item[key]) ?? fail('TwitchException', `Twitch's answer has no time in \`${key}\`.`),
];

export interface RecordType {
  readonly type: Type;
  /** Null without an item. */
  of(item: Item | undefined): Value;
}

/** `shownKey` has what a value looks like in a text. */
export function defineRecord(name: string, doc: string, shownKey: string, readings: readonly Reading[]): RecordType {
  class Holder {
    constructor(readonly item: Item) {}
  }
  const type = defineClass(name, {
    doc,
    instanceOf: Holder,
    traits: () => ({ format: ({ item }: Holder) => asText(item[shownKey]) || name }),
    members: () =>
      readings.map(([signature, about, read]) => property(signature, about, ({ item }: Holder) => read(item))),
  });
  return { type, of: (item) => (item ? new Holder(item) : null) };
}
