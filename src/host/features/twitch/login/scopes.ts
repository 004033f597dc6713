export const ROLES = ['broadcaster', 'bot'] as const;
export type Role = (typeof ROLES)[number];

/** A login that lacks one of these is `limited`. */
const BASIC_SCOPES = {
  'reading chat': 'chat:read',
  talking: 'chat:edit',
  whispers: 'user:manage:whispers',
  announcements: 'moderator:manage:announcements',
  shoutouts: 'moderator:manage:shoutouts',
  'bans and timeouts': 'moderator:manage:banned_users',
  'deleting messages': 'moderator:manage:chat_messages',
  follows: 'moderator:read:followers',
  'channel points': 'channel:read:redemptions',
} as const;

/** A login keeps the scopes that it was given, so an older one lacks these, and is `ok` all the same. */
const EXTRA_SCOPES = {
  'titles, games and markers': 'channel:manage:broadcast',
  clips: 'clips:edit',
  'listing chatters': 'moderator:read:chatters',
  'chat modes': 'moderator:manage:chat_settings',
  'managing rewards': 'channel:manage:redemptions',
  polls: 'channel:manage:polls',
  predictions: 'channel:manage:predictions',
  'hype trains': 'channel:read:hype_train',
  'Power-ups': 'bits:read',
  'ad breaks': 'channel:read:ads',
  'running ads': 'channel:edit:commercial',
  'snoozing ads': 'channel:manage:ads',
  raiding: 'channel:manage:raids',
  VIPs: 'channel:manage:vips',
} as const;

/** The permission behind each thing that the bot does, by its name in a sentence. */
export const SCOPES = { ...BASIC_SCOPES, ...EXTRA_SCOPES };

export type Ability = keyof typeof SCOPES;

export const isExtra = (ability: Ability): boolean => ability in EXTRA_SCOPES;

/** Twitch honours these scopes only for the login's own channel. */
export const isBroadcasterOnly = (ability: Ability): boolean => /^(?:channel|bits):/.test(SCOPES[ability]);

export function abilitiesOf(role: Role): Ability[] {
  const all = Object.keys(SCOPES) as Ability[];
  return role === 'broadcaster' ? all : all.filter((ability) => !isBroadcasterOnly(ability));
}
