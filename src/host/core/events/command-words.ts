import { foldName } from '../../base/files/file-system.js';
import { withoutCheermotes } from './cheermotes.js';
import { CHAT_MESSAGE, type EventInput } from './event.js';

/** Chat clients add an invisible U+E0000 or U+034F, so that Twitch lets a repeated message through. */
const REPEAT_MARKER = /\u034F|\u{E0000}/gu;
const COMMAND = /^\s*(!\S+)/;

/** What the viewer wrote, in a chat message, a cheer, a subscription or a reward. */
export function textOf({ data }: EventInput): string {
  const text = data.message ?? data.input;
  return typeof text === 'string' ? text.replace(REPEAT_MARKER, '').trim() : '';
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** A cheermote pays for a message, wherever it stands, and is no part of a command. */
function withoutPayment(text: string, { data }: EventInput): string {
  const bits = data.cheered_bits ?? data.bits;
  return typeof bits === 'number' && bits > 0 ? withoutCheermotes(text, bits) : text;
}

/** What follows the command's name. */
export function argumentsIn(event: EventInput): string {
  return withoutPayment(textOf(event), event).replace(/^\S+\s*/, '');
}

/** `!dice` for the chat message `!Dice 20`. It is the key by which the bus finds a command's handlers. */
export function commandIn(event: EventInput): string | undefined {
  const { message } = event.data;
  if (event.type !== CHAT_MESSAGE || typeof message !== 'string') return undefined;
  const command = COMMAND.exec(withoutPayment(message, event))?.[1];
  return command && foldName(command.replace(REPEAT_MARKER, ''));
}

export function isPlainChat(event: EventInput): boolean {
  return event.type === CHAT_MESSAGE && commandIn(event) === undefined;
}

export const COMMAND_NAME_RULE = 'A command\'s name is one word after a "!", like "!dice".';

/** `!dice` for `Dice` and `!Dice`; undefined for what cannot name a command. */
export function commandKey(name: string): string | undefined {
  const key = foldName(name.trim());
  if (/^!\S+$/.test(key)) return key;
  return /^[\p{L}\p{N}]\S*$/u.test(key) ? `!${key}` : undefined;
}
