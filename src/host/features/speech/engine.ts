import type { Sound } from './wav.js';

export interface Voice {
  /** As scripts and viewers write it. */
  readonly name: string;
  /** As the engine takes it. */
  readonly id: string;
}

export interface Utterance {
  /** Has been through `speakable`, so it holds nothing that an engine reads as a command. */
  readonly text: string;
  /** One of the engine's own. Undefined for its default. */
  readonly voice: Voice | undefined;
  /** Both are factors, with 1 as usual. */
  readonly pitch: number;
  readonly speed: number;
}

/** A failure is an `Error` whose message ends the sentence "It failed, because…". */
export interface SpeechEngine {
  readonly name: string;
  /** What to try if it does not start. */
  readonly remedy: string;
  listVoices(signal: AbortSignal): Promise<Voice[]>;
  render(utterance: Utterance, signal: AbortSignal): Promise<Sound>;
}

/** The usual pace of espeak-ng and of `say`. */
export const WORDS_A_MINUTE = 175;

/** Something to say, as a script asked for it. */
export interface Speech {
  readonly tts: string;
  readonly voice: string;
  readonly pitch: string;
  readonly speed: string;
  readonly effect: string;
}
