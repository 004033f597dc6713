import { defineEffect, type Shaped } from '../../../core/effects/effect.js';
import type { BusEvent } from '../../../core/events/event.js';
import { choice, inner, NUMBER, optional, TEXT } from '../../../core/events/fields.js';
import type { OverlayExtra } from '../overlay/overlay-messages.js';
import { QUEUE_ACTIONS, type QueueAction } from './controls.js';
import { ALERT_FIELDS, type AudioStep, soundOf, type TextSegment } from './overlay-alert.js';

/** Where these effects end. `event` is the one that the effect's run answered. */
interface Screen {
  readonly scriptsFolder: string;
  readonly queue: Readonly<Record<QueueAction, () => void>>;
  enqueue(effect: AlertEffect | SpeechEffect, event?: BusEvent, script?: string): void;
  /** An extra is undefined if its file is missing, which the run has warned of. */
  playAtOnce(extra: OverlayExtra | undefined, event?: BusEvent): void;
  showImage(name: string, durationMs: number, event?: BusEvent): void;
  showText(text: TextSegment, durationMs: number, event?: BusEvent): void;
}

export const joined = (segments: readonly TextSegment[]): string => segments.map(({ text }) => text).join('');

function describeAudio(step: AudioStep): string {
  if ('sound' in step) return `sound "${step.sound}"`;
  if ('pause' in step) return `pause ${step.pause} ms`;
  return `say "${step.tts}"${step.voice && ` as ${step.voice}`}`;
}

const SPEECH_FIELDS = { text: TEXT, voice: TEXT };
const AWAITABLE_FIELDS = {
  ...ALERT_FIELDS,
  /** Present if a script waits for it in a bot that has a queue. */
  onEnd: optional(inner<() => void>()),
};
export type AlertEffect = Shaped<'alert', typeof AWAITABLE_FIELDS>;
export type SpeechEffect = Shaped<'speech', typeof SPEECH_FIELDS>;

export const ALERT = defineEffect('alert', {
  doc:
    'An alert joins the queue. `image` is null for the default. `text` and `marquee` are lists of `{text, color}`, ' +
    'and `audio` one of `{sound}`, `{pause}` and `{tts, voice, pitch, speed, effect}`.',
  fields: AWAITABLE_FIELDS,
  words: ({ duration, image, text, marquee, audio }) => [
    `${joined(text)} (${duration} s${image === null ? '' : `, image "${image}"`})`.trimStart(),
    ...(marquee.length > 0 ? [`marquee: ${joined(marquee)}`] : []),
    ...(audio.length > 0 ? [audio.map(describeAudio).join(', ')] : []),
  ],
  play: (effect, screen: Screen, event, script) => screen.enqueue(effect, event, script),
});

export const SPEAKING = defineEffect('speech', {
  doc: 'Text is read aloud, in its turn among the alerts. `voice` is empty for the default.',
  fields: SPEECH_FIELDS,
  words: ({ text, voice }) => `"${text}"${voice && ` as ${voice}`}`,
  play: (effect, screen: Screen, event, script) => screen.enqueue(effect, event, script),
});

export const STEERING = defineEffect('queue', {
  doc: 'The alert queue is steered.',
  fields: { action: choice(QUEUE_ACTIONS) },
  words: ({ action }) => action,
  play: ({ action }, screen: Screen) => screen.queue[action](),
});

export const SOUND = defineEffect('sound', {
  doc: 'A sound plays at once, beside any alert.',
  fields: { name: TEXT, volume: NUMBER },
  words: ({ name, volume }) => `"${name}"${volume === 1 ? '' : ` at volume ${volume}`}`,
  play({ name, volume }, screen: Screen, event) {
    const sound = soundOf(name, screen.scriptsFolder);
    screen.playAtOnce(sound && { sound, volume }, event);
  },
});

export const IMAGE = defineEffect('image', {
  doc: 'An image shows at once, for `duration` seconds.',
  fields: { name: TEXT, duration: NUMBER },
  words: ({ name, duration }) => `"${name}" (${duration} s)`,
  play: ({ name, duration }, screen: Screen, event) => screen.showImage(name, duration * 1000, event),
});

export const CAPTION = defineEffect('text', {
  doc: 'Text shows at once, for `duration` seconds.',
  fields: { text: TEXT, duration: NUMBER, color: TEXT },
  words: ({ text, duration }) => `${text} (${duration} s)`,
  play: ({ text, duration, color }, screen: Screen, event) => screen.showText({ text, color }, duration * 1000, event),
});

export const OVERLAY_EFFECTS = [ALERT, SPEAKING, STEERING, SOUND, IMAGE, CAPTION];
