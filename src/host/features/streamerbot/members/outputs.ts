// Sound, speech and overlay pages.
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { waitFor } from '../../../../runtime/waiting/waits.js';
import { parseJson } from '../../../../stdlib/json/parse-json.js';
import { delayFor } from '../../../../stdlib/tasks/task-members.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { findMedia } from '../../media/find-media.js';
import { BROADCAST } from '../pages/effects.js';
import { mediaNameOf } from './obs.js';
import { effects, plain, succeeds, waiting } from './services.js';
import { secondsOfSound } from './sound-length.js';

const LONGEST_BROADCAST = 1_000_000;

function* playSound(path: string, volume: number, waitsForEnd: boolean): Waiting<number> {
  const name = mediaNameOf(path);
  if (!succeeds(() => effects('PlaySound', name, Math.min(Math.max(Number(volume.toFixed(4)), 0), 1)))) return 0;
  const file = findMedia(currentRun().surroundings.scriptsFolder, 'sounds', name);
  const seconds = (file && secondsOfSound(file)) ?? 0;
  if (waitsForEnd && seconds > 0) yield* waitFor(delayFor(Math.ceil(seconds * 1000)), true);
  return seconds;
}

function speak(voice: string | null, message: string | null): number {
  effects('Speak', message, voice);
  return message?.length ?? 0;
}

function broadcast(data: string, isJson: boolean): void {
  noLongerThan('data', data, LONGEST_BROADCAST);
  if (isJson) parseJson(data);
  currentRun().add(BROADCAST.of({ data, is_json: isJson }));
}

export const outputMembers = (): MemberDeclaration[] => [
  waiting(
    'double PlaySound(string fileName, float volume = 1, bool finishBeforeContinuing = false, string? name = null, bool useFileName = true)',
    'Plays the file of this name in the sounds folder, and gives its seconds: 0 unless it is WAV, MP3 or Ogg.',
    playSound,
  ),
  plain(
    'int TtsSpeak(string? voiceAlias, string? message, bool badWordFilter = false)',
    "Has text read aloud by the bot's own speech, and gives its length.",
    speak,
  ),
  plain(
    'void WebsocketBroadcastJson(string data)',
    'Sends JSON to the overlay pages that are connected.',
    (data: string) => broadcast(data, true),
  ),
  plain('void WebsocketBroadcastString(string data)', 'Sends them text.', (data: string) => broadcast(data, false)),
];
