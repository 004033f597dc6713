// Sound, speech, overlay pages and Discord.
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { waitFor } from '../../../../runtime/waiting/waits.js';
import { parseJson } from '../../../../stdlib/json/parse-json.js';
import { delayFor } from '../../../../stdlib/tasks/task-members.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { allowedUrl, checkedRequest } from '../../http/checked-request.js';
import { Http, sendAsync } from '../../http/http.js';
import type { HttpResponse } from '../../http/response.js';
import { findMedia } from '../../media/find-media.js';
import { asText } from '../../twitch/asking/records.js';
import { BROADCAST } from '../pages/effects.js';
import { mediaNameOf } from './obs.js';
import { effects, finished, plain, succeeds, waiting } from './services.js';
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

function* postToDiscord(
  url: string,
  content: string | null,
  name: string | null,
  avatar: string | null,
  tts: boolean,
): Waiting {
  const run = currentRun();
  const message = { content, username: name || undefined, avatar_url: avatar || undefined, tts };
  const address = allowedUrl(url);
  // Only then does Discord answer with the message.
  address.searchParams.set('wait', 'true');
  const request = checkedRequest('POST', address.href, [JSON.stringify(message), 'application/json'], null);
  const { error, status, body } = (yield* finished(sendAsync(run.surroundings.stateOf(Http), request))) as HttpResponse;
  if (status >= 200 && status < 300) return messageIdIn(body);
  currentRun().warn(`${run.owner.name}: The message to Discord failed. ${error ?? `It answered ${status}.`}`);
  return null;
}

function messageIdIn(body: string): string {
  const node = body.startsWith('{') ? parseJson(body) : undefined;
  return node instanceof Map ? asText(node.get('id')) : '';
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
  waiting(
    'string DiscordPostTextToWebhook(string webhookUrl, string? content, string? username = null, string? avatarUrl = null, bool textToSpeech = false)',
    "Posts to Discord, whose host must be allowed, and gives the message's id; null if that fails.",
    postToDiscord,
  ),
  plain(
    'void WebsocketBroadcastJson(string data)',
    'Sends JSON to the overlay pages that are connected.',
    (data: string) => broadcast(data, true),
  ),
  plain('void WebsocketBroadcastString(string data)', 'Sends them text.', (data: string) => broadcast(data, false)),
];
