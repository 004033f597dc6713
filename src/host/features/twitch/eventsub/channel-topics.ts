import * as z from 'zod';
import type { EventData } from '../../../core/events/define-event.js';
import {
  AD_BREAK,
  HYPE_TRAIN_ENDED,
  HYPE_TRAIN_PROGRESS,
  HYPE_TRAIN_STARTED,
  POLL_ENDED,
  POLL_PROGRESS,
  POLL_STARTED,
  type PollChoice,
  PREDICTION_ENDED,
  PREDICTION_LOCKED,
  PREDICTION_PROGRESS,
  PREDICTION_STARTED,
  STREAM_OFFLINE,
  STREAM_ONLINE,
  STREAM_UPDATED,
} from '../events/channel-events.js';
import { BY_USER, defineTopic, listOf, MAYBE_TEXT, type Subject, TALLY, type Topic, userOf } from './topic.js';

export const STREAM_CHANGES: Subject = { name: 'stream changes' };

const online = defineTopic('stream.online', {
  version: '1',
  subject: STREAM_CHANGES,
  payload: z.object({ id: MAYBE_TEXT, started_at: MAYBE_TEXT }),
  event: STREAM_ONLINE,
  read: ({ id, started_at }) => ({ stream_id: id, started_at }),
});

const offline = defineTopic('stream.offline', {
  version: '1',
  subject: STREAM_CHANGES,
  payload: z.object({}),
  event: STREAM_OFFLINE,
  read: () => ({}),
});

const update = defineTopic('channel.update', {
  version: '2',
  subject: STREAM_CHANGES,
  payload: z.object({ title: z.string(), category_name: MAYBE_TEXT, category_id: MAYBE_TEXT, language: MAYBE_TEXT }),
  event: STREAM_UPDATED,
  read: ({ title, category_name = '', category_id, language }) => ({
    title,
    game: category_name,
    game_id: category_id,
    language,
  }),
});

const adBreak = defineTopic('channel.ad_break.begin', {
  version: '1',
  subject: { name: 'ad breaks', ability: 'ad breaks', isForAffiliates: true },
  // Twitch's examples have written both of these as text.
  payload: z.object({
    duration_seconds: z.coerce.number().int().nonnegative(),
    is_automatic: z.union([z.boolean(), z.stringbool()]).default(false),
  }),
  event: AD_BREAK,
  read: ({ duration_seconds, is_automatic }) => ({ seconds: duration_seconds, is_automatic }),
});

function secondsBetween(start = '', end = ''): number | undefined {
  const seconds = Math.round((Date.parse(end) - Date.parse(start)) / 1000);
  return seconds >= 0 ? seconds : undefined;
}

const TITLED = z.object({ id: z.string(), title: z.string() });

const POLL = TITLED.extend({
  choices: listOf(TITLED.extend({ votes: TALLY })),
  status: MAYBE_TEXT,
  started_at: MAYBE_TEXT,
  ends_at: MAYBE_TEXT,
});

function pollOf({ id, title, choices }: z.infer<typeof POLL>): EventData<typeof POLL_PROGRESS> {
  return { poll_id: id, title, choices, votes: choices.reduce((sum, { votes }) => sum + votes, 0) };
}

function winnerAmong(choices: readonly PollChoice[]): string | undefined {
  const most = Math.max(1, ...choices.map(({ votes }) => votes));
  const leaders = choices.filter(({ votes }) => votes === most);
  return leaders.length === 1 ? leaders[0].title : undefined;
}

const ofPolls = {
  version: '1',
  subject: { name: 'polls', ability: 'polls', isForAffiliates: true } satisfies Subject,
  payload: POLL,
};

const polls = [
  defineTopic('channel.poll.begin', {
    ...ofPolls,
    isOncePerId: true,
    event: POLL_STARTED,
    read: (poll) => ({ ...pollOf(poll), seconds: secondsBetween(poll.started_at, poll.ends_at) }),
  }),
  defineTopic('channel.poll.progress', { ...ofPolls, event: POLL_PROGRESS, read: pollOf }),
  defineTopic('channel.poll.end', {
    ...ofPolls,
    // A poll ends a second time, as `archived`, when its result leaves the screen.
    isOncePerId: true,
    event: POLL_ENDED,
    read: (poll) => ({ ...pollOf(poll), status: poll.status ?? 'completed', winner: winnerAmong(poll.choices) }),
  }),
];

const PREDICTION = TITLED.extend({
  outcomes: listOf(TITLED.extend({ users: TALLY, channel_points: TALLY })),
  winning_outcome_id: MAYBE_TEXT,
  status: MAYBE_TEXT,
  started_at: MAYBE_TEXT,
  locks_at: MAYBE_TEXT,
});

function predictionOf({ id, title, outcomes }: z.infer<typeof PREDICTION>): EventData<typeof PREDICTION_PROGRESS> {
  const staked = outcomes.map(({ channel_points, ...outcome }) => ({ ...outcome, points: channel_points }));
  return { prediction_id: id, title, outcomes: staked };
}

const ofPredictions = {
  version: '1',
  subject: { name: 'predictions', ability: 'predictions', isForAffiliates: true } satisfies Subject,
  payload: PREDICTION,
};

const predictions = [
  defineTopic('channel.prediction.begin', {
    ...ofPredictions,
    isOncePerId: true,
    event: PREDICTION_STARTED,
    read: (prediction) => ({
      ...predictionOf(prediction),
      seconds: secondsBetween(prediction.started_at, prediction.locks_at),
    }),
  }),
  defineTopic('channel.prediction.progress', { ...ofPredictions, event: PREDICTION_PROGRESS, read: predictionOf }),
  defineTopic('channel.prediction.lock', {
    ...ofPredictions,
    isOncePerId: true,
    event: PREDICTION_LOCKED,
    read: predictionOf,
  }),
  defineTopic('channel.prediction.end', {
    ...ofPredictions,
    isOncePerId: true,
    event: PREDICTION_ENDED,
    read: (prediction) => ({
      ...predictionOf(prediction),
      status: prediction.status ?? 'resolved',
      winner: prediction.outcomes.find(({ id }) => id === prediction.winning_outcome_id)?.title,
    }),
  }),
];

const HYPE_TRAIN = z.object({
  id: z.string(),
  type: MAYBE_TEXT,
  level: TALLY,
  total: TALLY,
  progress: TALLY,
  goal: TALLY,
  top_contributions: listOf(BY_USER.extend({ type: z.string(), total: TALLY })),
});

function trainOf(train: z.infer<typeof HYPE_TRAIN>): EventData<typeof HYPE_TRAIN_ENDED> {
  const { id, type = 'regular', level, total } = train;
  const top = train.top_contributions.map((one) => ({ user: userOf(one), kind: one.type, total: one.total }));
  return { hype_train_id: id, kind: type, level, total, top_contributions: top };
}

function runningTrainOf(train: z.infer<typeof HYPE_TRAIN>): EventData<typeof HYPE_TRAIN_PROGRESS> {
  return { ...trainOf(train), progress: train.progress, goal: train.goal };
}

const ofHypeTrains = {
  version: '2',
  subject: { name: 'hype trains', ability: 'hype trains', isForAffiliates: true } satisfies Subject,
  payload: HYPE_TRAIN,
};

const hypeTrains = [
  defineTopic('channel.hype_train.begin', {
    ...ofHypeTrains,
    isOncePerId: true,
    event: HYPE_TRAIN_STARTED,
    read: runningTrainOf,
  }),
  defineTopic('channel.hype_train.progress', { ...ofHypeTrains, event: HYPE_TRAIN_PROGRESS, read: runningTrainOf }),
  defineTopic('channel.hype_train.end', { ...ofHypeTrains, isOncePerId: true, event: HYPE_TRAIN_ENDED, read: trainOf }),
];

export const CHANNEL_TOPICS: readonly Topic[] = [
  online,
  offline,
  update,
  adBreak,
  ...polls,
  ...predictions,
  ...hypeTrains,
];
