import type { Culture } from '../../runtime/cultures/culture.js';
import { meter } from '../../runtime/meter.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { type CaseChange, toLowerIn, toUpperIn } from '../text/letter-case.js';
import { asText } from '../text/units.js';

/** Digits, marks and apostrophes do not end a word. */
const WORD = /(\p{L})([\p{L}\p{M}\p{N}']*)/gu;

function toTitleCase(text: string, culture: Culture): string {
  meter.tick(text.length >> 4);
  meter.allocateString(text.length);
  const isDutch = culture.language === 'nl';
  return text.replace(WORD, (word, first: string, rest: string) => {
    meter.tick();
    const [stem] = rest.split("'", 1);
    const isAcronym = !/\p{Ll}/u.test(first + stem);
    const ending = (isAcronym ? stem : toLowerIn(stem, culture)) + toLowerIn(rest.slice(stem.length), culture);
    return isDutch && /^ij/i.test(word) ? `IJ${ending.slice(1)}` : toUpperIn(first, culture) + ending;
  });
}

export class TextInfo {
  constructor(readonly culture: Culture) {}
}

function caseChangers(name: string, doc: string, change: CaseChange): MemberDeclaration[] {
  return [
    method(`string ${name}(string str)`, doc, ({ culture }: TextInfo, text: string) => change(text, culture)),
    method(`char ${name}(char c)`, doc, ({ culture }: TextInfo, unit: number) =>
      change(asText(unit), culture).charCodeAt(0),
    ),
  ];
}

export const TextInfoType = defineClass('TextInfo', {
  doc: "Rules for letter case, from a culture's `TextInfo`.",
  namespace: 'System.Globalization',
  instanceOf: TextInfo,
  traits: () => ({ key: ({ culture }: TextInfo) => culture.name }),
  members: () => [
    method(
      'string ToTitleCase(string str)',
      'The text with a capital at the start of each word. Words in capitals stay so.',
      ({ culture }: TextInfo, text: string) => toTitleCase(text, culture),
    ),
    ...caseChangers('ToUpper', 'The same in capitals.', toUpperIn),
    ...caseChangers('ToLower', 'The same in small letters.', toLowerIn),
    property('string CultureName', "Its culture's name.", ({ culture }: TextInfo) => culture.name),
    property('string ListSeparator', '`,`, or `;` where numbers have a decimal comma.', ({ culture }: TextInfo) =>
      culture.source.numbers().numberDecimalSeparator === '.' ? ',' : ';',
    ),
  ],
});
