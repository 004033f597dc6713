import { defineEffect } from '../../../core/effects/effect.js';
import { optional, shaped, TEXT } from '../../../core/events/fields.js';

export const ICON_UPDATE = defineEffect('icon', {
  doc: 'An icon is drawn. `args` is null where it keeps its last. A snapshot has the `image` by which an alert shows it.',
  fields: { name: TEXT, args: shaped<string | null>(), image: optional(TEXT) },
  isRoutine: true,
  words: ({ name, args, image }) => `${image ?? name} ${args ?? ''}`.trimEnd(),
});
