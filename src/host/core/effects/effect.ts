import type { BusEvent } from '../events/event.js';
import type { DataOf, Fields } from '../events/fields.js';

/** Something that a run does to the world outside. Its declaration gives the rest of its shape. */
export interface Effect {
  readonly effect: string;
}

/**
 * Where effects end: Twitch and the overlay, a terminal, or a test's list. `event` is what the run answered,
 * and `script` is whose run it was.
 * It is declared as a method, so that a sink which knows every feature can take the union of their effects.
 */
export type EffectSink = { take(effect: Effect, event?: BusEvent, script?: string): void }['take'];

/** `Part` is the live part of the effect's feature. */
export interface EffectDetails<Data, Part> {
  readonly doc: string;
  /** What `simulate --json` prints. */
  readonly fields: Fields;
  /** Starts its line in a terminal, in place of its name. */
  readonly label?: string;
  /** It may come many times a second, so a live bot shows it only for a test. */
  readonly isRoutine?: boolean;
  /** For people to read. The lines hold viewers' text as it came. */
  words(effect: Data): string | string[];
  /** Plays it on the bot's own pages, in practice too. */
  play?(effect: Data, part: Part, event?: BusEvent, script?: string): void;
  /** Sends it out of a live bot. False if it will not go. */
  send?(effect: Data, part: Part, event?: BusEvent, script?: string): boolean;
}

export type Shaped<Name extends string, All extends Fields> = { readonly effect: Name } & DataOf<All>;

export interface EffectDeclaration<One extends Effect = Effect, Part = unknown> extends EffectDetails<One, Part> {
  readonly name: string;
  of(data: Omit<One, 'effect'>): One;
}

export type EffectOf<Declaration> = Declaration extends { of(data: never): infer One } ? One : never;

export function defineEffect<Name extends string, All extends Fields, Part>(
  name: Name,
  details: EffectDetails<Shaped<Name, All>, Part> & { readonly fields: All },
): EffectDeclaration<Shaped<Name, All>, Part> {
  return { name, ...details, of: (data) => ({ effect: name, ...data }) as Shaped<Name, All> };
}
