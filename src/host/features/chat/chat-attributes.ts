import { RegexOptions } from '../../../stdlib/regex/options.js';
import { Regex } from '../../../stdlib/regex/regex.js';
import { construct, property } from '../../../types/declare.js';
import type { Type } from '../../../types/type.js';
import { COMMAND_NAME_RULE, commandKey } from '../../core/events/command-words.js';
import { CHAT_MESSAGE } from '../../core/events/event.js';
import type { Trigger } from '../../core/handlers/handler.js';
import { functionAttribute, refuse, someOf, TriggerAttribute } from '../../core/handlers/trigger-attributes.js';
import { field } from '../../core/members/field.js';
import { keywordTest } from './keywords.js';

const pattern = CHAT_MESSAGE;

class OnCommand extends TriggerAttribute {
  requiresMod = false;

  constructor(readonly keys: readonly string[]) {
    super();
  }

  triggers(): Trigger[] {
    return this.keys.map((key) => ({ pattern, key, requiresMod: this.requiresMod }));
  }
}

class OnKeyword extends TriggerAttribute {
  isCaseSensitive = false;

  constructor(readonly words: readonly string[]) {
    super();
  }

  triggers(): Trigger[] {
    const accepts = keywordTest(this.words, this.isCaseSensitive);
    return [{ pattern, accepts, mismatch: 'the message has no word of its [Keyword]' }];
  }
}

class OnRegex extends TriggerAttribute {
  constructor(public regex: Regex) {
    super();
  }

  triggers(): Trigger[] {
    return [{ pattern, regex: this.regex, mismatch: 'the message does not match its [Regex]' }];
  }
}

function onCommand(names: (string | null)[]): OnCommand {
  const keyOf = (name: string): string =>
    commandKey(name) ?? refuse(`No command can be \`${name}\`.`, COMMAND_NAME_RULE);
  return new OnCommand([...new Set(someOf('name', names).map(keyOf))]);
}

export const CHAT_ATTRIBUTES: readonly Type[] = [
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
];
