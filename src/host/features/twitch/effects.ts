// What each effect asks of Helix.
import type { WhisperEffect } from '../../core/effects/effect.js';
import type { TwitchEffect } from '../alerts/effects/alert-effects.js';
import type { HelixRequest } from './api/helix.js';
import type { Ability } from './login/scopes.js';

export type Action = TwitchEffect | WhisperEffect;

export interface Parties {
  readonly channelId: string;
  readonly actorId: string;
  /** Empty for an action on nobody. */
  readonly targetId: string;
}

export interface ActionPlan {
  /** Starts a sentence. */
  readonly subject: string;
  readonly ability: Ability;
  readonly target?: { readonly user: string; readonly user_id?: string };
  request(parties: Parties): HelixRequest;
}

function asModerator({ channelId, actorId }: Parties, more: Record<string, string> = {}): HelixRequest['query'] {
  return { broadcaster_id: channelId, moderator_id: actorId, ...more };
}

function deletion(subject: string, which: Record<string, string>): ActionPlan {
  return {
    subject,
    ability: 'deleting messages',
    request: (parties) => ({ method: 'DELETE', url: 'moderation/chat', query: asModerator(parties, which) }),
  };
}

/** Undefined for what must not be sent. */
export function planOf(action: Action): ActionPlan | undefined {
  switch (action.effect) {
    case 'whisper':
      return {
        subject: `The whisper to ${action.to}`,
        ability: 'whispers',
        target: { user: action.to },
        request: ({ actorId, targetId }) => {
          const query = { from_user_id: actorId, to_user_id: targetId };
          return { method: 'POST', url: 'whispers', query, jsonBody: { message: action.text } };
        },
      };
    case 'announcement':
      return {
        subject: 'An announcement',
        ability: 'announcements',
        request: (parties) => {
          const jsonBody = { message: action.text, color: action.color };
          return { method: 'POST', url: 'chat/announcements', query: asModerator(parties), jsonBody };
        },
      };
    case 'shoutout':
      return {
        subject: `The shoutout to ${action.user}`,
        ability: 'shoutouts',
        target: action,
        request: ({ channelId, actorId, targetId }) => {
          const query = { from_broadcaster_id: channelId, to_broadcaster_id: targetId, moderator_id: actorId };
          return { method: 'POST', url: 'chat/shoutouts', query };
        },
      };
    case 'ban':
    case 'timeout':
      return {
        subject: `The ${action.effect} of ${action.user}`,
        ability: 'bans and timeouts',
        target: action,
        request: (parties) => {
          const duration = action.effect === 'timeout' ? action.seconds : undefined;
          const jsonBody = { data: { user_id: parties.targetId, duration, reason: action.reason } };
          return { method: 'POST', url: 'moderation/bans', query: asModerator(parties), jsonBody };
        },
      };
    case 'unban':
      return {
        subject: `Unbanning ${action.user}`,
        ability: 'bans and timeouts',
        target: action,
        request: (parties) => {
          const query = asModerator(parties, { user_id: parties.targetId });
          return { method: 'DELETE', url: 'moderation/bans', query };
        },
      };
    case 'delete':
      // Without an id, the same request clears the whole chat.
      if (!action.message_id?.trim()) return undefined;
      return deletion(`Deleting a message of ${action.user}`, { message_id: action.message_id });
    case 'clear':
      return deletion('Clearing the chat', {});
  }
}
