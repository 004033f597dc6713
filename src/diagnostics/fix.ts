// Changes to a script's text that mend a mistake.
import type { Span } from './source-file.js';

/** Puts `text` in the place of a span, which is empty for an insertion. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  /** What it does, as on a button: ``Add `;` ``. */
  readonly title: string;
  /** None overlaps another. */
  readonly edits: readonly Edit[];
  /** Nothing else can have been meant, and a script that ran before does the same after it. */
  readonly isCertain: boolean;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ span: { start, end }, text });
export const remove = (span: Span): Edit => replace(span, '');
export const insert = (offset: number, text: string): Edit => replace({ start: offset, end: offset }, text);

export function surround({ start, end }: Span, before: string, after: string): Edit[] {
  return [insert(start, before), insert(end, after)].filter(({ text }) => text !== '');
}

export const certainFix = (title: string, ...edits: Edit[]): Fix => ({ title, edits, isCertain: true });
export const likelyFix = (title: string, ...edits: Edit[]): Fix => ({ title, edits, isCertain: false });

/** The commonest fix: other words in the place of those that are marked. */
export function rewrite(span: Span, text: string, isCertain = true): Fix {
  return { title: `Write \`${text}\``, edits: [replace(span, text)], isCertain };
}

/** Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, copied] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}
