import { fail, failOutOfRange } from '../../runtime/failures.js';
import type { Ref } from '../../runtime/value.js';
import { ReadOnlyListOf } from '../../types/core-types.js';
import { indexer, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { gather } from '../containers/container.js';
import type { GroupKey } from './group-table.js';
import { Capture, CaptureCollection, Group, GroupCollection, Match, MatchCollection } from './match.js';
import { parseReplacement } from './substitution.js';

export const REGEX_NAMESPACE = 'System.Text.RegularExpressions';

const printsItsValue = { traits: () => ({ format: (capture: Capture) => capture.value }) };

function resultOf(match: Match, replacement: string): string {
  if (!match.success)
    fail('NotSupportedException', 'Result cannot be called on a failed Match.', 'Check Success first.');
  return parseReplacement(replacement, match.groups.table)(match);
}

export const CaptureType = defineClass('Capture', {
  doc: 'A piece of text that a pattern, or one of its groups, matched.',
  namespace: REGEX_NAMESPACE,
  instanceOf: Capture,
  isBase: true,
  ...printsItsValue,
  members: () => [
    property('string Value', 'The matched text; empty if nothing matched.', (capture: Capture) => capture.value),
    property('int Index', 'Where it starts in the input, counted from 0.', (capture: Capture) => capture.index),
    property('int Length', 'How many characters it has.', (capture: Capture) => capture.length),
  ],
});

export const GroupType = defineClass('Group', {
  doc: 'What one pair of parentheses in a pattern matched last.',
  namespace: REGEX_NAMESPACE,
  instanceOf: Group,
  isBase: true,
  supertypes: () => [CaptureType],
  ...printsItsValue,
  members: () => [
    property('bool Success', 'Whether it matched.', (group: Group) => group.success),
    property('string Name', 'Its name, or else its number.', (group: Group) => group.name),
    property('CaptureCollection Captures', 'All that it matched, if it repeated.', (group: Group) => group.captures),
  ],
});

export const MatchType = defineClass('Match', {
  doc: 'The result of one search with a `Regex`. Check `Success` first.',
  namespace: REGEX_NAMESPACE,
  instanceOf: Match,
  supertypes: () => [GroupType],
  ...printsItsValue,
  members: () => [
    property('static Match Empty', 'The result of a search that found nothing.', () => Match.EMPTY),
    property('GroupCollection Groups', 'Its groups. Number 0 is the whole match.', (match: Match) => match.groups),
    method('Match NextMatch()', 'Searches on from the end of this match.', (match: Match) => match.nextMatch()),
    method('string Result(string replacement)', 'The text with `$1` or `${name}` filled in from this match.', resultOf),
  ],
});

export const CaptureCollectionType = defineClass('CaptureCollection', {
  doc: 'Each piece of text that a group matched, in order.',
  namespace: REGEX_NAMESPACE,
  instanceOf: CaptureCollection,
  supertypes: () => [ReadOnlyListOf.of(CaptureType)],
  members: () => [
    property('int Count', 'The number of captures.', ({ items }: CaptureCollection) => items.length),
    indexer(
      'Capture this[int i]',
      'The capture at a position, counted from 0.',
      ({ items }: CaptureCollection, index: number) => items[index] ?? failOutOfRange('i'),
    ),
  ],
});

const groupOf = (groups: GroupCollection, key: GroupKey): Group => groups.get(key);

export const GroupCollectionType = defineClass('GroupCollection', {
  doc: 'The groups of a match. Asking for one that the pattern lacks gives an empty group.',
  namespace: REGEX_NAMESPACE,
  instanceOf: GroupCollection,
  supertypes: () => [ReadOnlyListOf.of(GroupType)],
  members: () => [
    property('int Count', 'The number of groups, with the whole match.', ({ items }: GroupCollection) => items.length),
    indexer('Group this[int groupnum]', 'The group with this number. Named groups come after the others.', groupOf),
    indexer('Group this[string groupname]', 'The group written as `(?<name>…)`.', groupOf),
    property('IEnumerable<string> Keys', 'The names of the groups.', ({ table }: GroupCollection) =>
      gather(table.names),
    ),
    property('IEnumerable<Group> Values', 'The groups.', (groups: GroupCollection) => groups),
    method('bool ContainsKey(string key)', 'Whether a group has this name.', (groups: GroupCollection, key: string) => {
      return groups.has(key);
    }),
    method(
      'bool TryGetValue(string key, out Group value)',
      'Reads the group with this name, and tells whether there is one.',
      (groups: GroupCollection, key: string, group: Ref) => {
        group.value = groups.has(key) ? groups.get(key) : null;
        return groups.has(key);
      },
    ),
  ],
});

export const MatchCollectionType = defineClass('MatchCollection', {
  doc: 'Every match of a pattern in a text, in order.',
  namespace: REGEX_NAMESPACE,
  instanceOf: MatchCollection,
  supertypes: () => [ReadOnlyListOf.of(MatchType)],
  members: () => [
    property('int Count', 'The number of matches.', (matches: MatchCollection) => matches.count),
    indexer(
      'Match this[int i]',
      'The match at a position, counted from 0.',
      (matches: MatchCollection, index: number) => matches.at(index) ?? failOutOfRange('i'),
    ),
  ],
});
