import type { Problem } from '../../../diagnostics/problem.js';
import type { BusEvent } from '../events/event.js';
import type { ServiceEffect } from '../../features/alerts/effects/alert-effects.js';

export interface TextSegment {
  readonly text: string;
  readonly color: string;
}

export interface Speech {
  readonly tts: string;
  readonly voice: string;
  readonly pitch: string;
  readonly speed: string;
  readonly effect: string;
}

/** A pause is in milliseconds. */
export type AudioStep = { readonly sound: string } | { readonly pause: number } | Speech;

export interface AlertEffect {
  readonly effect: 'alert';
  /** Seconds on screen. */
  readonly duration: number;
  /** The name of a file in `images/`, or null for the default. */
  readonly image: string | null;
  readonly text: readonly TextSegment[];
  readonly marquee: readonly TextSegment[];
  readonly audio: readonly AudioStep[];
}

/** One message as it is sent: on one line, and short enough for Twitch. */
export interface ChatEffect {
  readonly effect: 'chat';
  readonly text: string;
  /** For a reply: whose message it answers, and that message's id if it has one. */
  readonly to?: string;
  readonly message_id?: string;
}

export interface WhisperEffect {
  readonly effect: 'whisper';
  readonly to: string;
  readonly text: string;
}

export interface LogEffect {
  readonly effect: 'log';
  readonly level: 'debug' | 'info' | 'warning' | 'error';
  readonly text: string;
}

/** A script failed to load, or a run failed. */
export interface ErrorEffect {
  readonly effect: 'error';
  /** Relative to the scripts folder, with forward slashes. */
  readonly script: string;
  readonly line: number;
  readonly message: string;
  /** In full, for people to read; not part of the JSON output. */
  readonly problems: readonly Problem[];
}

/** Something that a run does to the world outside. */
export type Effect = AlertEffect | ChatEffect | WhisperEffect | LogEffect | ErrorEffect | ServiceEffect;

/** Where effects end: Twitch and the overlay, a terminal, or a test's list. `event` is what the run answered. */
export type EffectSink = (effect: Effect, event?: BusEvent) => void;
