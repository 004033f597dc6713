import type { Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { List } from '../../../../stdlib/containers/list.js';
import { TICKS_PER_MILLISECOND, toUnixMilliseconds } from '../../../../stdlib/time/calendar.js';
import type { DateTime } from '../../../../stdlib/time/date-time.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import { currentRun } from '../../../core/runs/run.js';
import type { Target } from '../../twitch/api/target.js';
import type { Item, Steps } from '../../twitch/asking/call.js';
import { timeText } from '../../twitch/asking/made-up-channel.js';
import { asCount, asText, asTime } from '../../twitch/asking/records.js';
import { idOf, soughtUser } from '../../twitch/operations/find-user.js';
import type { User } from '../../users/user.js';
import { userWithId } from './chat.js';
import { CLIP } from './models.js';
import { attempt, twitch, waiting } from './services.js';
import { lookUp } from './twitch-users.js';

const PAGE_SIZE = 100;
const MOST_CLIPS = 1_000;

interface Wanted {
  readonly count: number;
  readonly query: Readonly<Record<string, string | undefined>>;
}

function clipOf(item: Item): Value {
  return CLIP.of({
    Id: asText(item.id),
    Url: asText(item.url),
    EmbedUrl: asText(item.embed_url),
    ThumbnailUrl: asText(item.thumbnail_url),
    Title: asText(item.title),
    BroadcasterId: asText(item.broadcaster_id),
    BroadcasterName: asText(item.broadcaster_name),
    CreatorId: asCount(item.creator_id),
    CreatorName: asText(item.creator_name),
    VideoId: asText(item.video_id),
    GameId: asText(item.game_id),
    Language: asText(item.language),
    ViewCount: asCount(item.view_count),
    Duration: Math.fround(Number(item.duration) || 0),
    IsFeatured: item.is_featured === true,
    CreatedAt: asTime(item.created_at),
  });
}

function* clipsOf(target: Target | undefined, { count, query }: Wanted): Steps<Item[]> {
  const broadcaster_id = yield* idOf(target);
  const clips: Item[] = [];
  const first = String(Math.min(count, PAGE_SIZE));
  for (let after: string | undefined; broadcaster_id && clips.length < count;) {
    const paging = { first, after };
    const { items, cursor } = yield {
      ...{ path: 'clips', freshSeconds: 60 },
      query: () => ({ broadcaster_id, ...query, ...paging }),
      makeUp: (_channel, now) => [
        {
          id: 'MadeUpClip',
          url: 'https://clips.twitch.tv/MadeUpClip',
          title: 'So close',
          duration: 30,
          created_at: timeText(now),
        },
      ],
    };
    clips.push(...items);
    if (!cursor || items.length === 0) break;
    after = cursor;
  }
  return clips.slice(0, count);
}

/** Gives the start and the end of a range, in milliseconds since 1970, and takes its arguments off the list. */
type RangeReader = (args: Value[]) => readonly number[];

const RANGES: Readonly<Record<string, RangeReader>> = {
  '': () => [],
  'DateTime start, DateTime end, ': (args) =>
    (args.splice(0, 2) as DateTime[]).map((time) => toUnixMilliseconds(time.toUniversal().ticks)),
  'TimeSpan duration, ': (args) => {
    const now = currentRun().now();
    return [Math.max(0, now - Math.max(0, Number((args.shift() as bigint) / TICKS_PER_MILLISECOND))), now];
  },
};

function overloads(start: string, whose: (written: string) => User | string): MemberDeclaration[] {
  const doc = `A user's clips, the most watched first, and ${MOST_CLIPS} at most.`;
  return Object.entries(RANGES).flatMap(([range, readRange]) =>
    ['', 'int count, '].map((counted) =>
      waiting(
        `List<ClipData> ${start}, ${range}${counted}bool? isFeatured = null)`,
        doc,
        function* (user: string, ...args: Value[]) {
          const [started_at, ended_at] = readRange(args).map(timeText);
          const count = counted ? Math.min(args.shift() as number, MOST_CLIPS) : MOST_CLIPS;
          const query = { started_at, ended_at, is_featured: args[0] === null ? undefined : String(args[0]) };
          const items = yield* lookUp('the clips', clipsOf(soughtUser(whose(user)), { count, query }));
          return new List((items ?? []).map(clipOf));
        },
      ),
    ),
  );
}

function* createClip(title: string | null, seconds: number): Waiting {
  const clip = yield* attempt<{ readonly item: Item }>(() => twitch('CreateClipAsync', title, seconds));
  return clip ? clipOf(clip.item) : null;
}

export const clipMembers = (): MemberDeclaration[] => [
  waiting(
    'ClipData CreateClip(string? title = null, int duration = 30)',
    'Clips the stream; null if that fails.',
    createClip,
  ),
  ...overloads('GetClipsForUser(string username', (name) => name),
  ...overloads('GetClipsForUserById(string userId', userWithId),
];
