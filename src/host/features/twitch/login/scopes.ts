export type Role = 'broadcaster' | 'bot';

/** The permission behind each thing that the bot does, by its name in a sentence. */
export const SCOPES = {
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

export type Ability = keyof typeof SCOPES;

export function abilitiesOf(role: Role): Ability[] {
  const all = Object.keys(SCOPES) as Ability[];
  return role === 'broadcaster' ? all : all.filter((ability) => ability !== 'channel points');
}

export const loginCommandFor = (role: Role): string => (role === 'bot' ? '`tas login --bot`' : '`tas login`');
