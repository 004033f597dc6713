import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import type { List } from '../../../stdlib/containers/list.js';
import { cutText } from '../../base/whole-characters.js';
import type { Run } from '../../core/runs/run.js';
import { isSnapshotName } from '../canvas/icons/addresses.js';
import { explainAbsence, findMedia } from '../media/find-media.js';
import type { MediaKind } from '../media/media-kinds.js';
import { isWebAddress, ONLY_FROM_TWITCH, pictureAddress, SAVE_OTHERS } from '../pictures/addresses.js';
import { SpokenText } from '../speech/spoken-text.js';
import { PITCHES, SPEEDS } from '../users/speech-enums.js';
import { type ColoredText, DEFAULT_COLOR, DEFAULT_SECONDS, StandardAlert } from './alert-types.js';
import { type Audio, Pause, SoundEffect } from './audio.js';
import { ALERT } from './effects/alert-effects.js';
import type { AlertContent, AudioStep, TextSegment } from './effects/overlay-alert.js';

// Alerts play one at a time, so a slip in one must not hold up the rest for hours or swamp the overlay.
const MOST_SECONDS = 600;
const MOST_PARTS = 1_000;
const MOST_SPEECH_STEPS = 20;
const LONGEST_TEXT = 10_000;

const HEX_DIGITS = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const NAMED_OR_COMPUTED_COLOR = /^(?:[a-z]{3,20}|(?:rgb|hsl)a?\([\d.,%/ ]{1,40}\))$/i;

/** The entries that are not null. */
function partsOf<Part>(list: List | null, run: Run): Part[] {
  const parts: Part[] = [];
  for (const part of list ?? []) {
    meter.tick();
    if (part === null) continue;
    if (parts.length === MOST_PARTS) {
      run.warn(`A list in the alert has more than ${MOST_PARTS} entries. The rest are left out.`);
      break;
    }
    parts.push(part as Part);
  }
  return parts;
}

function textOf(text: string | null, run: Run): string {
  if (text === null || text.length <= LONGEST_TEXT) return text ?? '';
  run.warn(`A text in the alert has more than ${LONGEST_TEXT} characters. The rest are left out.`);
  return cutText(text, LONGEST_TEXT);
}

export function colorOf(written: string | null, run: Run): string {
  const color = textOf(written, run).trim();
  const digits = color.replace(/^#/, '');
  if (HEX_DIGITS.test(digits)) return `#${digits}`;
  if (NAMED_OR_COMPUTED_COLOR.test(color)) return color;
  if (color !== '') run.warn(`"${color}" is not a colour, so the text is white. Write one like "#FF8800".`);
  return DEFAULT_COLOR;
}

function secondsOf(duration: number, run: Run): number {
  if (duration >= 0 && duration <= MOST_SECONDS) return Math.abs(duration);
  const seconds = duration > MOST_SECONDS ? MOST_SECONDS : DEFAULT_SECONDS;
  run.warn(`An alert's Duration is in seconds, from 0 to ${MOST_SECONDS}, not ${duration}. It shows for ${seconds} s.`);
  return seconds;
}

/** The name, or null if it is blank. A file that is not there gets a warning, and the alert still plays. */
export function mediaName(
  kind: MediaKind,
  written: string | null,
  run: Run,
  otherwise = 'The alert plays without it.',
): string | null {
  const name = textOf(written, run);
  if (name.trim() === '') return null;
  if (kind === 'images' && isSnapshotName(name)) return name;
  if (kind === 'images' && isWebAddress(name)) {
    if (!pictureAddress(name)) run.warn(`${ONLY_FROM_TWITCH} ${SAVE_OTHERS}`);
    return name;
  }
  const { scriptsFolder } = run.surroundings;
  meter.refuel();
  if (findMedia(scriptsFolder, kind, name) === undefined) {
    const { objection, hint } = explainAbsence(scriptsFolder, kind, name);
    run.warn(`${objection ?? `There is no "${name}" in the ${kind} folder.`} ${hint ?? otherwise}`);
  }
  return name;
}

function segmentsOf(list: List | null, run: Run): TextSegment[] {
  return partsOf<ColoredText>(list, run).map(({ text, color }) => {
    return { text: textOf(text, run), color: colorOf(color, run) };
  });
}

function stepsOf(audio: Audio, run: Run): AudioStep[] {
  if (audio instanceof Pause) return [{ pause: Math.min(Math.max(audio.milliseconds, 0), MOST_SECONDS * 1000) }];
  if (audio instanceof SoundEffect) {
    const sound = mediaName('sounds', audio.name, run);
    return sound === null ? [] : [{ sound }];
  }
  const [message, voice, effect] = [audio.message, audio.voice, audio.effect].map((text) => textOf(text, run));
  const tts = run.surroundings.stateOf(SpokenText).of(message);
  if (tts === '') return [];
  return [{ tts, voice, pitch: PITCHES[audio.pitch] ?? PITCHES[0], speed: SPEEDS[audio.speed] ?? SPEEDS[0], effect }];
}

function audioOf(list: List | null, run: Run): AudioStep[] {
  const steps = partsOf<Audio>(list, run).flatMap((audio) => stepsOf(audio, run));
  let speechSteps = 0;
  return steps.filter((step) => !('tts' in step) || ++speechSteps <= MOST_SPEECH_STEPS);
}

export function contentOf(alert: StandardAlert, run: Run): AlertContent {
  return {
    duration: secondsOf(alert.duration, run),
    image: mediaName('images', alert.image, run),
    text: segmentsOf(alert.text, run),
    marquee: segmentsOf(alert.marquee, run),
    audio: audioOf(alert.audio, run),
  };
}

/** Adds what a script gave as an `IAlert` to the run's effects. Null, like `NoAlert`, shows nothing. */
export function showAlert(alert: Value, run: Run): void {
  if (alert instanceof StandardAlert) run.add(ALERT.of(contentOf(alert, run)));
}
