// The studio's page imports this file too.
import type { EventDeclaration } from '../../core/events/define-event.js';
import type { Field } from '../../core/events/fields.js';

/** One word of a typed event, or one input of its form. */
export interface TypedField {
  readonly name: string;
  readonly placeholder: string;
  readonly field: Field;
  readonly sample: unknown;
  readonly usualCount?: number;
  readonly largestCount?: number;
  readonly isLast: boolean;
}

export function typedFieldsOf(event: Pick<EventDeclaration, 'typed' | 'fields' | 'sample'>): TypedField[] {
  const { typed, fields, sample } = event;
  return Object.entries(typed?.words ?? {}).map(([name, placeholder = ''], index, { length }) => ({
    ...{ name, placeholder, field: fields[name], sample: sample[name] },
    usualCount: typed?.usualCount,
    largestCount: typed?.largestCount,
    isLast: index === length - 1,
  }));
}
