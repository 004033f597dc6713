import type { BusEvent } from '../events/event.js';
import { foldName } from '../files/file-system.js';

/** Chat clients add an invisible U+E0000 or U+034F, so that Twitch lets a repeated message through. */
const REPEAT_MARKER = /\u034F|\u{E0000}/gu;
const COMMAND = /^\s*(!\S+)/;

export function wordsOf(message: string): string[] {
  return message.replace(REPEAT_MARKER, '').match(/\S+/g) ?? [];
}

/** `!dice` for the chat message `!Dice 20`. It is the key by which the bus finds a command's handlers. */
export function commandIn({ type, data: { message } }: BusEvent): string | undefined {
  if (type !== 'twitch.chat.message' || typeof message !== 'string') return undefined;
  const command = COMMAND.exec(message)?.[1];
  return command && foldName(command.replace(REPEAT_MARKER, ''));
}
