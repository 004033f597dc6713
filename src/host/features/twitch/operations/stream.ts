// The channel and its stream: title, game, clips, markers and raids.
import { COUNT, optional, TEXT } from '../../../core/events/fields.js';
import { inRange, noLongerThan, notBlank } from '../../../core/members/arguments.js';
import type { User } from '../../users/user.js';
import { type Target, TARGET, targetOf } from '../api/target.js';
import { type Call, type Item, ofChannel, type Steps, TwitchFailure } from '../asking/call.js';
import { defineAction, defineLookUp } from '../asking/define-operation.js';
import { type MadeUpChannel, MINUTE_MS, timeText } from '../asking/made-up-channel.js';
import { asText, count, defineRecord, text, time } from '../asking/records.js';
import { idOf, requireId, soughtUser } from './find-user.js';

const LONGEST_TITLE = 140;
const CLIP_LOOKS = 10;
const CLIP_LOOK_GAP_MS = 1_500;

const TITLE = text('Title', 'title', 'The title.');
const GAME = text('Game', 'game_name', 'The game or category; empty if none is set.');

export const TWITCH_CHANNEL = defineRecord('TwitchChannel', 'A channel, live or not.', 'broadcaster_name', [
  text('Login', 'broadcaster_login', "The streamer's name in lower case, as in a twitch.tv address."),
  text('DisplayName', 'broadcaster_name', "The streamer's name as chat shows it."),
  TITLE,
  GAME,
]);

export const TWITCH_STREAM = defineRecord('TwitchStream', 'A stream that is live.', 'title', [
  TITLE,
  GAME,
  count('Viewers', 'viewer_count', 'How many are watching.'),
  time('StartedAt', 'started_at', 'When it began, in UTC. Take it from `DateTime.UtcNow` for the uptime.'),
]);

export const TWITCH_CLIP = defineRecord('TwitchClip', 'A clip that is ready to watch.', 'url', [
  text('Id', 'id', "Twitch's id for it."),
  text('Url', 'url', 'Its address, to post in chat.'),
  TITLE,
]);

const OWN = 'own';
type Whose = Target | typeof OWN | undefined;

const whoseChannel = (user?: User | string): Whose => (user === undefined ? OWN : soughtUser(user));

function* itemOfChannel(whose: Whose, idKey: string, call: Call): Steps<Item | undefined> {
  const id = whose === OWN ? undefined : yield* idOf(whose);
  if (whose !== OWN && !id) return undefined;
  const { items } = yield { ...call, query: ({ channelId }) => ({ [idKey]: id ?? channelId }) };
  return items.find((item) => item[idKey] === id) ?? items[0];
}

const madeUpTopic = (whose: Whose, { title, game }: MadeUpChannel): Item =>
  whose === OWN ? { title, game_name: game } : { title: 'A quiet evening on the farm', game_name: 'Stardew Valley' };

export const STREAM_LOOK_UPS = [
  defineLookUp({
    signature: ['Task<TwitchStream> GetStreamAsync()', 'Task<TwitchStream> GetStreamAsync(User user)'],
    doc: "Your stream, or a user's; null while offline.",
    subject: 'the stream',
    take: whoseChannel,
    *steps(whose) {
      const makeUp: Call['makeUp'] = (channel, now) => [
        { ...madeUpTopic(whose, channel), viewer_count: 42, started_at: timeText(now - 83 * MINUTE_MS) },
      ];
      return TWITCH_STREAM.of(yield* itemOfChannel(whose, 'user_id', { path: 'streams', freshSeconds: 15, makeUp }));
    },
  }),
  defineLookUp({
    signature: ['Task<TwitchChannel> GetChannelAsync()', 'Task<TwitchChannel> GetChannelAsync(User user)'],
    doc: "The title and game of your channel or a user's, live or not; null if there is no such user.",
    subject: 'the channel',
    take: whoseChannel,
    *steps(whose) {
      const name = whose === OWN ? 'streamer' : whose?.user;
      const makeUp: Call['makeUp'] = (channel) => [
        { broadcaster_login: name, broadcaster_name: name, ...madeUpTopic(whose, channel) },
      ];
      const call = { path: 'channels', freshSeconds: 15, makeUp } as const;
      return TWITCH_CHANNEL.of(yield* itemOfChannel(whose, 'broadcaster_id', call));
    },
  }),
];

const CHANNEL_CHANGE = { method: 'PATCH', path: 'channels', query: ofChannel, outdates: 'streams' } as const;

/** Twitch ignores an unknown game without an error, so it is looked for first. */
export function* findGame(name: string): Steps<Item> {
  const makeUp = (): Item[] => [{ id: '1', name }];
  const exact = yield { path: 'games', query: () => ({ name }), freshSeconds: 300, makeUp };
  if (exact.items.length > 0) return exact.items[0];
  const { items } = yield { path: 'search/categories', query: () => ({ query: name }), freshSeconds: 300 };
  const game = items.find((item) => asText(item.name).toLowerCase() === name.toLowerCase()) ?? items[0];
  if (!game) throw new TwitchFailure('Twitch knows no such game');
  return game;
}

/** Twitch answers before the clip exists, and says nothing if it never does. */
function* finishedClip(id: string, title: string | undefined): Steps<Item> {
  const makeUp = (channel: MadeUpChannel): Item[] => [
    { id, url: `https://clips.twitch.tv/${id}`, title: title ?? channel.title },
  ];
  for (let look = 0; look <= CLIP_LOOKS; look++) {
    if (look > 0) yield CLIP_LOOK_GAP_MS;
    const { items } = yield { path: 'clips', query: () => ({ id }), makeUp };
    if (items.length > 0) return { url: `https://clips.twitch.tv/${id}`, ...items[0] };
  }
  throw new TwitchFailure(`Twitch has not finished it in ${(CLIP_LOOKS * CLIP_LOOK_GAP_MS) / 1000} seconds`);
}

export const STREAM_ACTIONS = [
  defineAction('set_title', {
    signature: 'Task SetTitleAsync(string title)',
    doc: "Sets your stream's title, of up to 140 characters.",
    ability: 'titles, games and markers',
    fields: { title: TEXT },
    take: (title: string) => ({ title: notBlank('title', title, LONGEST_TITLE) }),
    words: ({ title }) => `set the title to "${title}"`,
    *steps({ title }) {
      yield { ...CHANNEL_CHANGE, body: () => ({ title }), makeUp: (channel) => void (channel.title = title) };
    },
  }),
  defineAction('set_game', {
    signature: 'Task<string> SetGameAsync(string game)',
    doc: "Sets your stream's game or category to Twitch's best match for a name, and gives that one's name.",
    ability: 'titles, games and markers',
    fields: { game: TEXT },
    take: (game: string) => ({ game: notBlank('game', game, 200).trim() }),
    words: ({ game }) => `set the game to "${game}"`,
    *steps({ game }) {
      const found = yield* findGame(game);
      const [game_id, name] = [asText(found.id), asText(found.name)];
      yield { ...CHANNEL_CHANGE, body: () => ({ game_id }), makeUp: (channel) => void (channel.game = name) };
      return name;
    },
  }),
  defineAction('create_clip', {
    signature: 'Task<TwitchClip> CreateClipAsync(string? title = null, int seconds = 30)',
    doc: 'Clips the last 5 to 60 seconds of your stream, and waits until the clip is ready.',
    ability: 'clips',
    fields: { title: optional(TEXT), seconds: COUNT },
    take: (title: string | null, seconds: number) => ({
      ...(title?.trim() && { title: noLongerThan('title', title, LONGEST_TITLE) }),
      seconds: inRange('seconds', seconds, 5, 60),
    }),
    words: ({ title }) => (title ? `make the clip "${title}"` : 'make a clip'),
    *steps({ title, seconds }) {
      const { items } = yield {
        ...{ method: 'POST', path: 'clips' },
        query: (asker) => ({ ...ofChannel(asker), title, duration: String(seconds) }),
        refusals: { 403: "the channel's settings do not allow it", 404: 'the stream is offline' },
        makeUp: () => [{ id: 'MadeUpClip' }],
      };
      if (items.length === 0) throw new TwitchFailure('Twitch has not begun one');
      return TWITCH_CLIP.of(yield* finishedClip(asText(items[0].id), title));
    },
  }),
  defineAction('create_marker', {
    signature: 'Task CreateMarkerAsync(string? description = null)',
    doc: 'Marks this moment in the recording of your stream, with up to 140 characters.',
    ability: 'titles, games and markers',
    fields: { description: TEXT },
    take: (description: string | null) => ({ description: noLongerThan('description', description ?? '', 140) }),
    words: ({ description }) => (description ? `set the marker "${description}"` : 'set a marker'),
    *steps({ description }) {
      const { items } = yield {
        ...{ method: 'POST', path: 'streams/markers' },
        body: ({ channelId }) => ({ user_id: channelId, description }),
        refusals: { 404: 'the stream is offline, or the channel does not store past broadcasts' },
      };
      return items[0];
    },
  }),
  defineAction('start_raid', {
    signature: 'Task StartRaidAsync(User user)',
    doc: "Starts the countdown of 90 seconds to a raid on a user's channel.",
    ability: 'raiding',
    fields: TARGET,
    take: targetOf,
    words: ({ user }) => `raid ${user}`,
    *steps(target) {
      const to_broadcaster_id = yield* requireId(target);
      yield {
        ...{ method: 'POST', path: 'raids' },
        query: ({ channelId }) => ({ from_broadcaster_id: channelId, to_broadcaster_id }),
        refusals: { 409: 'another raid is counting down', 429: 'Twitch allows 10 raids in 10 minutes' },
      };
    },
  }),
  defineAction('cancel_raid', {
    signature: 'Task CancelRaidAsync()',
    doc: 'Calls off the raid that is counting down.',
    ability: 'raiding',
    fields: {},
    take: () => ({}),
    words: () => 'cancel the raid',
    *steps() {
      yield { method: 'DELETE', path: 'raids', query: ofChannel, refusals: { 404: 'none is counting down' } };
    },
  }),
];
