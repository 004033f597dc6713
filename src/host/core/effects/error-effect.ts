import type { Problem } from '../../../diagnostics/problem.js';
import type { ErrorEffect } from './effect.js';

/** The one effect that stands for a failed load or run. The first problem gives its place and message. */
export function errorEffect(problems: readonly Problem[]): ErrorEffect {
  const [{ file, span, message }, ...others] = problems;
  return {
    effect: 'error',
    script: file.name,
    line: file.positionAt(span.start).line,
    message: others.length > 0 ? `${message} (and ${others.length} more)` : message,
    problems,
  };
}
