import { cutText } from '../../../base/whole-characters.js';
import { type DataOf, NUMBER, shaped } from '../../../core/events/fields.js';
import { isSnapshotName, snapshotUrl } from '../../canvas/icons/addresses.js';
import { findMedia, mediaUrl } from '../../media/find-media.js';
import type { Speech } from '../../speech/engine.js';
import type { ColoredText, Media, OverlayAlert, Picture, SoundStep } from '../overlay/overlay-messages.js';

export type TextSegment = Pick<ColoredText, 'text' | 'color'>;

/** A pause is in milliseconds. */
export type AudioStep = { readonly sound: string } | { readonly pause: number } | Speech;

export const ALERT_FIELDS = {
  /** Seconds on screen. */
  duration: NUMBER,
  image: shaped<string | null>(),
  text: shaped<readonly TextSegment[]>(),
  marquee: shaped<readonly TextSegment[]>(),
  audio: shaped<readonly AudioStep[]>(),
};

export type AlertContent = DataOf<typeof ALERT_FIELDS>;

/** Far more than fits on a screen, so that a script's mistake cannot freeze the page. */
const MOST_CHARACTERS = 2_000;

export function boundedText(segments: readonly TextSegment[]): TextSegment[] {
  const kept: TextSegment[] = [];
  let room = MOST_CHARACTERS;
  for (const { text, color } of segments) {
    const fitting = [...text.slice(0, 2 * room)].slice(0, room);
    room -= fitting.length;
    if (fitting.length > 0) kept.push({ text: cutText(text, fitting.join('').length), color });
  }
  return kept;
}

export function pictureOf(name: string | null, scriptsFolder: string): Picture | null {
  if (name && isSnapshotName(name)) return { name, url: snapshotUrl(name), isVideo: false };
  const file = name && findMedia(scriptsFolder, 'images', name);
  return file ? { name, url: mediaUrl('images', name, file.version), isVideo: file.type.startsWith('video/') } : null;
}

export function soundOf(name: string, scriptsFolder: string): Media | undefined {
  const file = findMedia(scriptsFolder, 'sounds', name);
  return file && { name, url: mediaUrl('sounds', name, file.version) };
}

function soundSteps(step: AudioStep, scriptsFolder: string, speechUrl: string | undefined): SoundStep[] {
  if ('pause' in step) return [{ pauseMs: step.pause }];
  if ('tts' in step) return speechUrl ? [{ sound: { name: 'speech', url: speechUrl } }] : [];
  const sound = soundOf(step.sound, scriptsFolder);
  return sound ? [{ sound }] : [];
}

/** An alert as the page plays it: without media that is missing, or speech that has no address. */
export function toOverlayAlert(
  alert: AlertContent,
  scriptsFolder: string,
  speechAt: (step: number) => string | undefined,
): OverlayAlert {
  return {
    durationMs: alert.duration * 1000,
    image: pictureOf(alert.image, scriptsFolder),
    text: alert.text,
    marquee: alert.marquee,
    audio: alert.audio.flatMap((step, index) => soundSteps(step, scriptsFolder, speechAt(index))),
  };
}
