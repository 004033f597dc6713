// The effects of the services. Their fields are what `simulate --json` prints.
import type { QueueAction } from './controls.js';

/** Played or shown on the overlay at once, beside any alert. Durations are in seconds. */
export type OverlayEffect =
  | { readonly effect: 'sound'; readonly name: string; readonly volume: number }
  | { readonly effect: 'image'; readonly name: string; readonly duration: number }
  | { readonly effect: 'text'; readonly text: string; readonly duration: number; readonly color: string };

export interface SpeechEffect {
  readonly effect: 'speech';
  readonly text: string;
  /** Empty for the default. */
  readonly voice: string;
}

export interface QueueEffect {
  readonly effect: 'queue';
  readonly action: QueueAction;
}

export interface Target {
  /** A login. */
  readonly user: string;
  /** Known if the script gave a `User`. It outlasts a rename. */
  readonly user_id?: string;
}

export type TwitchEffect =
  | { readonly effect: 'announcement'; readonly text: string; readonly color: string }
  | (Target & { readonly effect: 'timeout'; readonly seconds: number; readonly reason: string })
  | (Target & { readonly effect: 'ban'; readonly reason: string })
  | (Target & { readonly effect: 'unban' | 'shoutout' })
  /** A test message has no id. Twitch takes a deletion without one as an order to clear the chat: never send that. */
  | { readonly effect: 'delete'; readonly user: string; readonly message_id: string | null }
  | { readonly effect: 'clear' };

export type ObsAnswer = { readonly data: unknown } | { readonly error: string };

/**
 * In obs-websocket's names. Scripts do not know item ids, so `SetSceneItemEnabled` may have `sourceName` in place of
 * `sceneItemId`, and no `sceneName` for the current scene.
 */
export interface ObsEffect {
  readonly effect: 'obs';
  readonly request: string;
  readonly data: Readonly<Record<string, unknown>>;
  /** Who asks. Present if a connection feeds the mirror. */
  readonly script?: string;
  /** Present if the script waits for the answer and a connection feeds the mirror. To be called once. */
  readonly onAnswer?: (answer: ObsAnswer) => void;
}

export interface HttpRequest {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  /** Their names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | null;
}

/** What a bot that does not reach outside would have done. */
export type WithheldEffect =
  | (HttpRequest & { readonly effect: 'http' })
  | { readonly effect: 'program'; readonly name: string; readonly arguments: readonly string[] }
  | { readonly effect: 'file'; readonly action: 'write' | 'delete'; readonly path: string };

/** `args` is null where the icon keeps its last. A snapshot has the name by which an alert shows it. */
export interface IconEffect {
  readonly effect: 'icon';
  readonly name: string;
  readonly args: string | null;
  readonly image?: string;
}

export type ServiceEffect =
  OverlayEffect | SpeechEffect | QueueEffect | TwitchEffect | IconEffect | ObsEffect | WithheldEffect;
