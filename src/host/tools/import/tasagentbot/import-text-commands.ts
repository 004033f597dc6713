// Each text command becomes a small script, which can be edited, hidden and switched off like any other.
import type { Destination } from '../destination.js';
import { placeScript } from '../place-script.js';
import type { Stepwise } from '../stepwise.js';
import { commandRemarks, stemChooser, withoutMark } from './command-names.js';
import type { Row } from './read-database.js';

const PLACEHOLDER = /\$\{(\d{1,3})\}/;

/** What goes between the quotes of a literal. Line separators would end it, though JSON allows them. */
const escaped = (text: string): string => JSON.stringify(text.replace(/[\u0085\u2028\u2029]/g, ' ')).slice(1, -1);

/** `${0}` is the user, and `${1}` and on are the words after the command. */
function literalOf(text: string): string {
  const parts = text.split(PLACEHOLDER);
  if (parts.length === 1) return `"${escaped(text)}"`;
  const hole = (place: number): string =>
    place === 0 ? '{user.TwitchUserName}' : `{words.ElementAtOrDefault(${place - 1})}`;
  const plain = (part: string): string => escaped(part).replace(/[{}]/g, '$&$&');
  return `$"${parts.map((part, index) => (index % 2 === 0 ? plain(part) : hole(Number(part)))).join('')}"`;
}

function scriptOf(text: string, isHidden: boolean): string {
  return [
    'extern ICommunication communication;',
    '',
    ...(isHidden ? ['[Hidden]'] : []),
    'void HandleMessage(User user, List<string> words)',
    '{',
    `    communication.SendPublicChatMessage(${literalOf(text)});`,
    '}',
    '',
  ].join('\n');
}

export function* importTextCommands(rows: readonly Row<'CustomTextCommands'>[], to: Destination): Stepwise {
  const chooseStem = stemChooser(rows.map(({ command }) => withoutMark(command)));
  for (const [index, { command: written, text, enabled, shown }] of rows.entries()) {
    const command = withoutMark(written);
    if (command === '') {
      to.report('skipped', `text command ${index + 1}`, 'It has no name.');
      continue;
    }
    const stem = chooseStem(command);
    const name = `commands/${stem}.tas`;
    const remarks = commandRemarks(command, stem, shown === '0');
    to.attempt(name, () =>
      placeScript(to, { name, text: text && scriptOf(text, shown === '0'), isEnabled: enabled !== '0', remarks }),
    );
    yield;
  }
}
