// Polls and predictions. A channel runs one of each at a time, so scripts need no ids.
import { failArgument } from '../../../../runtime/failures.js';
import { List } from '../../../../stdlib/containers/list.js';
import { COUNT, shaped, TEXT } from '../../../core/events/fields.js';
import { inRange, notBlank } from '../../../core/members/arguments.js';
import { type Call, type Item, ofChannel, type Steps, TwitchFailure } from '../asking/call.js';
import { defineAction, defineLookUp } from '../asking/define-operation.js';
import { asItems, asText, count, defineRecord, type Reading, type RecordType, text } from '../asking/records.js';
import { NO_AFFILIATE } from './rewards.js';

const LONGEST_OPTION = 25;
const LONGEST_SECONDS = 1_800;

const TITLE = text('Title', 'title', 'The title.');
const isOpen = ({ status }: Item): boolean => status === 'ACTIVE' || status === 'LOCKED';

function listOf(name: string, key: string, { type, of }: RecordType): Reading {
  return [
    `List<${type}> ${name}`,
    'In the order in which they were given.',
    (item) => new List(asItems(item[key]).map(of)),
  ];
}

const CHOICE = defineRecord('TwitchPollChoice', "One of a poll's answers.", 'title', [
  TITLE,
  count('Votes', 'votes', 'How many votes it has.'),
]);

const POLL = defineRecord('TwitchPoll', 'A poll, running or over.', 'title', [
  TITLE,
  ['bool IsRunning', 'Whether viewers can still vote.', isOpen],
  listOf('Choices', 'choices', CHOICE),
]);

const OUTCOME = defineRecord('TwitchPredictionOutcome', 'One way in which a prediction can end.', 'title', [
  TITLE,
  count('Users', 'users', 'How many have bet on it.'),
  count('Points', 'channel_points', 'The channel points that they have bet.'),
]);

const PREDICTION = defineRecord('TwitchPrediction', 'A prediction, running or over.', 'title', [
  TITLE,
  ['bool IsRunning', 'Whether it has been neither resolved nor cancelled.', isOpen],
  ['bool IsLocked', 'Whether it is running, but takes no more bets.', ({ status }) => status === 'LOCKED'],
  listOf('Outcomes', 'outcomes', OUTCOME),
  [
    'TwitchPredictionOutcome Winner',
    'The outcome that won; null if none has.',
    (item) => OUTCOME.of(asItems(item.outcomes).find(({ id }) => id && id === item.winning_outcome_id)),
  ],
]);

export const VOTE_RECORDS = [POLL, CHOICE, PREDICTION, OUTCOME];

/** What Helix calls the parts of each. */
const KEYS = {
  poll: { path: 'polls', options: 'choices', seconds: 'duration' },
  prediction: { path: 'predictions', options: 'outcomes', seconds: 'prediction_window' },
} as const;
type Kind = keyof typeof KEYS;

const REFUSALS = { 403: NO_AFFILIATE };

function optionsOf(parameter: string, given: Iterable<string | null>, most: number): string[] {
  const options: string[] = [];
  for (const option of given) if (options.push(notBlank(parameter, option ?? '', LONGEST_OPTION).trim()) > most) break;
  if (options.length >= 2 && options.length <= most) return options;
  return failArgument('ArgumentException', parameter, `Twitch takes 2 to ${most} ${parameter}.`);
}

/** Its answer is not kept, since votes keep coming. A made-up one has whichever option is `wanted`. */
function* latest(kind: Kind, wanted?: string): Steps<Item | undefined> {
  const makeUp: Call['makeUp'] = ({ [kind]: { title, status, options } }) => {
    const entries = [...new Set([...options, wanted ?? options[0]])].map((option, index) => {
      const votes = Math.floor(12 / (index + 1));
      return {
        id: option,
        title: option,
        ...(kind === 'poll' ? { votes } : { users: votes, channel_points: votes * 250 }),
      };
    });
    return [{ id: kind, title, status, [KEYS[kind].options]: entries }];
  };
  const query: Call['query'] = (asker) => ({ ...ofChannel(asker), first: '1' });
  return (yield { path: KEYS[kind].path, query, refusals: REFUSALS, makeUp }).items[0];
}

function* running(kind: Kind, wanted?: string): Steps<Item> {
  const item = yield* latest(kind, wanted);
  if (!item || !isOpen(item)) throw new TwitchFailure('none is running');
  return item;
}

function* start(kind: Kind, title: string, options: string[], seconds: number): Steps<Item | undefined> {
  const keys = KEYS[kind];
  const terms = { title, [keys.options]: options.map((option) => ({ title: option })), [keys.seconds]: seconds };
  const { items } = yield {
    ...{ method: 'POST', path: keys.path, refusals: REFUSALS },
    body: (asker) => ({ ...ofChannel(asker), ...terms }),
    makeUp: (channel) => void (channel[kind] = { title, options, status: 'ACTIVE' }),
  };
  return items[0];
}

function* setStatus(kind: Kind, { id }: Item, status: string, more: object = {}): Steps {
  yield {
    ...{ method: 'PATCH', path: KEYS[kind].path },
    body: (asker) => ({ ...ofChannel(asker), id, status, ...more }),
    makeUp: (channel) => void (channel[kind].status = status),
  };
}

function* moveOn(kind: Kind, status: string): Steps {
  yield* setStatus(kind, yield* running(kind), status);
}

export const VOTE_LOOK_UPS = [
  defineLookUp({
    signature: 'Task<TwitchPoll> GetPollAsync()',
    doc: 'Your latest poll, running or over; null if there has been none for 90 days.',
    subject: 'the poll',
    ability: 'polls',
    *steps() {
      return POLL.of(yield* latest('poll'));
    },
  }),
  defineLookUp({
    signature: 'Task<TwitchPrediction> GetPredictionAsync()',
    doc: 'Your latest prediction, running or over; null if there has been none.',
    subject: 'the prediction',
    ability: 'predictions',
    *steps() {
      return PREDICTION.of(yield* latest('prediction'));
    },
  }),
];

const NO_TERMS = { fields: {}, take: () => ({}) };

export const VOTE_ACTIONS = [
  defineAction('start_poll', {
    signature: 'Task StartPollAsync(string title, IEnumerable<string> choices, int seconds = 60)',
    doc: 'Starts a poll with 2 to 5 choices, for 15 to 1,800 seconds.',
    ability: 'polls',
    fields: { title: TEXT, choices: shaped<string[]>(), seconds: COUNT },
    take: (title: string, choices: Iterable<string | null>, seconds: number) => ({
      title: notBlank('title', title, 60),
      choices: optionsOf('choices', choices, 5),
      seconds: inRange('seconds', seconds, 15, LONGEST_SECONDS),
    }),
    words: ({ title, choices }) => `start the poll "${title}" (${choices.join(', ')})`,
    steps: ({ title, choices, seconds }) => start('poll', title, choices, seconds),
  }),
  defineAction('end_poll', {
    ...NO_TERMS,
    signature: 'Task EndPollAsync()',
    doc: 'Ends the running poll early, and shows its result.',
    ability: 'polls',
    words: () => 'end the poll',
    steps: () => moveOn('poll', 'TERMINATED'),
  }),
  defineAction('start_prediction', {
    signature: 'Task StartPredictionAsync(string title, IEnumerable<string> outcomes, int seconds = 120)',
    doc: 'Starts a prediction with 2 to 10 outcomes, which takes bets for 30 to 1,800 seconds.',
    ability: 'predictions',
    fields: { title: TEXT, outcomes: shaped<string[]>(), seconds: COUNT },
    take: (title: string, outcomes: Iterable<string | null>, seconds: number) => ({
      title: notBlank('title', title, 45),
      outcomes: optionsOf('outcomes', outcomes, 10),
      seconds: inRange('seconds', seconds, 30, LONGEST_SECONDS),
    }),
    words: ({ title, outcomes }) => `start the prediction "${title}" (${outcomes.join(', ')})`,
    steps: ({ title, outcomes, seconds }) => start('prediction', title, outcomes, seconds),
  }),
  defineAction('lock_prediction', {
    ...NO_TERMS,
    signature: 'Task LockPredictionAsync()',
    doc: 'Takes no more bets on the running prediction.',
    ability: 'predictions',
    words: () => 'lock the prediction',
    steps: () => moveOn('prediction', 'LOCKED'),
  }),
  defineAction('resolve_prediction', {
    signature: 'Task ResolvePredictionAsync(string outcome)',
    doc: 'Ends the running prediction, and pays those who bet on the outcome with this title or id.',
    ability: 'predictions',
    fields: { outcome: TEXT },
    take: (outcome: string) => ({ outcome: notBlank('outcome', outcome, 100).trim() }),
    words: ({ outcome }) => `resolve the prediction as "${outcome}"`,
    *steps({ outcome }) {
      const prediction = yield* running('prediction', outcome);
      const outcomes = asItems(prediction.outcomes);
      const winner =
        outcomes.find(({ id, title }) => id === outcome || title === outcome) ??
        outcomes.find(({ title }) => asText(title).toLowerCase() === outcome.toLowerCase());
      if (!winner) throw new TwitchFailure(`its outcomes are ${outcomes.map(({ title }) => asText(title)).join(', ')}`);
      yield* setStatus('prediction', prediction, 'RESOLVED', { winning_outcome_id: winner.id });
    },
  }),
  defineAction('cancel_prediction', {
    ...NO_TERMS,
    signature: 'Task CancelPredictionAsync()',
    doc: 'Ends the running prediction, and gives all points back.',
    ability: 'predictions',
    words: () => 'cancel the prediction',
    steps: () => moveOn('prediction', 'CANCELED'),
  }),
];
