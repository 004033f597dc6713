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
}

export function error(code: string, span: Span, message: string, hint?: string): Diagnostic {
  return { severity: 'error', code, span, message, hint };
}

export function warning(code: string, span: Span, message: string, hint?: string): Diagnostic {
  return { severity: 'warning', code, span, message, hint };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}
