import { fail, failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { type MemberDeclaration, method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import type { Effect } from '../../core/effects/effect.js';
import type { EventUser } from '../../core/events/event-user.js';
import { inRange, noLongerThan } from '../../core/members/arguments.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import type { User } from '../users/user.js';
import { type Target, targetOf } from './api/target.js';
import { chatMessagesOf } from './chat/plain-chat.js';
import { splitMessage } from './chat/split-message.js';
import { ANNOUNCEMENT, BAN, CLEARING, DELETION, SAY, SHOUTOUT, TIMEOUT, UNBAN } from './effects.js';
import { CHAT } from './events/twitch-events.js';
import { OPERATIONS } from './operations/operations.js';

const COLORS = ['primary', 'blue', 'green', 'orange', 'purple'];
const LONGEST_TIMEOUT_SECONDS = 14 * 86_400;
const LONGEST_REASON = 500;

export class Twitch extends BotState {}

const reasonOf = (reason: string | null): string => noLongerThan('reason', reason ?? '', LONGEST_REASON);

function partsOf(text: string | null, split: (text: string) => Iterable<string>): Iterable<string> {
  meter.tick((text?.length ?? 0) >> 4);
  return split(text ?? '');
}

/** The chat message that the run answers, if it answers one. */
function startingMessage(): { readonly login: string; readonly id?: string } | undefined {
  const { event } = currentRun();
  if (event?.type !== CHAT.type) return undefined;
  const { user, message_id: id } = event.data as { user: EventUser; message_id?: unknown };
  return { login: user.username, id: typeof id === 'string' && id !== '' ? id : undefined };
}

function announce(_service: Twitch, message: string | null, written: string | null): void {
  const color = noLongerThan('color', written ?? COLORS[0], 100).toLowerCase();
  if (!COLORS.includes(color)) {
    failArgument('ArgumentException', 'color', `Twitch has no "${written}" announcements. Use ${COLORS.join(', ')}.`);
  }
  for (const text of partsOf(message, splitMessage)) currentRun().add(ANNOUNCEMENT.of({ text, color }));
}

function reply(_service: Twitch, message: string | null): void {
  const parent = startingMessage();
  const thread = parent && { to: parent.login, ...(parent.id && { message_id: parent.id }) };
  for (const text of partsOf(message, chatMessagesOf)) currentRun().add(SAY.of({ text, ...thread }));
}

function deleteMessage(): void {
  const message = startingMessage();
  if (!message) fail('InvalidOperationException', 'No chat message started this run, so there is none to delete.');
  currentRun().add(DELETION.of({ user: message.login, message_id: message.id ?? null }));
}

/** One overload for a `User`, and one for a login. */
function actionOnUser<Rest extends unknown[]>(
  signature: string,
  doc: string,
  toEffect: (target: Target, ...rest: Rest) => Effect,
): MemberDeclaration[] {
  const act = (_service: Twitch, user: User | string, ...rest: unknown[]): void =>
    currentRun().add(toEffect(targetOf(user), ...(rest as Rest)));
  return [signature, signature.replace('User user', 'string user')].map((overload) => method(overload, doc, act));
}

export const TwitchType = defineInterface('ITwitch', {
  doc: 'Replies, moderates, looks things up and runs your channel on Twitch. Get it with `extern ITwitch twitch;`.',
  instanceOf: Twitch,
  members: () => [
    method(
      'void Announce(string? text, string? color = "primary")',
      'Sends a highlighted message, in the colour primary, blue, green, orange or purple.',
      announce,
    ),
    method('void Reply(string? text)', 'Answers the chat message that started this run, or else just says it.', reply),
    method('void DeleteMessage()', 'Deletes the chat message that started this run.', deleteMessage),
    method('void ClearChat()', 'Deletes every message in chat.', () => currentRun().add(CLEARING.of({}))),
    ...actionOnUser(
      'void Timeout(User user, int seconds = 600, string? reason = null)',
      'Keeps a user from chatting, for one second up to two weeks.',
      (target, seconds: number, reason: string | null) => {
        inRange('seconds', seconds, 1, LONGEST_TIMEOUT_SECONDS);
        return TIMEOUT.of({ ...target, seconds, reason: reasonOf(reason) });
      },
    ),
    ...actionOnUser(
      'void Ban(User user, string? reason = null)',
      'Bans a user from the channel.',
      (target, reason: string | null) => BAN.of({ ...target, reason: reasonOf(reason) }),
    ),
    ...actionOnUser('void Unban(User user)', 'Lifts a ban or a timeout.', UNBAN.of),
    ...actionOnUser('void ShoutOut(User user)', "Recommends a user's channel to your viewers.", SHOUTOUT.of),
    ...OPERATIONS.flatMap(({ members }) => members()),
  ],
});
