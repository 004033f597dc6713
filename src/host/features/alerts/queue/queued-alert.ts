import { randomUUID } from 'node:crypto';
import type { Speech } from '../../speech/engine.js';
import type { Emote } from '../../twitch/events/twitch-events.js';
import { type AlertEffect, joined, type SpeechEffect } from '../effects/alert-effects.js';
import { type AlertContent, type AudioStep, boundedText } from '../effects/overlay-alert.js';
import type { Origin } from './withdrawals.js';

/** What an alert's image was drawn from. A snapshot ends with the bot, so the next one draws it again. */
export interface Drawing {
  readonly icon: string;
  readonly args?: string;
}

/** As it is stored. */
export interface QueuedAlert {
  /** The same after a restart, so that an overlay knows an alert that it has begun. */
  readonly id: string;
  readonly queuedAt: number;
  readonly alert: AlertContent;
  /** From `effects.Speak`: nothing is shown. */
  readonly isSpeechOnly: boolean;
  readonly origin?: Origin;
  readonly drawing?: Drawing;
  /** Those of the viewer's message that its text has. */
  readonly emotes?: readonly Emote[];
  /** It has begun, or is a replay, so nothing goes ahead of it. */
  readonly isDue?: boolean;
  /** Those whom a merged alert names after the first. */
  readonly others?: readonly Origin[];
  /** What a merged alert stands for. Until it begins, these are stored in its place. */
  readonly parts?: readonly QueuedAlert[];
  /** Tells a script that waits for it that it has left the queue. It is not stored. */
  readonly onEnd?: () => void;
}

export const isPaid = ({ origin }: QueuedAlert): boolean => origin?.rank === 'paid';
export const isBulk = ({ origin }: QueuedAlert): boolean => origin?.rank === 'bulk';

export const isSpeech = (step: AudioStep): step is Speech => 'tts' in step;

function contentOf(effect: AlertEffect | SpeechEffect): AlertContent {
  if (effect.effect === 'speech') {
    const step = { tts: effect.text, voice: effect.voice, pitch: '', speed: '', effect: '' };
    return { duration: 0, image: null, text: [], marquee: [], audio: [step] };
  }
  const { duration, image, text, marquee, audio } = effect;
  return { duration, image, text: boundedText(text), marquee: boundedText(marquee), audio };
}

export function queuedAlert(effect: AlertEffect | SpeechEffect, queuedAt: number, origin?: Origin): QueuedAlert {
  const [isSpeechOnly, onEnd] = effect.effect === 'speech' ? [true] : [false, effect.onEnd];
  return { id: randomUUID(), queuedAt, alert: contentOf(effect), isSpeechOnly, origin, onEnd };
}

/** Its words, or failing those whatever else tells it from others. */
export function titleOf({ alert }: QueuedAlert): string {
  const shown = [alert.text, alert.marquee].map(joined);
  const candidates = [...shown, ...alert.audio.filter(isSpeech).map(({ tts }) => tts), alert.image ?? ''];
  return candidates.find((text) => text.trim() !== '') ?? 'An alert without words';
}
