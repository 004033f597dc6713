import { type Diagnostic, error, warning } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../diagnostics/source-file.js';
import { closestName } from '../../../diagnostics/suggest.js';
import type { EventDeclaration } from './define-event.js';
import { SENDER_FIELDS } from './event-data.js';
import { BUTTON_PRESS, type EventInput, TIMER_TICK } from './event.js';
import { compilePattern } from './pattern.js';

const MOST_TYPO_LETTERS = 3;

export const prefixOf = (type: string): string => type.toLowerCase().replace(/(?<=\.).*/s, '');

/** What is known of events before any arrives. */
export class KnownEvents {
  readonly #byType: ReadonlyMap<string, EventDeclaration>;

  constructor(readonly all: readonly EventDeclaration[]) {
    this.#byType = new Map(all.map((event) => [event.type, event]));
  }

  get(type: string): EventDeclaration | undefined {
    return this.#byType.get(type);
  }

  readonly isPaid = ({ type }: EventInput): boolean => this.get(type)?.isPaid === true;

  /** Whether it starts like the events of a feature, as with `obs.`. Any other name can be a custom event's. */
  isReserved(type: string): boolean {
    return this.all.some((known) => known.type !== BUTTON_PRESS && prefixOf(known.type) === prefixOf(type));
  }

  /** The fields that events of these patterns can have; undefined if they can have any. */
  fieldsOf(patterns: readonly string[]): string[] | undefined {
    const onBus = patterns.filter((pattern) => pattern !== TIMER_TICK);
    const isKnown = (pattern: string): boolean =>
      this.#byType.has(pattern) || (this.isReserved(pattern) && this.#matches(pattern).length > 0);
    if (!onBus.every(isKnown)) return undefined;
    const types = onBus.flatMap((pattern) => this.#matches(pattern));
    return [...new Set(types.flatMap((type) => Object.keys(this.get(type)?.fields ?? {})))];
  }

  canHaveUser(patterns: readonly string[]): boolean {
    return this.fieldsOf(patterns)?.some((field) => SENDER_FIELDS.includes(field)) ?? true;
  }

  checkPattern(pattern: string, span: Span): Diagnostic | undefined {
    if (this.#matches(pattern).length > 0) return undefined;
    const message = `The bot raises no event \`${pattern}\`.`;
    const meant = this.#matches(`${pattern}.*`)[0] ?? closestName(pattern, this.#byType.keys());
    if (this.isReserved(pattern)) {
      if (meant) return error('unknown-event', span, message, `Did you mean \`${meant}\`?`);
      return warning(
        'unknown-event',
        span,
        message,
        `It raises ${this.#matches(`${prefixOf(pattern)}**`).join(', ')}.`,
      );
    }
    const isTypo = meant && Math.abs(meant.length - pattern.length) <= MOST_TYPO_LETTERS;
    return isTypo ? warning('unknown-event', span, message, `Did you mean \`${meant}\`?`) : undefined;
  }

  #matches(pattern: string): string[] {
    return [...this.#byType.keys()].filter(compilePattern(pattern));
  }
}
