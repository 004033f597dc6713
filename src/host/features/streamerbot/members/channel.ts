// Running the channel. Each member waits for Twitch, and logs a failure.
import type { Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import { currentRun } from '../../../core/runs/run.js';
import type { Item } from '../../twitch/asking/call.js';
import { taskOf } from '../../twitch/asking/define-operation.js';
import { timeText } from '../../twitch/asking/made-up-channel.js';
import { asCount, asText, asTime } from '../../twitch/asking/records.js';
import { findGame } from '../../twitch/operations/stream.js';
import { userNamed, userWithId } from './chat.js';
import { GAME_INFO, STREAM_MARKER } from './models.js';
import { attempt, tried, twitch, waiting } from './services.js';

function* setGame(name: string): Waiting {
  if ((yield* attempt(() => twitch('SetGameAsync', name))) === undefined) return null;
  // Its answer has been kept. As part of the action, it needs none to be given offline.
  const inquiry = { aim: 'look up the game', isAction: true, steps: findGame(name.trim()) };
  const game = (yield* attempt<Item>(() => taskOf(inquiry))) ?? { name };
  return GAME_INFO.of({ Id: asCount(game.id), Name: asText(game.name), BoxArtUrl: asText(game.box_art_url) });
}

function* createMarker(description: string | null): Waiting {
  const marker = yield* attempt<Item | null>(() => twitch('CreateMarkerAsync', description));
  if (marker === undefined) return null;
  return STREAM_MARKER.of({
    Id: asCount(marker?.id),
    Position: asCount(marker?.position_seconds),
    Description: description ?? '',
    CreatedAt: asTime(marker?.created_at ?? timeText(currentRun().now())),
  });
}

function startPoll(title: string, choices: Value, seconds: number, pointsPerVote: number): Value {
  if (pointsPerVote > 0) currentRun().warn('Polls take no channel points here, so this one is without them.');
  return twitch('StartPollAsync', title, choices, seconds);
}

function* startPrediction(title: string, options: Value, seconds: number): Waiting {
  const made = yield* attempt<Item | null>(() => twitch('StartPredictionAsync', title, options, seconds));
  return made === undefined ? null : asText(made?.id) || 'prediction';
}

/** A member that passes its first `count` arguments on to one of `twitch`. */
function passOn(signature: string, doc: string, name: string, count = 0): MemberDeclaration {
  return tried(signature, doc, (...args) => twitch(name, ...args.slice(0, count)));
}

const streamMembers = (): MemberDeclaration[] => [
  passOn('bool SetChannelTitle(string title)', "Sets the stream's title.", 'SetTitleAsync', 1),
  waiting('GameInfo SetChannelGame(string game)', "Sets the stream's game; null if that fails.", setGame),
  waiting(
    'StreamMarker CreateStreamMarker(string? description)',
    'Marks this moment; null if that fails.',
    createMarker,
  ),
  passOn('bool TwitchRunCommercial(int duration)', 'Runs ads for up to 180 seconds.', 'StartAdAsync', 1),
  tried('bool TwitchStartRaidByName(string userName)', 'Starts a raid.', (name: string) =>
    twitch('StartRaidAsync', userNamed(name)),
  ),
  tried('bool TwitchStartRaidById(string userId)', 'Starts a raid.', (id: string) =>
    twitch('StartRaidAsync', userWithId(id)),
  ),
  passOn('bool TwitchCancelRaid()', 'Calls off the raid.', 'CancelRaidAsync'),
  passOn('void TwitchEmoteOnly(bool enabled = true)', 'Sets whether chat takes only emotes.', 'SetEmoteModeAsync', 1),
  passOn(
    'void TwitchSubscriberOnly(bool enabled = true)',
    'Sets whether only subscribers may chat.',
    'SetSubscriberModeAsync',
    1,
  ),
  tried(
    'void TwitchSlowMode(bool enabled = true, int duration = 0)',
    'Sets whether viewers must wait between messages: some seconds, or else 30.',
    (isOn: boolean, seconds: number) => twitch('SetSlowModeAsync', isOn, seconds || 30),
  ),
  passOn(
    'void TwitchFollowMode(bool enabled = true, int duration = 0)',
    'Sets whether only those may chat who have followed for some minutes.',
    'SetFollowerModeAsync',
    2,
  ),
];

/** A channel runs one of each at a time, so the ids are not needed. */
const voteMembers = (): MemberDeclaration[] => [
  tried(
    'bool TwitchPollCreate(string title, List<string> choices, int duration, int channelPointsPerVote = 0)',
    'Starts a poll, without votes for channel points.',
    startPoll,
  ),
  passOn('void TwitchPollTerminate(string? pollId)', 'Ends the running poll.', 'EndPollAsync'),
  waiting(
    'string TwitchPredictionCreate(string title, List<string> options, int duration)',
    'Starts a prediction, and gives its id; null if that fails.',
    startPrediction,
  ),
  waiting(
    'string TwitchPredictionCreate(string title, string firstOption, string secondOption, int duration)',
    'The same, with two outcomes.',
    (title: string, first: string, second: string, seconds: number) => startPrediction(title, [first, second], seconds),
  ),
  passOn('void TwitchPredictionLock(string? predictionId)', 'Takes no more bets.', 'LockPredictionAsync'),
  passOn(
    'void TwitchPredictionCancel(string? predictionId)',
    'Cancels the running prediction.',
    'CancelPredictionAsync',
  ),
  tried(
    'void TwitchPredictionResolve(string? predictionId, string winningId)',
    'Ends the running prediction with the outcome of this id or title.',
    (_prediction: string, outcome: string) => twitch('ResolvePredictionAsync', outcome),
  ),
];

export const channelMembers = (): MemberDeclaration[] => [...streamMembers(), ...voteMembers()];
