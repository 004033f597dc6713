import { defineEffect } from '../../core/effects/effect.js';
import { choice, TEXT } from '../../core/events/fields.js';

export const FILE_CHANGE = defineEffect('file', {
  doc: "A run's first change to a file through `files`, in a bot that writes none.",
  fields: { action: choice(['write', 'delete']), path: TEXT },
  words: ({ action, path }) => `${action} "${path}"`,
});
