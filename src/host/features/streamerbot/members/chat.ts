// Chat and moderation. The bot has one voice, so the parameters that choose an account have no effect.
import { meter } from '../../../../runtime/meter.js';
import type { Text } from '../../../../runtime/value.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import { noLongerThan, notBlank } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { isLogin, targetOf } from '../../twitch/api/target.js';
import { chatMessagesOf } from '../../twitch/chat/plain-chat.js';
import { DELETION, SAY } from '../../twitch/effects.js';
import { CHAT } from '../../twitch/events/twitch-events.js';
import { User } from '../../users/user.js';
import { chat, plain, succeeds, twitch } from './services.js';

const LONGEST_ID = 100;

function reply(message: Text, replyId: Text): void {
  const run = currentRun();
  const id = noLongerThan('replyId', replyId ?? '', LONGEST_ID).trim();
  if (id === (run.event?.data.message_id ?? '')) return void twitch('Reply', message);
  meter.tick((message?.length ?? 0) >> 4);
  for (const text of chatMessagesOf(message ?? '')) run.add(SAY.of({ text, ...(id && { message_id: id }) }));
}

function deleteMessage(messageId: Text): void {
  const run = currentRun();
  const id = noLongerThan('messageId', messageId ?? '', LONGEST_ID).trim();
  if (id === (run.event?.data.message_id ?? '') && run.event?.type === CHAT.type) return void twitch('DeleteMessage');
  run.add(DELETION.of({ user: 'a viewer', message_id: notBlank('messageId', id, LONGEST_ID) }));
}

export const userWithId = (id: string): User => User.fromId(currentRun().store, notBlank('userId', id, LONGEST_ID));

/** Scripts pass `user` as often as `userName`, and a display name can be in another alphabet. */
export function userNamed(name: string): User | string {
  if (isLogin(name)) return name;
  const { store } = currentRun();
  const profile = store.users.byName(noLongerThan('userName', name, LONGEST_ID));
  return profile ? new User(store, profile) : name;
}

function timeOut(name: string, seconds: number, reason: Text): void {
  if (seconds === 0) twitch('Ban', userNamed(name), reason);
  else twitch('Timeout', userNamed(name), seconds, reason);
}

/** It gives whether the request is fit to be sent. It does not wait for Twitch. */
function sent(signature: string, doc: string, send: (...args: never[]) => unknown): MemberDeclaration {
  return plain(signature, doc, (...args) => succeeds(() => send(...args)));
}

/** Scripts name the parameter in either way. */
const ofBothAges = (start: string, doc: string, send: (...args: never[]) => unknown): MemberDeclaration[] => [
  sent(`void ${start}, bool useBot = true, bool fallback = true)`, doc, send),
  sent(`void ${start}, bool bot)`, doc, send),
];

const announce = (message: Text, _bot: boolean, color: Text): unknown =>
  twitch('Announce', message, !color || /^default$/i.test(color) ? null : color);

export const chatMembers = (): MemberDeclaration[] => [
  ...ofBothAges('SendMessage(string? message', 'Says something in chat.', (message: Text) =>
    chat('SendPublicChatMessage', message),
  ),
  ...ofBothAges('SendAction(string? action', 'Says something as `/me` does.', (message: Text) =>
    chat('SendChatAction', message),
  ),
  ...ofBothAges('TwitchReplyToMessage(string? message, string? replyId', 'Answers the message with this id.', reply),
  sent(
    'void TwitchAnnounce(string? message, bool useBot = false, string? color = null, bool fallback = false)',
    'Sends a highlighted message, in blue, green, orange or purple.',
    announce,
  ),
  sent(
    'bool SendWhisper(string userName, string? message, bool bot = true)',
    'Sends a private message.',
    (name: string, message: Text) => chat('SendChatWhisper', targetOf(userNamed(name)).user, message),
  ),
  sent(
    'bool TwitchTimeoutUser(string username, int duration, string? reason = null, bool bot = false)',
    'Keeps a user from chatting for some seconds. With 0, it bans them.',
    timeOut,
  ),
  sent(
    'bool TwitchBanUser(string userName, string? reason = null, bool bot = false)',
    'Bans a user.',
    (name: string, reason: Text) => twitch('Ban', userNamed(name), reason),
  ),
  sent('bool TwitchUnbanUser(string userName, bool bot = false)', 'Lifts a ban or a timeout.', (name: string) =>
    twitch('Unban', userNamed(name)),
  ),
  sent('bool TwitchDeleteChatMessage(string? messageId, bool bot = true)', 'Deletes a message.', deleteMessage),
  sent('bool TwitchClearChatMessages(bool bot = true)', 'Deletes every message.', () => twitch('ClearChat')),
  sent('bool TwitchSendShoutoutByLogin(string userLogin)', "Recommends a user's channel.", (name: string) =>
    twitch('ShoutOut', userNamed(name)),
  ),
  sent('bool TwitchSendShoutoutById(string userId)', "Recommends a user's channel.", (id: string) =>
    twitch('ShoutOut', userWithId(id)),
  ),
];
