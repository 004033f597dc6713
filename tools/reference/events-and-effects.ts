// The tables of events, effects and answers, made from their declarations.
import { ANSWER_KINDS, EFFECTS, KNOWN_EVENTS } from '../../src/host/bot/features.js';
import { answerLine } from '../../src/host/core/answers/define-answer.js';
import type { Fields } from '../../src/host/core/events/fields.js';
import { code } from './type-section.js';

export const EVENTS_FILE = 'events.md';
export const EFFECTS_FILE = 'effects.md';
export const ANSWERS_FILE = 'answers.md';

function listed(fields: Fields): string {
  const names = Object.entries(fields)
    .filter(([, { isInner }]) => !isInner)
    .map(
      ([name, { isOptional, choices }]) =>
        code(name + (isOptional ? '?' : '')) + (choices ? ` (${choices.join(', ')})` : ''),
    );
  return names.join(', ') || 'none';
}

function table(heads: readonly string[], rows: readonly string[][]): string {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function eventsPage(): string[] {
  const rows = KNOWN_EVENTS.all.map(({ type, doc, fields }) => [code(type), doc, listed(fields)]);
  const introduction = 'What the bot raises, for [handlers](../handlers.md#events). `?` marks what can be absent.';
  return ['# Events', introduction, table(['Type', 'When', 'Data'], rows.sort())];
}

export function effectsPage(): string[] {
  const rows = [...EFFECTS.values()].map(({ name, doc, fields }) => [code(name), listed(fields), doc]);
  const introduction =
    'What scripts do, as [`tas simulate --json`](../commands.md#effects-in-json) prints it. `?` marks what can be absent.';
  return ['# Effects', introduction, table(['`effect`', 'Fields', 'Meaning'], rows.sort())];
}

export function answersPage(): string[] {
  const rows = ANSWER_KINDS.map(({ name, doc, fields }) => [code(name), listed(fields), doc]);
  const introduction =
    'What an offline bot can be [given beforehand](../waiting.md#answers-given-beforehand). `?` marks what can be ' +
    'absent. Each also takes `seconds`, the time until it comes.';
  const examples = ['```text', ...ANSWER_KINDS.map((kind) => answerLine(kind)).sort(), '```'].join('\n');
  return ['# Answers', introduction, table(['`answer`', 'Fields', 'Meaning'], rows.sort()), examples];
}
