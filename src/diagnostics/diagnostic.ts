import type { Fix } from './fix.js';
import type { Span } from './source-file.js';

/** A mistake in a script, in its author's words. Code is quoted in backticks. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Names the kind of mistake, like `unknown-member`. */
  readonly code: string;
  readonly span: Span;
  readonly message: string;
  /** What to try. */
  readonly hint?: string;
  readonly fix?: Fix;
}

/** A hint, and the fix that follows it where that takes no thought. */
export type Advice = Pick<Diagnostic, 'hint' | 'fix'>;

export type Hint = string | Advice;

export const hintOf = (hint: Hint | undefined): string | undefined => (typeof hint === 'object' ? hint.hint : hint);

function diagnostic(
  severity: Diagnostic['severity'],
  code: string,
  span: Span,
  message: string,
  hint?: Hint,
): Diagnostic {
  return { severity, code, span, message, ...(typeof hint === 'object' ? hint : { hint }) };
}

export function error(code: string, span: Span, message: string, hint?: Hint): Diagnostic {
  return diagnostic('error', code, span, message, hint);
}

export function warning(code: string, span: Span, message: string, hint?: Hint): Diagnostic {
  return diagnostic('warning', code, span, message, hint);
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
