import { failOutOfRange } from '../../runtime/failures.js';
import { StringType } from '../../types/core-types.js';
import { method } from '../../types/declare.js';
import { defineEnum, defineStatic } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { CATEGORIES, unicodeCategoryOf } from '../text/categories.js';
import { aboutCharacter, characterFacts, LAST_CODE_POINT } from '../text/char-members.js';
import { decimalDigitValue, digitValue } from '../text/numeric-value.js';
import { runesOf, RuneType } from './rune.js';
import { StringInfoType, TextElementEnumeratorType } from './string-info.js';

const UnicodeCategoryType = defineEnum('UnicodeCategory', Object.values(CATEGORIES), {
  doc: 'What kind of character something is. An accent that `Normalize` has parted from its letter is a `NonSpacingMark`.',
  namespace: 'System.Globalization',
});

const CharUnicodeInfoType = defineStatic('CharUnicodeInfo', {
  doc: 'What Unicode says about a character.',
  namespace: 'System.Globalization',
  members: () => [
    ...characterFacts('ch'),
    method(
      'static UnicodeCategory GetUnicodeCategory(int codePoint)',
      'What kind of character has this code.',
      (code: number) => (code >= 0 && code <= LAST_CODE_POINT ? unicodeCategoryOf(code) : failOutOfRange('codePoint')),
    ),
    ...aboutCharacter('int GetDecimalDigitValue', 'ch', "A digit's value, or else -1.", decimalDigitValue),
    ...aboutCharacter('int GetDigitValue', 'ch', 'The same, also for digits like ² and ③.', digitValue),
  ],
});

export function registerUnicode(registry: Registry): void {
  registry.add(UnicodeCategoryType, CharUnicodeInfoType, StringInfoType, TextElementEnumeratorType, RuneType);
  registry.extend(StringType, () => [
    method('IEnumerable<Rune> EnumerateRunes()', 'Its code points, with each pair of `char`s as one.', runesOf),
  ]);
}
