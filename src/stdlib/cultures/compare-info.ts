import type { Culture } from '../../runtime/cultures/culture.js';
import type { Value } from '../../runtime/value.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { ORDER_DOC } from '../text/comparison.js';
import { endsWith, indexOf, lastIndexOf, startsWith } from '../text/search-members.js';
import { cultureRule, type TextRule } from '../text/text-rules.js';

export class CompareInfo {
  constructor(readonly culture: Culture) {}
}

const OPTIONS = 'CompareOptions options = CompareOptions.None';

function byRule(
  signature: string,
  doc: string,
  run: (a: string, b: string, rule: TextRule) => Value,
): MemberDeclaration {
  return method(signature, doc, ({ culture }: CompareInfo, a: string, b: string, options: number) =>
    run(a, b, cultureRule(culture, options)),
  );
}

export const CompareInfoType = defineClass('CompareInfo', {
  doc: "Comparing and searching text, from a culture's `CompareInfo`.",
  namespace: 'System.Globalization',
  instanceOf: CompareInfo,
  traits: () => ({ key: ({ culture }: CompareInfo) => culture.name }),
  members: () => [
    property('string Name', "Its culture's name.", ({ culture }: CompareInfo) => culture.name),
    byRule(`int Compare(string? string1, string? string2, ${OPTIONS})`, ORDER_DOC, (a, b, rule) => rule.compare(a, b)),
    ...['string', 'char'].flatMap((type) => [
      byRule(
        `int IndexOf(string source, ${type} value, ${OPTIONS})`,
        'The position of the first match, or -1.',
        (text, sought, rule) => indexOf(text, sought, 0, undefined, rule),
      ),
      byRule(
        `int LastIndexOf(string source, ${type} value, ${OPTIONS})`,
        'The position of the last match, or -1.',
        (text, sought, rule) => lastIndexOf(text, sought, undefined, rule),
      ),
    ]),
    byRule(
      `bool IsPrefix(string source, string prefix, ${OPTIONS})`,
      'Whether the first starts with the second.',
      startsWith,
    ),
    byRule(
      `bool IsSuffix(string source, string suffix, ${OPTIONS})`,
      'Whether the first ends with the second.',
      endsWith,
    ),
    method(
      'StringComparer GetStringComparer(CompareOptions options)',
      'The same rule, for a dictionary, a set or a sort.',
      ({ culture }: CompareInfo, options: number) => cultureRule(culture, options),
    ),
  ],
});
