/** All of Twitch's API that scripts can ask. An answer given for any other path is a mistake. */
export const PATHS = [
  'channel_points/custom_rewards',
  'channel_points/custom_rewards/redemptions',
  'channels',
  'channels/ads',
  'channels/ads/schedule/snooze',
  'channels/commercial',
  'channels/followers',
  'channels/vips',
  'chat/chatters',
  'chat/settings',
  'clips',
  'games',
  'polls',
  'predictions',
  'raids',
  'search/categories',
  'streams',
  'streams/markers',
  'users',
] as const;

export type Path = (typeof PATHS)[number];
