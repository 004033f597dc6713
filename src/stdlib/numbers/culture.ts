import { property } from '../../types/declare.js';
import { defineClass, defineInterface } from '../../types/define.js';

/** Scripts know one culture, so that they print and read the same on every computer. */
class Culture {}

const INVARIANT = new Culture();

export const FormatProviderType = defineInterface('IFormatProvider', {
  doc: 'A way of writing numbers and dates. `CultureInfo.InvariantCulture` is the only one.',
  namespace: 'System',
});

export const CultureInfoType = defineClass('CultureInfo', {
  doc: 'A way of writing numbers and dates. Scripts always use the invariant one: English, with a decimal point.',
  namespace: 'System.Globalization',
  instanceOf: Culture,
  supertypes: () => [FormatProviderType],
  traits: () => ({ format: () => '' }),
  members: () => [
    property('static CultureInfo InvariantCulture', 'The culture that is the same on every computer.', () => INVARIANT),
    property('static CultureInfo CurrentCulture', 'The culture in use, always the invariant one.', () => INVARIANT),
  ],
});
