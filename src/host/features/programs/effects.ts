import { defineEffect } from '../../core/effects/effect.js';
import { shaped, TEXT } from '../../core/events/fields.js';

export const PROGRAM_START = defineEffect('program', {
  doc: 'A program that a bot which does not reach outside would have started.',
  fields: { name: TEXT, arguments: shaped<readonly string[]>() },
  words: (effect) => [effect.name, ...effect.arguments.map((argument) => JSON.stringify(argument))].join(' '),
});
