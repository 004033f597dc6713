// The attributes that say when a function runs.
import { fail } from '../../../runtime/failures.js';
import { RegexOptions } from '../../../stdlib/regex/options.js';
import { Regex } from '../../../stdlib/regex/regex.js';
import { construct, type MemberDeclaration, property } from '../../../types/declare.js';
import { defineAttribute } from '../../../types/define-attribute.js';
import type { Type } from '../../../types/type.js';
import { COMMAND_NAME_RULE, commandKey } from '../events/command-words.js';
import { field } from '../members/field.js';

const MOST_RETRIES = 10;
const SHORTEST_PERIOD = 0.1;
const LONGEST_PERIOD = 7 * 86_400;

export class OnEvent {
  timeout = Infinity;
  retries = 0;
  constructor(readonly pattern: string) {}
}

export class OnCommand {
  requiresMod = false;
  constructor(readonly keys: readonly string[]) {}
}

export class OnKeyword {
  isCaseSensitive = false;
  constructor(readonly words: readonly string[]) {}
}

export class OnRegex {
  constructor(public regex: Regex) {}
}

export class OnTimer {
  constructor(readonly seconds: number) {}
}

export class OnButton {
  constructor(readonly label: string) {}
}

export function refuse(message: string, hint?: string): never {
  return fail('ArgumentException', message, hint);
}

export function within(subject: string, value: number, least: number, most: number): number {
  return value >= least && value <= most ? value : refuse(`${subject} must be from ${least} to ${most}, not ${value}.`);
}

/** One or more pieces of text, none of them blank. */
export function someOf(what: string, texts: readonly (string | null)[]): string[] {
  if (texts.length === 0) refuse(`This needs a ${what}, in quotes.`);
  return texts.map((text) => text?.trim() || refuse(`A ${what} cannot be empty.`));
}

export function functionAttribute(
  name: string,
  doc: string,
  members: () => MemberDeclaration[],
  { isRepeatable = true } = {},
): Type {
  return defineAttribute(name, { targets: ['function'], isRepeatable, doc, members });
}

function onEvent(pattern: string): OnEvent {
  if (!/^\S+$/.test(pattern)) refuse('An event\'s type has no spaces, like "twitch.follow".');
  return new OnEvent(pattern);
}

function onCommand(names: (string | null)[]): OnCommand {
  const keyOf = (name: string): string =>
    commandKey(name) ?? refuse(`No command can be \`${name}\`.`, COMMAND_NAME_RULE);
  return new OnCommand([...new Set(someOf('name', names).map(keyOf))]);
}

export const TRIGGER_ATTRIBUTES: readonly Type[] = [
  functionAttribute('OnEvent', 'Runs the function at each event of a type.', () => [
    construct('(string type)', '`*` stands for one segment, `**` for any number, and `?` for one character.', onEvent),
    property(
      'double Timeout',
      'The seconds that a run may take, where that is less than the limit in tas.toml.',
      (on: OnEvent) => on.timeout,
      (on: OnEvent, seconds: number) => {
        on.timeout = seconds > 0 ? seconds : refuse('Timeout must be a number of seconds above 0.');
      },
    ),
    property(
      'int Retries',
      'How many more times to try after an exception.',
      (on: OnEvent) => on.retries,
      (on: OnEvent, count: number) => void (on.retries = within('Retries', count, 0, MOST_RETRIES)),
    ),
  ]),
  functionAttribute('Command', 'Runs the function for a chat command.', () => [
    construct('(params string[] names)', 'Its names, like "!give", which work in any letter case.', onCommand),
    field<OnCommand>('bool RequiresMod', 'Whether only moderators and the broadcaster may use it.', 'requiresMod'),
  ]),
  functionAttribute('Keyword', 'Runs the function when a chat message has one of some words.', () => [
    construct('(params string[] words)', 'Whole words or phrases.', (words: (string | null)[]) => {
      return new OnKeyword(someOf('word', words));
    }),
    field<OnKeyword>('bool CaseSensitive', 'Whether the letter case must match.', 'isCaseSensitive'),
  ]),
  functionAttribute('Regex', 'Runs the function when a chat message matches a regular expression.', () => [
    construct('(string pattern)', 'A `Match` parameter gets what matched.', (pattern: string) => {
      return new OnRegex(new Regex(pattern));
    }),
    property(
      'bool IgnoreCase',
      'Whether any letter case matches.',
      ({ regex }: OnRegex) => regex.options === RegexOptions.IgnoreCase,
      (on: OnRegex, ignoresCase: boolean) => {
        on.regex = new Regex(on.regex.pattern, ignoresCase ? RegexOptions.IgnoreCase : RegexOptions.None);
      },
    ),
  ]),
  functionAttribute('Every', 'Runs the function again and again.', () => [
    construct('(double seconds)', 'The time before each run, the first included.', (seconds: number) => {
      return new OnTimer(within('The seconds', seconds, SHORTEST_PERIOD, LONGEST_PERIOD));
    }),
  ]),
  functionAttribute('Button', 'Runs the function when a button is pressed.', () => [
    construct('(string label)', 'Its name, which works in any letter case.', (label: string) => {
      return new OnButton(someOf('label', [label])[0]);
    }),
  ]),
];
