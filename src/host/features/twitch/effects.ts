import { defineEffect } from '../../core/effects/effect.js';
import type { BusEvent } from '../../core/events/event.js';
import { COUNT, optional, shaped, TEXT, TRUTH } from '../../core/events/fields.js';
import type { ActionPlan, HelixRequest, Parties } from './api/action-plan.js';
import { type Target, TARGET } from './api/target.js';
import type { Outgoing } from './chat/outbox.js';
import { claimRank } from './events/ranks.js';
import type { Standing } from './sending/fair-queue.js';

/** Each gives false if it will not be sent. */
interface Sender {
  say(message: Outgoing, standing: Standing): boolean;
  /** Moderation has no standing, since a ban and the unban after it must keep their order. */
  act(plan: ActionPlan, standing?: Standing): boolean;
}

const [CONFLICT, TOO_MANY_REQUESTS] = [409, 429];
/** A conflict is someone else's change to the same user, at the same moment. */
const BAN_TERMS = { ability: 'bans and timeouts', passingRefusals: [CONFLICT, TOO_MANY_REQUESTS] } as const;

const label = 'twitch';
const standingOf = (event: BusEvent | undefined, script = ''): Standing => ({ script, rank: claimRank(event) });
const because = (reason: string): string => reason && `: ${reason}`;

function asModerator({ channelId, actorId }: Parties, more: Record<string, string> = {}): HelixRequest['query'] {
  return { broadcaster_id: channelId, moderator_id: actorId, ...more };
}

function banning(subject: string, target: Target, terms: { duration?: number; reason: string }): ActionPlan {
  const request = (parties: Parties): HelixRequest => {
    const jsonBody = { data: { user_id: parties.targetId, ...terms } };
    return { method: 'POST', url: 'moderation/bans', query: asModerator(parties), jsonBody };
  };
  return { subject, ...BAN_TERMS, target, request };
}

function deletion(subject: string, which: Record<string, string>): ActionPlan {
  return {
    subject,
    ability: 'deleting messages',
    passingRefusals: [TOO_MANY_REQUESTS],
    request: (parties) => ({ method: 'DELETE', url: 'moderation/chat', query: asModerator(parties, which) }),
  };
}

export const SAY = defineEffect('chat', {
  doc:
    'One chat message, as it is sent. A reply has `to`, and `message_id` if the message that it answers has one. ' +
    'A `/me` has `is_action`.',
  fields: { text: TEXT, to: optional(TEXT), message_id: optional(TEXT), is_action: optional(TRUTH) },
  words({ text, to, is_action }) {
    if (is_action) return `/me ${text}`;
    return to ? `(reply to ${to}) ${text}` : text;
  },
  send: ({ text, message_id, is_action }, twitch: Sender, event, script) =>
    twitch.say({ text, replyTo: message_id, isAction: is_action }, standingOf(event, script)),
});

export const WHISPER = defineEffect('whisper', {
  doc: 'A private message.',
  fields: { to: TEXT, text: TEXT },
  words: ({ to, text }) => `to ${to}: ${text}`,
  send({ to, text }, twitch: Sender, event, script) {
    const plan: ActionPlan = {
      subject: `The whisper to ${to}`,
      ability: 'whispers',
      pace: 'whisper',
      target: { user: to },
      request: ({ actorId, targetId }) => {
        const query = { from_user_id: actorId, to_user_id: targetId };
        return { method: 'POST', url: 'whispers', query, jsonBody: { message: text } };
      },
    };
    return twitch.act(plan, standingOf(event, script));
  },
});

export const ANNOUNCEMENT = defineEffect('announcement', {
  doc: 'A highlighted message.',
  fields: { text: TEXT, color: TEXT },
  label,
  words: ({ text, color }) => `announce in ${color}: ${text}`,
  send({ text: message, color }, twitch: Sender, event, script) {
    const plan: ActionPlan = {
      subject: 'An announcement',
      ability: 'announcements',
      pace: 'announcement',
      passingRefusals: [TOO_MANY_REQUESTS],
      announces: message,
      request: (parties) => ({
        method: 'POST',
        url: 'chat/announcements',
        query: asModerator(parties),
        jsonBody: { message, color },
      }),
    };
    return twitch.act(plan, standingOf(event, script));
  },
});

export const TIMEOUT = defineEffect('timeout', {
  doc: 'A user may not chat for a while.',
  fields: { ...TARGET, seconds: COUNT, reason: TEXT },
  label,
  words: ({ user, seconds, reason }) => `time out ${user} for ${seconds} s${because(reason)}`,
  send: (effect, twitch: Sender) =>
    twitch.act(banning(`The timeout of ${effect.user}`, effect, { duration: effect.seconds, reason: effect.reason })),
});

export const BAN = defineEffect('ban', {
  doc: 'A user is banned.',
  fields: { ...TARGET, reason: TEXT },
  label,
  words: ({ user, reason }) => `ban ${user}${because(reason)}`,
  send: (effect, twitch: Sender) => twitch.act(banning(`The ban of ${effect.user}`, effect, { reason: effect.reason })),
});

export const UNBAN = defineEffect('unban', {
  doc: 'A ban or a timeout is lifted.',
  fields: TARGET,
  label,
  words: ({ user }) => `unban ${user}`,
  send: (target, twitch: Sender) =>
    twitch.act({
      subject: `Unbanning ${target.user}`,
      ...BAN_TERMS,
      target,
      request: (parties) => ({
        method: 'DELETE',
        url: 'moderation/bans',
        query: asModerator(parties, { user_id: parties.targetId }),
      }),
    }),
});

export const SHOUTOUT = defineEffect('shoutout', {
  doc: "A user's channel is recommended.",
  fields: TARGET,
  label,
  words: ({ user }) => `shout out ${user}`,
  send(target, twitch: Sender, event, script) {
    const plan: ActionPlan = {
      subject: `The shoutout to ${target.user}`,
      ability: 'shoutouts',
      pace: 'shoutout',
      target,
      request: ({ channelId, actorId, targetId }) => {
        const query = { from_broadcaster_id: channelId, to_broadcaster_id: targetId, moderator_id: actorId };
        return { method: 'POST', url: 'chat/shoutouts', query };
      },
    };
    return twitch.act(plan, standingOf(event, script));
  },
});

export const DELETION = defineEffect('delete', {
  doc: 'A message is deleted. `message_id` is null for a test message, which has none.',
  fields: { user: TEXT, message_id: shaped<string | null>() },
  label,
  words: ({ user }) => `delete the message of ${user}`,
  // Without an id, the same request clears the whole chat.
  send: ({ user, message_id }, twitch: Sender) =>
    !!message_id?.trim() && twitch.act(deletion(`Deleting a message of ${user}`, { message_id })),
});

export const CLEARING = defineEffect('clear', {
  doc: 'Every message in chat is deleted.',
  fields: {},
  label,
  words: () => 'clear the chat',
  send: (_effect, twitch: Sender) => twitch.act(deletion('Clearing the chat', {})),
});

export const TWITCH_EFFECTS = [SAY, WHISPER, ANNOUNCEMENT, TIMEOUT, BAN, UNBAN, SHOUTOUT, DELETION, CLEARING];
