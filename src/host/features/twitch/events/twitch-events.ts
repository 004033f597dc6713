export const BADGES = ['broadcaster', 'moderator', 'vip', 'subscriber'] as const;
export type Badge = (typeof BADGES)[number];

export const TIERS = ['Prime', '1000', '2000', '3000'] as const;
export type Tier = (typeof TIERS)[number];

export interface EventUser {
  readonly id: string;
  readonly username: string;
  readonly display_name?: string;
  readonly color?: string;
  /** Absent where the event does not tell (a follow, a gift's recipient); empty where the user has none. */
  readonly badges?: readonly Badge[];
}

/** The data of each Twitch event. An anonymous giver is `null`. */
export interface TwitchEventData {
  'twitch.chat.message': { user: EventUser; message: string; message_id?: string };
  /** `user` is known if the bot saw the message. */
  'twitch.chat.message_deleted': { message_id: string; user?: EventUser };
  /** `seconds` makes it a timeout. */
  'twitch.chat.user_banned': { user: EventUser; seconds?: number };
  'twitch.follow': { user: EventUser };
  'twitch.cheer': { user: EventUser | null; bits: number; message?: string; message_id?: string };
  'twitch.raid': { from_broadcaster: EventUser; viewers: number };
  'twitch.subscription': {
    user: EventUser;
    tier: Tier;
    cumulative_months?: number;
    message?: string;
    message_id?: string;
  };
  'twitch.subscription.gift': {
    user: EventUser | null;
    recipient: EventUser;
    tier: Tier;
    months?: number;
    community_gift_id?: string;
  };
  'twitch.subscription.community_gift': {
    user: EventUser | null;
    tier: Tier;
    total: number;
    community_gift_id?: string;
  };
  'twitch.channel_points': { user: EventUser; reward: string; cost?: number; input?: string };
}

export type TwitchEventType = keyof TwitchEventData;
