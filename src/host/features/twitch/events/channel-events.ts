// What happens to the channel as a whole. No viewer causes these, so they have no `user`.
import { defineEvent, type EventDeclaration } from '../../../core/events/define-event.js';
import { type EventUser, madeUpUser } from '../../../core/events/event-user.js';
import { COUNT, type DataOf, ID, optional, shaped, TEXT, TRUTH } from '../../../core/events/fields.js';

export interface PollChoice {
  readonly id: string;
  readonly title: string;
  readonly votes: number;
}

export interface PredictionOutcome {
  readonly id: string;
  readonly title: string;
  readonly users: number;
  readonly points: number;
}

export interface Contribution {
  readonly user: EventUser;
  readonly kind: string;
  readonly total: number;
}

export const STREAM_ONLINE = defineEvent('twitch.stream.online', {
  title: 'Stream online',
  doc: 'The stream goes live, or the bot finds a stream that it has not seen yet. `started_at` is in UTC.',
  fields: { stream_id: optional(ID), started_at: optional(TEXT) },
  sample: { stream_id: '1', started_at: '2026-01-10T18:30:00Z' },
  typed: { command: ':online', doc: 'the stream going live', words: {} },
});

export const STREAM_OFFLINE = defineEvent('twitch.stream.offline', {
  title: 'Stream offline',
  doc: 'The stream ends.',
  fields: {},
  sample: {},
  typed: { command: ':offline', doc: 'the end of the stream', words: {} },
});

export const STREAM_UPDATED = defineEvent('twitch.stream.updated', {
  title: 'Title or game',
  doc: "The channel's title, game, language or content labels change, live or not.",
  fields: { title: TEXT, game: TEXT, game_id: optional(ID), language: optional(TEXT) },
  sample: { title: 'One more try', game: 'Chess' },
  typed: { command: ':update', doc: 'a new game and title', words: { game: 'GAME', title: 'TITLE' } },
});

export const AD_BREAK = defineEvent('twitch.ad_break', {
  title: 'Ad break',
  doc: 'An ad break begins. No event marks its end.',
  fields: { seconds: COUNT, is_automatic: TRUTH },
  sample: { seconds: 90, is_automatic: true },
  typed: { command: ':ad', doc: 'an ad break', words: { seconds: 'SECONDS' } },
});

const poll = { poll_id: ID, title: TEXT, choices: shaped<readonly PollChoice[]>(), votes: COUNT };

function samplePoll(left: number, right: number): DataOf<typeof poll> {
  const choices = [
    { id: 'c1', title: 'Left', votes: left },
    { id: 'c2', title: 'Right', votes: right },
  ];
  return { poll_id: 'p1', title: 'Which way?', choices, votes: left + right };
}

export const POLL_STARTED = defineEvent('twitch.poll.started', {
  title: 'Poll started',
  doc: 'A poll opens for `seconds`. `choices` is a list of `{id, title, votes}`.',
  fields: { ...poll, seconds: optional(COUNT) },
  sample: { ...samplePoll(0, 0), seconds: 60 },
});

export const POLL_PROGRESS = defineEvent('twitch.poll.progress', {
  title: 'Poll progress',
  doc: 'Votes have come in.',
  fields: poll,
  sample: samplePoll(3, 1),
});

export const POLL_ENDED = defineEvent('twitch.poll.ended', {
  title: 'Poll ended',
  doc: "A poll is `completed`, `terminated` early or `archived`. `winner` is a choice's title; a tie has none.",
  fields: { ...poll, status: TEXT, winner: optional(TEXT) },
  sample: { ...samplePoll(7, 4), status: 'completed', winner: 'Left' },
});

const prediction = { prediction_id: ID, title: TEXT, outcomes: shaped<readonly PredictionOutcome[]>() };

function samplePrediction(believers: number, doubters: number): DataOf<typeof prediction> {
  const outcomes = [
    { id: 'o1', title: 'Yes', users: believers, points: believers * 100 },
    { id: 'o2', title: 'No', users: doubters, points: doubters * 100 },
  ];
  return { prediction_id: 'p1', title: 'First try?', outcomes };
}

export const PREDICTION_STARTED = defineEvent('twitch.prediction.started', {
  title: 'Prediction started',
  doc: 'A prediction opens for `seconds`. `outcomes` is a list of `{id, title, users, points}`.',
  fields: { ...prediction, seconds: optional(COUNT) },
  sample: { ...samplePrediction(0, 0), seconds: 120 },
});

export const PREDICTION_PROGRESS = defineEvent('twitch.prediction.progress', {
  title: 'Prediction progress',
  doc: 'Points have been staked.',
  fields: prediction,
  sample: samplePrediction(3, 1),
});

export const PREDICTION_LOCKED = defineEvent('twitch.prediction.locked', {
  title: 'Prediction locked',
  doc: 'A prediction takes no more points.',
  fields: prediction,
  sample: samplePrediction(7, 4),
});

export const PREDICTION_ENDED = defineEvent('twitch.prediction.ended', {
  title: 'Prediction ended',
  doc: "A prediction is `resolved` or `canceled`. `winner` is an outcome's title.",
  fields: { ...prediction, status: TEXT, winner: optional(TEXT) },
  sample: { ...samplePrediction(7, 4), status: 'resolved', winner: 'Yes' },
});

const train = {
  hype_train_id: ID,
  kind: TEXT,
  level: COUNT,
  total: COUNT,
  top_contributions: shaped<readonly Contribution[]>(),
};
const runningTrain = { ...train, progress: COUNT, goal: COUNT };
const sampleTrain = {
  hype_train_id: 'h1',
  kind: 'regular',
  level: 1,
  total: 700,
  top_contributions: [{ user: madeUpUser('Juniper'), kind: 'bits', total: 500 }],
};

export const HYPE_TRAIN_STARTED = defineEvent('twitch.hype_train.started', {
  title: 'Hype train started',
  doc: 'A hype train sets off. Its `kind` is `regular`, `treasure` or `golden_kappa`.',
  fields: runningTrain,
  sample: { ...sampleTrain, progress: 700, goal: 1600 },
  typed: { command: ':hypetrain', doc: 'the start of a hype train', words: { level: 'LEVEL' } },
});

export const HYPE_TRAIN_PROGRESS = defineEvent('twitch.hype_train.progress', {
  title: 'Hype train progress',
  doc: 'A hype train has `progress` of the `goal` points of its level. It can come just before the start.',
  fields: runningTrain,
  sample: { ...sampleTrain, level: 2, total: 1900, progress: 300, goal: 1800 },
});

export const HYPE_TRAIN_ENDED = defineEvent('twitch.hype_train.ended', {
  title: 'Hype train ended',
  doc: 'A hype train is over. `top_contributions` is a list of `{user, kind, total}`.',
  fields: train,
  sample: { ...sampleTrain, level: 2, total: 1900 },
});

export const CHANNEL_EVENTS: readonly EventDeclaration[] = [
  STREAM_ONLINE,
  STREAM_OFFLINE,
  STREAM_UPDATED,
  AD_BREAK,
  POLL_STARTED,
  POLL_PROGRESS,
  POLL_ENDED,
  PREDICTION_STARTED,
  PREDICTION_PROGRESS,
  PREDICTION_LOCKED,
  PREDICTION_ENDED,
  HYPE_TRAIN_STARTED,
  HYPE_TRAIN_PROGRESS,
  HYPE_TRAIN_ENDED,
];
