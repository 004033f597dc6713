// The shape of an event's data or of an effect. It is plain data, from which come types, checks, forms and docs.
import type { EventUser } from './event-user.js';

/** A `name` is text that is not empty; an `id` may be written as a number; a `giver` is a user or null. */
type FieldKind = 'text' | 'name' | 'id' | 'count' | 'number' | 'truth' | 'choice' | 'user' | 'giver' | 'any';

export interface Field<Value = unknown> {
  readonly kind: FieldKind;
  readonly isOptional?: boolean;
  /** For the bot's own use: the reference leaves it out. */
  readonly isInner?: boolean;
  readonly choices?: readonly string[];
  /** What people call each choice. */
  readonly labels?: readonly string[];
  /** Never set. It carries the type. */
  readonly value?: Value;
}

export type Fields = Readonly<Record<string, Field>>;

type ValueOf<One> = One extends Field<infer Value> ? Value : never;
type OptionalNames<All> = { [Name in keyof All]: All[Name] extends { isOptional: true } ? Name : never }[keyof All];

export type DataOf<All extends Fields> = {
  readonly [Name in Exclude<keyof All, OptionalNames<All>>]: ValueOf<All[Name]>;
} & { readonly [Name in OptionalNames<All>]?: ValueOf<All[Name]> };

export const TEXT: Field<string> = { kind: 'text' };
export const NAME: Field<string> = { kind: 'name' };
export const ID: Field<string> = { kind: 'id' };
export const COUNT: Field<number> = { kind: 'count' };
export const NUMBER: Field<number> = { kind: 'number' };
export const TRUTH: Field<boolean> = { kind: 'truth' };
export const USER: Field<EventUser> = { kind: 'user' };
export const GIVER: Field<EventUser | null> = { kind: 'giver' };

export const shaped = <Value>(): Field<Value> => ({ kind: 'any' });
export const inner = <Value>(): Field<Value> => ({ kind: 'any', isInner: true });

export function choice<Choice extends string>(
  choices: readonly Choice[],
  labels: readonly string[] = choices,
): Field<Choice> {
  return { kind: 'choice', choices, labels };
}

export function optional<Value>(field: Field<Value>): Field<Value> & { readonly isOptional: true } {
  return { ...field, isOptional: true };
}
