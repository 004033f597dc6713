import { splitMessage } from './split-message.js';

const SURELY_PLAIN = /^\w[ -~]*$/;

/** Twitch takes a leading `/` or `.` for a command. Their look-alikes read the same, and keep the length. */
export function asPlainChat(text: string): string {
  if (SURELY_PLAIN.test(text)) return text.trim();
  const oneLine = text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .trim();
  return oneLine.replace(/^([\s\p{Default_Ignorable_Code_Point}\u2800]*)([/.])/u, (_all, unseen: string, mark) => {
    return unseen + (mark === '/' ? '\u2215' : '\u2024');
  });
}

/** Text as the chat messages that carry it, each just as Twitch gets it. */
export function* chatMessagesOf(text: string, longest?: number): Generator<string> {
  for (const part of splitMessage(text, longest)) {
    const plain = asPlainChat(part);
    if (plain !== '') yield plain;
  }
}
