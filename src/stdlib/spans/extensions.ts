import { meter } from '../../runtime/meter.js';
import { bindNative } from '../../types/bind-native.js';
import { StringType } from '../../types/core-types.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineExtensions } from '../../types/define.js';
import type { Method } from '../../types/members.js';
import { isWhiteSpace, trim } from '../text/white-space.js';
import { type Span, spanOf } from './span.js';

const TEXT = 'this ReadOnlySpan<char> span';

function trimMember(name: string, place: string, ends: { start?: true; end?: true }): MemberDeclaration {
  return method(
    `static ReadOnlySpan<char> ${name}(${TEXT})`,
    `The part without white space at ${place}.`,
    (span: Span) => {
      let [start, end] = [0, span.length];
      const isBlank = (index: number): boolean => {
        meter.tick();
        return isWhiteSpace(span.at(index) as number);
      };
      while (ends.start && start < end && isBlank(start)) start++;
      while (ends.end && start < end && isBlank(end - 1)) end--;
      return span.slice(start, end - start);
    },
  );
}

/** The method of `string` that takes a text and a `StringComparison`. */
function comparingMember(result: string, name: string): MemberDeclaration {
  const run = perSite((site) => {
    const methods = site.registry.membersOf(StringType.definition).named(name) as readonly Method[];
    const ofString = methods.find(({ isStatic, parameters }) => {
      return !isStatic && parameters.map(({ type }) => type).join() === 'string,StringComparison';
    });
    const compare = bindNative(ofString as Method, new Map(), { ...site, receiverType: StringType });
    return (span: Span, other: Span, comparison: number) => compare(span.text, other.text, comparison);
  });
  const signature = `static ${result} ${name}(${TEXT}, ReadOnlySpan<char> value, StringComparison comparisonType)`;
  return method(signature, 'As for a `string`.', run);
}

export const MemoryExtensions = defineExtensions('MemoryExtensions', {
  doc: 'Makes spans of arrays and texts, and treats a span of `char`s as a text.',
  namespace: 'System',
  members: () => [
    ...['', ', int start', ', int start, int length'].flatMap((part) => [
      method(`static ReadOnlySpan<char> AsSpan(this string? text${part})`, 'The text, or a part of it.', spanOf),
      method(`static Span<T> AsSpan<T>(this T[]? array${part})`, 'The array, or a part of it.', spanOf),
    ]),
    trimMember('Trim', 'either end', { start: true, end: true }),
    trimMember('TrimStart', 'the start', { start: true }),
    trimMember('TrimEnd', 'the end', { end: true }),
    method(
      `static bool IsWhiteSpace(${TEXT})`,
      'Whether it holds only white space.',
      ({ text }: Span) => trim(text) === '',
    ),
    ...['Equals', 'Contains', 'StartsWith', 'EndsWith'].map((name) => comparingMember('bool', name)),
    comparingMember('int', 'IndexOf'),
  ],
});
