import { Culture, INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { GREGORIAN } from './calendar-types.js';
import { CompareInfo } from './compare-info.js';
import { describeCulture, findCulture, isNeutral, parentOf, specificCulture } from './find-culture.js';
import { copyingMembers, copyOf, FormatProviderType, requireSettable } from './settings.js';
import { TextInfo } from './text-info.js';

export function setCurrentCulture(culture: Culture | null): void {
  meter.culture = culture ?? failArgument('ArgumentNullException', 'value', 'Value cannot be null.');
}

function staticMembers(): MemberDeclaration[] {
  return [
    construct(
      '(string name, bool useUserOverride = true)',
      'The culture with a name like `"de-DE"`, ready to be changed.',
      (name: string) => copyOf(findCulture(name)),
    ),
    method(
      'static CultureInfo GetCultureInfo(string name, bool predefinedOnly = false)',
      'The culture with this name. It cannot be changed.',
      findCulture,
    ),
    method(
      'static CultureInfo CreateSpecificCulture(string name)',
      'The culture with this name, in its main country if the name has none.',
      (name: string) => copyOf(specificCulture(findCulture(name))),
    ),
    property(
      'static CultureInfo InvariantCulture',
      'English, with a decimal point, on every computer.',
      () => INVARIANT_CULTURE,
    ),
    property(
      'static CultureInfo CurrentCulture',
      'The culture wherever none is given. Each run starts with the invariant one; setting it holds for the rest of that run.',
      () => meter.culture,
      setCurrentCulture,
    ),
    property('static CultureInfo CurrentUICulture', 'Always the invariant culture.', () => INVARIANT_CULTURE),
  ];
}

function nameMembers(): MemberDeclaration[] {
  const inEnglish = (culture: Culture): string => describeCulture(culture, 'en');
  return [
    property('string Name', 'Like `de-DE`. That of the invariant culture is empty.', ({ name }: Culture) => name),
    property('string IetfLanguageTag', 'The same as `Name`.', ({ name }: Culture) => name),
    property('string DisplayName', 'Like `German (Germany)`.', inEnglish),
    property('string EnglishName', 'Like `German (Germany)`.', inEnglish),
    property('string NativeName', 'Like `Deutsch (Deutschland)`.', (culture: Culture) =>
      describeCulture(culture, culture.name),
    ),
    property('string TwoLetterISOLanguageName', 'Like `de`.', ({ language }: Culture) => language || 'iv'),
    property('bool IsNeutralCulture', 'Whether it is a language without a country.', isNeutral),
    property('CultureInfo Parent', 'The culture without the last part of its name.', parentOf),
  ];
}

function part<Field extends 'numbers' | 'dates'>(signature: string, doc: string, field: Field): MemberDeclaration {
  const set = (culture: Culture, value: Culture[Field]): void => {
    requireSettable(culture, value);
    culture[field] = value;
  };
  return property(signature, doc, (culture: Culture) => culture[field], set);
}

export const CultureInfoType = defineClass('CultureInfo', {
  doc: 'How a language and country write numbers and dates. Pass one to `ToString`, `Parse` or `string.Format`.',
  namespace: 'System.Globalization',
  instanceOf: Culture,
  supertypes: () => [FormatProviderType],
  traits: () => ({ format: ({ name }: Culture) => name, key: ({ name }: Culture) => name }),
  members: () => [
    ...staticMembers(),
    ...nameMembers(),
    ...copyingMembers('CultureInfo', 'ci'),
    part('NumberFormatInfo NumberFormat', 'Its symbols for numbers.', 'numbers'),
    part('DateTimeFormatInfo DateTimeFormat', 'Its names and patterns for dates.', 'dates'),
    property('TextInfo TextInfo', 'Its rules for letter case.', (culture: Culture) => new TextInfo(culture)),
    property(
      'CompareInfo CompareInfo',
      'Its rules for comparing text.',
      (culture: Culture) => new CompareInfo(culture),
    ),
    property('Calendar Calendar', 'The Gregorian calendar.', () => GREGORIAN),
  ],
});
