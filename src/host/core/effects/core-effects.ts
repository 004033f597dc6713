import type { Problem } from '../../../diagnostics/problem.js';
import { LOG_LEVELS } from '../../base/log.js';
import { choice, COUNT, inner, TEXT } from '../events/fields.js';
import { defineEffect, type EffectOf } from './effect.js';

export const LOG = defineEffect('log', {
  doc: "A line in the bot's log.",
  fields: { level: choice(LOG_LEVELS), text: TEXT },
  words: ({ text }) => text,
});

const ERROR = defineEffect('error', {
  doc: 'A script failed to load, or a run failed. `script` is relative to the scripts folder.',
  fields: { script: TEXT, line: COUNT, message: TEXT, problems: inner<readonly Problem[]>() },
  words: ({ message }) => message,
});

export type LogEffect = EffectOf<typeof LOG>;
export type ErrorEffect = EffectOf<typeof ERROR>;
export const CORE_EFFECTS = [LOG, ERROR];

/** The one effect that stands for a failed load or run. The first problem gives its place and message. */
export function errorEffect(problems: readonly Problem[]): ErrorEffect {
  const [{ file, span, message }, ...others] = problems;
  const summary = others.length > 0 ? `${message} (and ${others.length} more)` : message;
  return ERROR.of({ script: file.name, line: file.positionAt(span.start).line, message: summary, problems });
}
