import { meter } from '../../runtime/meter.js';
import { method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { CultureInfoType } from '../numbers/culture.js';
import { toLower, toUpper } from './letter-case.js';

/** Digits, marks and apostrophes do not end a word. */
const WORD = /(\p{L})([\p{L}\p{M}\p{N}']*)/gu;

function toTitleCase(text: string): string {
  meter.tick(text.length >> 4);
  meter.allocateString(text.length);
  return text.replace(WORD, (_, first: string, rest: string) => {
    meter.tick();
    const [stem] = rest.split("'", 1);
    const isAcronym = !/\p{Ll}/u.test(first + stem);
    return toUpper(first) + (isAcronym ? stem : toLower(stem)) + toLower(rest.slice(stem.length));
  });
}

class TextInfo {}

const INVARIANT = new TextInfo();

const TextInfoType = defineClass('TextInfo', {
  doc: 'Rules for letter case, from `CultureInfo.InvariantCulture.TextInfo`.',
  namespace: 'System.Globalization',
  instanceOf: TextInfo,
  members: () => [
    method(
      'string ToTitleCase(string str)',
      'The text with a capital at the start of each word. Words in capitals stay so.',
      (_: TextInfo, text: string) => toTitleCase(text),
    ),
  ],
});

export function registerTitleCase(registry: Registry): void {
  registry.add(TextInfoType);
  registry.extend(CultureInfoType, () => [
    property('TextInfo TextInfo', 'Its rules for letter case.', () => INVARIANT),
  ]);
}
