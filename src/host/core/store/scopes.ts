/** What the stored values are sorted into. Exports hold these names, so none ever leaves the list. */
export const SCOPES = [
  'global',
  'user',
  'speech',
  'cooldown',
  'script',
  'alert queue',
  'icon',
  'follow',
  'stream',
  'chatter',
  'import',
  'temporary',
  'temporary user',
  'action counter',
  'action switch',
] as const;

export type Scope = (typeof SCOPES)[number];
