import { printable } from './printable.js';
import type { Problem, StackEntry } from './problem.js';
import type { Location } from './source-file.js';

export type Style = 'error' | 'warning' | 'strong' | 'faint';

/** Colours a piece of text, where the output can show colour. */
export type Paint = (style: Style, text: string) => string;

const unpainted: Paint = (_style, text) => text;

const TAB = '    ';
/** How much of a long line is shown, in UTF-16 units. */
const SHOWN = { before: 60, marked: 80, after: 40, whole: 160 };
const LONGEST_MESSAGE = 1_000;
/** How many calls are shown from each end of a long stack. */
const STACK_END = 6;

const WIDE = /^[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE4F\uFF01-\uFF60\u{20000}-\u{3FFFD}]/u;
const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;
const INVISIBLE = /^[\p{Cf}\p{M}]+$/u;

/** The columns that text takes in a terminal. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (WIDE.test(segment) || EMOJI.test(segment)) width += 2;
    else if (!INVISIBLE.test(segment)) width += 1;
  }
  return width;
}

const keepStart = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, '')}…` : text;

const keepEnd = (text: string, length: number): string =>
  text.length > length ? `…${text.slice(-length).replace(/^\p{Surrogate}/u, '')}` : text;

/** `file:line:column`. */
export function placeOf({ file, span }: Location): string {
  const { line, column } = file.positionAt(span.start);
  return `${printable(file.name)}:${line}:${column}`;
}

function excerpt({ file, span, severity }: Problem, paint: Paint): string[] {
  const { line, column } = file.positionAt(span.start);
  const text = file.lineText(line);
  if (text.trim() === '' || span.end === 0) return [];
  const start = column - 1;
  const end = start + span.end - span.start;
  let parts = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  if (text.length > SHOWN.whole) {
    parts = [keepEnd(parts[0], SHOWN.before), keepStart(parts[1], SHOWN.marked), keepStart(parts[2], SHOWN.after)];
  }
  const [before, marked, after] = parts.map((part) => printable(part.replaceAll('\t', TAB)));
  const marks = paint(severity, '^'.repeat(Math.max(1, widthOf(marked))));
  return [
    `${paint('faint', `  ${line} |`)} ${before}${marked}${after}`.trimEnd(),
    `${paint('faint', `  ${' '.repeat(String(line).length)} |`)} ${' '.repeat(widthOf(before))}${marks}`,
  ];
}

/** A function that calls itself takes one line, and the middle of a long stack is left out. */
function stackLines(stack: readonly StackEntry[]): string[] {
  const groups: { call: string; count: number }[] = [];
  for (const entry of stack) {
    const call = `in ${printable(entry.functionName)} (${placeOf(entry)})`;
    const last = groups.at(-1);
    if (last?.call === call) last.count++;
    else groups.push({ call, count: 1 });
  }
  const lines = groups.map(({ call, count }) => (count > 1 ? `${call}, ${count} times` : call));
  if (lines.length <= 2 * STACK_END + 1) return lines;
  const hidden = groups.slice(STACK_END, -STACK_END).reduce((sum, { count }) => sum + count, 0);
  return [...lines.slice(0, STACK_END), `… ${hidden} more calls …`, ...lines.slice(-STACK_END)];
}

/** A problem as people read it, on several lines and without a final line end. */
export function renderProblem(problem: Problem, paint: Paint = unpainted): string {
  const { severity, message, hint, stack = [] } = problem;
  const shown = (text: string): string => printable(keepStart(text, LONGEST_MESSAGE));
  return [
    `${paint('strong', `${placeOf(problem)}:`)} ${paint(severity, `${severity}:`)} ${shown(message)}`,
    ...excerpt(problem, paint),
    ...(hint ? [`  ${shown(hint)}`] : []),
    ...stackLines(stack).map((line) => paint('faint', `    ${line}`)),
  ].join('\n');
}
