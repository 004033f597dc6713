// One of each thing that Twitch tells, shaped as its reference has it, beside the event that it should raise.
import { randomUUID } from 'node:crypto';
import { chatLine, clearLine, noticeLine } from './fake-twitch-lines.js';

const ANN = { user_id: 'id-Ann', user_login: 'ann', user_name: 'Ann' };
const HOME = { broadcaster_user_id: 'id-home', broadcaster_user_login: 'home', broadcaster_user_name: 'Home' };
const user = { id: 'id-Ann', username: 'ann', display_name: 'Ann' };
const chatter = { ...user, badges: [] };
const started_at = '2026-03-01T19:00:00.123456789Z';
const later = '2026-03-01T19:02:00.123456789Z';

export const notificationLine = (subscription_type, event) =>
  JSON.stringify({
    metadata: { message_id: randomUUID(), message_type: 'notification', subscription_type },
    payload: { event },
  });

export const redeemed = (user_input, more = {}) => ({
  ...{ ...HOME, ...ANN, id: randomUUID(), user_input, status: 'unfulfilled', redeemed_at: started_at },
  reward: { id: 'speak', title: 'Speak', cost: 500, prompt: 'What?' },
  ...more,
});

export const BITS = 'channel.bits.use';
export const bitsUsed = (type, bits, more = {}) => ({
  ...{ ...HOME, ...ANN, type, bits, power_up: null, custom_power_up: null, message: null },
  ...more,
});

export const BUILT_IN = 'channel.channel_points_automatic_reward_redemption.add';
export const builtIn = (id, reward, message = null) => ({ ...HOME, ...ANN, id, reward, message, redeemed_at: later });

export const written = (text) => ({ text, fragments: [{ type: 'text', text, emote: null }] });
export const wentLive = (id, time = started_at) => ({ ...HOME, id, type: 'live', started_at: time });

const voting = { is_enabled: false, amount_per_vote: 0 };
const option = (title, votes = undefined) => ({ id: `id-${title}`, title, votes });
const voted = (title, votes) => ({ ...option(title, votes), bits_votes: 0, channel_points_votes: 0 });
const poll = (more) => ({
  ...{ ...HOME, id: 'p', title: 'Lunch?', bits_voting: voting, channel_points_voting: voting, started_at },
  ...more,
});
const pollData = (soup, pie) => ({
  ...{ poll_id: 'p', title: 'Lunch?', votes: soup + pie },
  choices: [option('Soup', soup), option('Pie', pie)],
});

const side = (title, more = {}) => ({ id: `id-${title}`, title, color: 'blue', ...more });
const staked = [
  side('Yes', { users: 1, channel_points: 40, top_predictors: [{ ...ANN, channel_points_used: 40 }] }),
  side('No', { top_predictors: null }),
];
const prediction = (more) => ({ ...HOME, id: 'q', title: 'Win?', outcomes: staked, started_at, ...more });
const predictionData = (users, points) => ({
  ...{ prediction_id: 'q', title: 'Win?' },
  outcomes: [
    { id: 'id-Yes', title: 'Yes', users, points },
    { id: 'id-No', title: 'No', users: 0, points: 0 },
  ],
});

const train = (level, more) => ({
  ...{ ...HOME, id: 'h', type: 'golden_kappa', level, total: 900, started_at },
  ...{ is_shared_train: false, shared_train_participants: null },
  top_contributions: [{ ...ANN, type: 'subscription', total: 500 }],
  ...more,
});
const trainData = (level) => ({
  ...{ hype_train_id: 'h', kind: 'golden_kappa', level, total: 900 },
  top_contributions: [{ user, kind: 'subscription', total: 500 }],
});

/** In order, as [topic, payload, event type, data]. One without a type raises nothing. */
export const NOTIFICATIONS = [
  [BITS, bitsUsed('cheer', 100, { message: written('Cheer100') })],
  [BITS, bitsUsed('cheer', 100, { user_id: null, user_login: null, user_name: null })],
  [
    BITS,
    bitsUsed('power_up', 60, { power_up: { type: 'celebration', emote: { id: '25', name: 'Kappa' } } }),
    'twitch.power_up',
    { user, bits: 60, kind: 'celebration', emote: 'Kappa', emote_id: '25' },
  ],
  [
    BITS,
    bitsUsed('custom_power_up', 200, { custom_power_up: { title: 'Confetti', reward_id: 'c' } }),
    'twitch.power_up',
    { user, bits: 200, kind: 'custom_power_up', reward: 'Confetti', reward_id: 'c' },
  ],
  [BITS, bitsUsed('combo', 5), 'twitch.power_up', { user, bits: 5, kind: 'combo' }],
  [
    BUILT_IN,
    builtIn('b1', { type: 'chosen_sub_emote_unlock', channel_points: 800, emote: { id: 'e1', name: 'homeHi' } }),
    'twitch.built_in_reward',
    { user, kind: 'chosen_sub_emote_unlock', cost: 800, emote: 'homeHi', emote_id: 'e1', redemption_id: 'b1' },
  ],
  [
    BUILT_IN,
    builtIn('b2', { type: 'send_highlighted_message', channel_points: 100, emote: null }),
    'twitch.built_in_reward',
    { user, kind: 'send_highlighted_message', cost: 100, redemption_id: 'b2' },
  ],
  ['stream.online', wentLive('s1'), 'twitch.stream.online', { stream_id: 's1', started_at }],
  ['stream.online', wentLive('s1')],
  [
    'channel.update',
    { ...HOME, title: 'Hi', language: 'en', category_id: '743', category_name: 'Chess' },
    'twitch.stream.updated',
    { title: 'Hi', game: 'Chess', game_id: '743', language: 'en' },
  ],
  [
    'channel.update',
    { ...HOME, title: '', language: 'en', category_id: '', category_name: '', content_classification_labels: [] },
    'twitch.stream.updated',
    { title: '', game: '', language: 'en' },
  ],
  [
    'channel.ad_break.begin',
    { ...HOME, duration_seconds: 90, is_automatic: true, started_at, requester_user_id: 'id-home' },
    'twitch.ad_break',
    { seconds: 90, is_automatic: true },
  ],
  [
    'channel.ad_break.begin',
    { ...HOME, duration_seconds: '30', is_automatic: 'false', started_at },
    'twitch.ad_break',
    { seconds: 30, is_automatic: false },
  ],
  [
    'channel.poll.begin',
    poll({ choices: [option('Soup'), option('Pie')], ends_at: later }),
    'twitch.poll.started',
    { ...pollData(0, 0), seconds: 120 },
  ],
  ...[1, 2].map((votes) => [
    'channel.poll.progress',
    poll({ choices: [voted('Soup', 1), voted('Pie', votes)], ends_at: later }),
    'twitch.poll.progress',
    pollData(1, votes),
  ]),
  [
    'channel.poll.end',
    poll({ choices: [voted('Soup', 1), voted('Pie', 2)], status: 'terminated', ended_at: later }),
    'twitch.poll.ended',
    { ...pollData(1, 2), status: 'terminated', winner: 'Pie' },
  ],
  ['channel.poll.end', poll({ choices: [voted('Soup', 1), voted('Pie', 2)], status: 'archived', ended_at: later })],
  [
    'channel.poll.end',
    poll({ id: 'tie', choices: [voted('Soup', 2), voted('Pie', 2)], status: 'completed', ended_at: later }),
    'twitch.poll.ended',
    { ...pollData(2, 2), poll_id: 'tie', status: 'completed' },
  ],
  [
    'channel.prediction.begin',
    prediction({ outcomes: [side('Yes'), side('No')], locks_at: later }),
    'twitch.prediction.started',
    { ...predictionData(0, 0), seconds: 120 },
  ],
  ['channel.prediction.progress', prediction({ locks_at: later }), 'twitch.prediction.progress', predictionData(1, 40)],
  ['channel.prediction.lock', prediction({ locked_at: later }), 'twitch.prediction.locked', predictionData(1, 40)],
  [
    'channel.prediction.end',
    prediction({ status: 'resolved', winning_outcome_id: 'id-No', ended_at: later }),
    'twitch.prediction.ended',
    { ...predictionData(1, 40), status: 'resolved', winner: 'No' },
  ],
  [
    'channel.prediction.end',
    prediction({ id: 'off', status: 'canceled', winning_outcome_id: null, ended_at: later }),
    'twitch.prediction.ended',
    { ...predictionData(1, 40), prediction_id: 'off', status: 'canceled' },
  ],
  [
    'channel.hype_train.begin',
    train(1, { progress: 900, goal: 1000, expires_at: later }),
    'twitch.hype_train.started',
    { ...trainData(1), progress: 900, goal: 1000 },
  ],
  [
    'channel.hype_train.progress',
    train(2, { progress: 0, goal: 1500, expires_at: later }),
    'twitch.hype_train.progress',
    { ...trainData(2), progress: 0, goal: 1500 },
  ],
  ['channel.hype_train.end', train(2, { ended_at: later }), 'twitch.hype_train.ended', trainData(2)],
  ['stream.offline', HOME, 'twitch.stream.offline', {}],
];

const fromRobin = { 'sender-login': 'robin', 'sender-name': 'Robin' };
const streak = { category: 'watch-streak', copoReward: 450, value: 7 };
const upgrade = 'twitch.subscription_upgrade';

/** In order, as [line, event type, data]. */
export const CHAT_LINES = [
  [noticeLine('giftpaidupgrade', 'Ann', fromRobin), upgrade, { user: chatter, from: 'gift', gifter: 'robin' }],
  [noticeLine('anongiftpaidupgrade', 'Ann', {}), upgrade, { user: chatter, from: 'gift' }],
  [noticeLine('anongiftpaidupgrade', 'Ann', {}, { tags: { 'source-room-id': 2 } })],
  [
    noticeLine('primepaidupgrade', 'Ann', { 'sub-plan': 2000 }),
    upgrade,
    { user: chatter, from: 'prime', tier: '2000' },
  ],
  [
    noticeLine('viewermilestone', 'Ann', streak, { text: 'a week!', tags: { id: 'w' } }),
    'twitch.watch_streak',
    { user: chatter, streams: 7, points: 450, message: 'a week!', message_id: 'w' },
  ],
  [
    noticeLine('announcement', 'Ann', { color: 'GREEN' }, { text: '!dice', tags: { id: 'a' } }),
    'twitch.chat.announcement',
    { user: chatter, message: '!dice', color: 'green', message_id: 'a' },
  ],
  [
    chatLine('Ann', 'hello', { 'first-msg': 1, id: 'm1' }),
    'twitch.chat.message',
    { user: chatter, message: 'hello', message_id: 'm1', is_first_ever: true, is_first_of_stream: true },
  ],
  [
    chatLine('Ann', 'again', { 'first-msg': 0, id: 'm2' }),
    'twitch.chat.message',
    { user: chatter, message: 'again', message_id: 'm2' },
  ],
  [clearLine(), 'twitch.chat.cleared', {}],
];
