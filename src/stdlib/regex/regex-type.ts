import { construct, type Implementation, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { gather } from '../containers/container.js';
import { escape, unescape } from './escapes.js';
import { REGEX_NAMESPACE } from './match-types.js';
import { Regex } from './regex.js';
import type { Evaluator } from './substitution.js';

type Replacement = string | Evaluator;

/** `start` runs up to the last required parameter. A timeout is accepted so that pasted code works. */
function withSettings(declare: typeof method, start: string, doc: string, run: Implementation): MemberDeclaration[] {
  const timeoutDoc = `${doc} The run's time limit applies, not the timeout.`;
  return [
    declare(`${start})`, doc, run),
    declare(`${start}, RegexOptions options)`, doc, run),
    declare(`${start}, RegexOptions options, TimeSpan matchTimeout)`, timeoutDoc, run),
  ];
}

const create = (pattern: string, options?: number): Regex => new Regex(pattern, options);

const isMatch = (regex: Regex, input: string, startAt?: number): boolean => regex.match(input, startAt).success;

/** A method that takes the input alone, and its static forms, which also take a pattern. */
function searches(head: string, doc: string, run: (regex: Regex, input: string) => unknown): MemberDeclaration[] {
  const runStatic = (input: string, pattern: string, options?: number): unknown => run(create(pattern, options), input);
  return [
    method(`${head}(string input)`, doc, run),
    ...withSettings(method, `static ${head}(string input, string pattern`, doc, runStatic),
  ];
}

function replacers(parameter: string, doc: string): MemberDeclaration[] {
  const run = (regex: Regex, input: string, replacement: Replacement, count?: number, startAt?: number): string => {
    return regex.replace(input, replacement, count, startAt);
  };
  const runStatic = (input: string, pattern: string, replacement: Replacement, options?: number): string => {
    return create(pattern, options).replace(input, replacement);
  };
  return [
    method(`string Replace(string input, ${parameter})`, doc, run),
    method(
      `string Replace(string input, ${parameter}, int count, int startat = 0)`,
      `${doc} It stops after \`count\`.`,
      run,
    ),
    ...withSettings(method, `static string Replace(string input, string pattern, ${parameter}`, doc, runStatic),
  ];
}

function searchMembers(): MemberDeclaration[] {
  return [
    ...searches('bool IsMatch', 'Whether the pattern matches anywhere in the text.', isMatch),
    method('bool IsMatch(string input, int startat)', 'Whether the pattern matches at a position or later.', isMatch),
    ...searches('Match Match', 'The first match in the text.', (regex, input) => regex.match(input)),
    method(
      'Match Match(string input, int startat)',
      'The first match at a position or later.',
      (regex: Regex, input: string, startAt: number) => regex.match(input, startAt),
    ),
    method(
      'Match Match(string input, int beginning, int length)',
      'The first match in one part of the text.',
      (regex: Regex, input: string, beginning: number, length: number) => regex.matchPart(input, beginning, length),
    ),
    ...searches('MatchCollection Matches', 'Every match in the text.', (regex, input) => regex.matches(input)),
    method(
      'MatchCollection Matches(string input, int startat)',
      'Every match from a position on.',
      (regex: Regex, input: string, startAt: number) => regex.matches(input, startAt),
    ),
    ...searches('int Count', 'How many times the pattern matches.', (regex, input) => regex.count(input)),
    ...searches('string[] Split', 'The text between matches, and what groups captured.', (regex, input) =>
      regex.split(input),
    ),
    method(
      'string[] Split(string input, int count, int startat = 0)',
      'Cuts the text at matches, into `count` pieces at most.',
      (regex: Regex, input: string, count: number, startAt: number) => regex.split(input, count, startAt),
    ),
    ...replacers(
      'string replacement',
      'Replaces each match with a text, in which `$1` or `${name}` stands for a group.',
    ),
    ...replacers('MatchEvaluator evaluator', 'Replaces each match with what a function makes of it.'),
  ];
}

function groupMembers(): MemberDeclaration[] {
  return [
    method('string[] GetGroupNames()', 'The name of each group, or else its number.', ({ program }: Regex) => {
      return gather(program.groups.names);
    }),
    method('int[] GetGroupNumbers()', 'The number of each group.', ({ program }: Regex) =>
      gather(program.groups.numbers),
    ),
    method(
      'string GroupNameFromNumber(int i)',
      'The name of a group; empty if there is none with this number.',
      ({ program: { groups } }: Regex, number: number) => groups.names[groups.placeOf(number)] ?? '',
    ),
    method(
      'int GroupNumberFromName(string name)',
      'The number of a group, or -1.',
      ({ program: { groups } }: Regex, name: string) => groups.numbers[groups.placeOf(name)] ?? -1,
    ),
  ];
}

export const RegexType = defineClass('Regex', {
  doc: 'A regular expression: a pattern that finds, replaces or splits text.',
  namespace: REGEX_NAMESPACE,
  instanceOf: Regex,
  traits: () => ({ format: (regex: Regex) => regex.pattern }),
  members: () => [
    ...withSettings(construct, '(string pattern', 'A pattern, ready for use.', create),
    property('RegexOptions Options', 'The options that it was made with.', (regex: Regex) => regex.options),
    method('static string Escape(string str)', 'A pattern that matches exactly this text.', escape),
    method('static string Unescape(string str)', 'Turns escapes like `\\n` and `\\.` back into characters.', unescape),
    ...searchMembers(),
    ...groupMembers(),
  ],
});
