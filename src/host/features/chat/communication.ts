import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { type MemberDeclaration, method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import type { LogLevel } from '../../base/log.js';
import type { Effect } from '../../core/effects/effect.js';
import { currentRun, type Run } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { chatMessagesOf } from '../twitch/chat/plain-chat.js';
import { LONGEST_ACTION, splitMessage } from '../twitch/chat/split-message.js';
import { SAY, WHISPER } from '../twitch/effects.js';

export class Communication extends BotState {}

function send(
  message: string | null,
  split: (text: string) => Iterable<string>,
  toEffect: (text: string) => Effect,
): void {
  if (message === null) return;
  meter.tick(message.length >> 4);
  for (const text of split(message)) currentRun().add(toEffect(text));
}

export function sayInChat(run: Run, message: string): void {
  for (const text of chatMessagesOf(message)) run.add(SAY.of({ text }));
}

function sendAction(_service: Communication, message: string | null): void {
  const split = (text: string): Iterable<string> => chatMessagesOf(text, LONGEST_ACTION);
  send(message, split, (text) => SAY.of({ text, is_action: true }));
}

function whisper(_service: Communication, username: string, message: string | null): void {
  const to = username.trim().replace(/^@/, '');
  if (to === '') failArgument('ArgumentException', 'username', 'A whisper needs the name of a user.');
  send(message, splitMessage, (text) => WHISPER.of({ to, text }));
}

function logger(name: string, level: LogLevel, doc: string): MemberDeclaration {
  return method(`void ${name}(string? message)`, doc, (_service: Communication, message: string | null) => {
    meter.allocateString(message?.length ?? 0);
    currentRun().log(level, message ?? '');
  });
}

export const CommunicationType = defineInterface('ICommunication', {
  doc: 'Sends chat messages and writes to the log. Get it with `extern ICommunication communication;`.',
  instanceOf: Communication,
  members: () => [
    method(
      'void SendPublicChatMessage(string? message)',
      'Says something in chat. Long text goes out as several messages, and empty text not at all.',
      (_service: Communication, message: string | null) => send(message, chatMessagesOf, (text) => SAY.of({ text })),
    ),
    method('void SendChatAction(string? message)', 'Says something in chat as `/me` does.', sendAction),
    method('void SendChatWhisper(string username, string? message)', 'Sends one user a private message.', whisper),
    logger('SendDebugMessage', 'debug', "Writes a line to the bot's log, which viewers do not see."),
    logger('SendWarningMessage', 'warning', "Writes a warning to the bot's log."),
    logger('SendErrorMessage', 'error', "Writes an error to the bot's log. The script goes on."),
  ],
});
