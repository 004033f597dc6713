import { defineEffect } from '../../../core/effects/effect.js';
import { TEXT, TRUTH } from '../../../core/events/fields.js';

export const BROADCAST = defineEffect('broadcast', {
  doc: 'An action sends `data` to the overlay pages that are made for Streamer.bot.',
  fields: { data: TEXT, is_json: TRUTH },
  label: 'pages',
  isRoutine: true,
  words: ({ data }) => data,
  play: ({ data, is_json }, pages: { broadcast(data: string, isJson: boolean): void }) =>
    pages.broadcast(data, is_json),
});
