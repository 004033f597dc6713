import type { EventInput } from './event.js';
import type { DataOf, Fields } from './fields.js';

/** How an event is typed in a terminal, as in `:raid ann 20`. The studio makes its form from this too. */
export interface TypedForm<Data> {
  readonly command: string;
  readonly doc: string;
  /**
   * The placeholder of each field that is typed, in order. A number or a choice that is left out is the sample's, and
   * so is a required field that has no word.
   */
  readonly words: { readonly [Name in keyof Data]?: string };
  /** What a name can have beside its badges, as in `ann/new`, and the fields that each adds. */
  readonly roles?: Readonly<Record<string, Partial<Data>>>;
  /** In place of the sample's. */
  readonly usualCount?: number;
  readonly largestCount?: number;
  /** All the events that the line stands for, if there are several. */
  expand?(data: Data): EventInput[];
}

interface EventDetails<All extends Fields> {
  /** As a menu lists it. */
  readonly title: string;
  readonly doc: string;
  readonly fields: All;
  readonly sample: DataOf<All>;
  /** It is never shed, however full the queue, and nor are the alerts and messages that come of it. */
  readonly isPaid?: boolean;
  /** It can come by the hundred, at no cost. Its alerts merge when they pile up, and its messages give way. */
  readonly isBulk?: boolean;
  /** A person or a script may raise it with any data. */
  readonly isUnchecked?: boolean;
  readonly typed?: TypedForm<DataOf<All>>;
}

export interface EventDeclaration<All extends Fields = Fields> extends EventDetails<All> {
  readonly type: string;
  /** A field that is undefined is left out, as it is in an event read from JSON. */
  of(data: DataOf<All>, source?: string, raw?: unknown): EventInput;
}

export type EventData<Declaration extends { readonly sample: unknown }> = Declaration['sample'];

export function defineEvent<All extends Fields>(type: string, details: EventDetails<All>): EventDeclaration<All> {
  const of = (data: Record<string, unknown>, source?: string, raw?: unknown): EventInput => {
    const given: Record<string, unknown> = {};
    for (const name in data) if (data[name] !== undefined) given[name] = data[name];
    return { type, data: given, source, raw };
  };
  return { type, ...details, of };
}
