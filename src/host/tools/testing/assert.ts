import { showValue } from '../../../editor/show-value.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { equalityOf } from '../../../types/behavior.js';
import { StringType } from '../../../types/core-types.js';
import { method, perSite, type Specialized } from '../../../types/declare.js';
import { defineStatic } from '../../../types/define.js';
import { itemTypeOf } from '../../../types/relations.js';
import type { Type } from '../../../types/type.js';
import { TestFailure } from './test-failure.js';
import { latestAlerts, latestReplies } from './test-service.js';

function differs(message: string, expected: string, actual: string): never {
  throw new TestFailure(message, { expected, actual });
}

function itemsOf(sequence: Value): Value[] {
  const items: Value[] = [];
  for (const item of sequence as Iterable<Value>) {
    meter.tick();
    meter.allocateItems(items.push(item), 1);
  }
  return items;
}

/** Containers are equal if their items are, in the same order. */
function areEqual(a: Value, b: Value, type: Type): boolean {
  const itemType = type === StringType ? undefined : itemTypeOf(type);
  if (!itemType || a === null || b === null) return equalityOf(type)(a, b);
  const [left, right] = [itemsOf(a), itemsOf(b)];
  return left.length === right.length && left.every((item, index) => areEqual(item, right[index], itemType));
}

function equality(isWanted: boolean): Specialized {
  return perSite((site) => (expected: Value, actual: Value): void => {
    const type = site.typeArgument('T');
    if (areEqual(expected, actual, type) === isWanted) return;
    const [wanted, found] = [expected, actual].map((value) => showValue(value, type, site.registry));
    if (!isWanted) differs('The values are the same.', `anything but ${wanted}`, found);
    const advice = wanted === found ? ' They look alike, but are two objects or differ further on.' : '';
    differs(`The values differ.${advice}`, wanted, found);
  });
}

const containsItem = perSite((site) => (expected: Value, sequence: Value): void => {
  const type = site.typeArgument('T');
  const items = itemsOf(sequence);
  if (items.some((item) => areEqual(expected, item, type))) return;
  const show = (value: Value): string => showValue(value, type, site.registry);
  differs('The item is not there.', `an item ${show(expected)}`, listed(items, show));
});

const containsText = perSite(({ registry }) => (expected: string, text: string | null): void => {
  meter.tick((text?.length ?? 0) >> 4);
  if (text?.includes(expected)) return;
  const show = (value: Value): string => showValue(value, StringType, registry);
  differs('The text does not have that part.', `text with ${show(expected)}`, show(text));
});

const MOST_SHOWN = 20;

function listed(items: readonly Value[], show: (item: Value) => string = (item) => JSON.stringify(item)): string {
  const more = items.length > MOST_SHOWN ? ` and ${items.length - MOST_SHOWN} more` : '';
  const shown = items.slice(0, MOST_SHOWN).map((item) => show(item));
  return items.length === 0 ? 'nothing' : shown.join(', ') + more;
}

function sameLines(message: string, expected: readonly string[], actual: readonly string[]): void {
  const areSame = expected.length === actual.length && expected.every((line, index) => line === actual[index]);
  if (!areSame) differs(message, listed(expected), listed(actual));
}

function sameChat(messages: readonly string[]): void {
  sameLines('The bot did not say what was expected.', messages, latestReplies());
}

function sameAlerts(texts: readonly string[]): void {
  const shown = latestAlerts().map(({ text }) => text);
  sameLines('The alerts are not what was expected.', texts, shown);
}

function truth(wanted: boolean): (condition: boolean, message: string) => void {
  return (condition, message) => {
    if (condition !== wanted) differs(message || `The condition is ${condition}.`, String(wanted), String(condition));
  };
}

export const AssertType = defineStatic('Assert', {
  doc: 'Checks in a test. The first one that does not hold fails the test.',
  members: () => [
    method(
      'static void Said(string message, params string[] more)',
      'In the latest step, the bot sent just these messages to chat, in this order.',
      (message: string, more: string[]) => sameChat([message, ...more]),
    ),
    method('static void SaidNothing()', 'In the latest step, the bot sent nothing to chat.', () => sameChat([])),
    method('static void Alerted(string text)', 'The latest step raised one alert, with this text.', (text: string) =>
      sameAlerts([text]),
    ),
    method('static void NoAlert()', 'The latest step raised no alert.', () => sameAlerts([])),
    method(
      'static void Equal<T>(T expected, T actual)',
      'Two values are equal. Lists are equal if their items are.',
      equality(true),
    ),
    method('static void NotEqual<T>(T expected, T actual)', 'Two values differ.', equality(false)),
    method('static void Contains(string expected, string? actual)', 'A text has this part in it.', containsText),
    method('static void Contains<T>(T expected, IEnumerable<T> actual)', 'A list has this item in it.', containsItem),
    method('static void True(bool condition, string message = "")', 'A condition holds.', truth(true)),
    method('static void False(bool condition, string message = "")', 'A condition does not hold.', truth(false)),
  ],
});
