import { INVARIANT_CULTURE } from '../../runtime/cultures/culture.js';
import { failOutsideArray } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { FormattableType, ObjectType, StringType } from '../../types/core-types.js';
import { method, property } from '../../types/declare.js';
import { defineClass, defineStatic } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { formatComposite } from './composite-format.js';

/** The value of a `FormattableString`. Its arguments are held as `object`. */
export class Template {
  constructor(
    readonly format: string,
    readonly args: Value[],
  ) {}
}

export const fillTemplate = ({ format, args }: Template, provider?: Value): string =>
  formatComposite(format, args, provider);

function argumentAt({ args }: Template, index: number): Value {
  return index >= 0 && index < args.length ? args[index] : failOutsideArray();
}

const FormattableStringType = defineClass('FormattableString', {
  doc: 'An interpolated string whose values are not written yet, so that a culture can still be chosen.',
  namespace: 'System',
  instanceOf: Template,
  supertypes: () => [FormattableType],
  traits: () => ({ format: (template: Template, _format, provider) => fillTemplate(template, provider) }),
  members: () => [
    property(
      'string Format',
      'The text, with `{0}`, `{1}` and so on for its values.',
      ({ format }: Template) => format,
    ),
    property('int ArgumentCount', 'How many values it has.', ({ args }: Template) => args.length),
    method('object[] GetArguments()', 'Its values.', ({ args }: Template) => args),
    method('object GetArgument(int index)', 'One of its values, counted from 0.', argumentAt),
    method(
      'string ToString(IFormatProvider? formatProvider)',
      'The text, with its values as a culture writes them.',
      fillTemplate,
    ),
    method(
      'static string Invariant(FormattableString formattable)',
      'The text in the invariant culture.',
      (template: Template) => fillTemplate(template, INVARIANT_CULTURE),
    ),
    method(
      'static string CurrentCulture(FormattableString formattable)',
      'The text in the current culture.',
      fillTemplate,
    ),
  ],
});

/** The checker calls this where an interpolated string is wanted as a `FormattableString`. */
const FactoryType = defineStatic('FormattableStringFactory', {
  doc: 'Makes a `FormattableString` from its parts.',
  namespace: 'System.Runtime.CompilerServices',
  members: () => [
    method(
      'static FormattableString Create(string format, params object[] arguments)',
      'A format, as `string.Format` takes it, and its values.',
      (format: string, args: Value[]) => new Template(format, args),
    ),
  ],
});

export function registerFormattable(registry: Registry): void {
  registry.add(FormattableStringType, FactoryType);
  registry.extend(FormattableType, () => [
    method(
      'string ToString(string? format, IFormatProvider? formatProvider)',
      'The value as text, in a format and a culture.',
      (held: Value, format: string | null, provider: Value) => formatterOf(ObjectType)(held, format ?? '', provider),
    ),
  ]);
  registry.extend(StringType, () => [
    method(
      'static string Create(IFormatProvider? provider, FormattableString handler)',
      'An interpolated string, with its values as a culture writes them.',
      (provider: Value, template: Template) => fillTemplate(template, provider),
    ),
  ]);
}
