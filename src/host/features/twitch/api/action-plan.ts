import type { Ability } from '../login/scopes.js';

export interface Parties {
  readonly channelId: string;
  readonly actorId: string;
  /** Empty for an action on nobody. */
  readonly targetId: string;
}

export interface HelixRequest {
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly url: string;
  readonly query?: Record<string, string | string[] | undefined>;
  readonly jsonBody?: unknown;
}

/** What an effect asks of Helix. */
export interface ActionPlan {
  /** Starts a sentence. */
  readonly subject: string;
  readonly ability: Ability;
  /** The line that it waits in, if not that of moderation. */
  readonly pace?: 'whisper' | 'announcement' | 'shoutout';
  /** The statuses with which Twitch refuses it only for the moment, beyond its general limit on requests. */
  readonly passingRefusals?: readonly number[];
  readonly target?: { readonly user: string; readonly user_id?: string };
  /** The text of an announcement, which comes back through chat. */
  readonly announces?: string;
  request(parties: Parties): HelixRequest;
}
