// One mistake gets one message, however many of the checker's rules trip over it.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type * as Syntax from '../../parser/syntax.js';
import { SIGNPOST } from './type-names.js';

/** One declaration mends all of a function's uses. */
const ONCE_A_MEMBER = ['unknown-name', 'unknown-type'];

/** The code just before a token that the parser did not expect was misread, like the `not` of `not ready`. */
function misreadTest(text: string, syntaxErrors: readonly Diagnostic[]): (diagnostic: Diagnostic) => boolean {
  const starts = new Set(syntaxErrors.filter(({ code }) => code === 'unexpected').map(({ span }) => span.start));
  return ({ code, span }) => {
    const next = text[span.end] === ' ' ? span.end + 1 : span.end;
    return code !== SIGNPOST && (starts.has(span.start) || starts.has(next));
  };
}

/** In the order of the source. */
export function withoutCascades(
  diagnostics: readonly Diagnostic[],
  text: string,
  { members }: Syntax.Script,
  syntaxErrors: readonly Diagnostic[],
): Diagnostic[] {
  const isMisread = misreadTest(text, syntaxErrors);
  const seen = new Set<string>();
  let member = 0;
  return diagnostics
    .filter((diagnostic) => !isMisread(diagnostic))
    .sort((a, b) => a.span.start - b.span.start)
    .filter(({ code, span, message }) => {
      while (member < members.length && members[member].span.end <= span.start) member++;
      const place = ONCE_A_MEMBER.includes(code) ? `member ${member}` : span.start;
      const key = code === SIGNPOST ? message : `${place} ${message}`;
      return !seen.has(key) && seen.add(key);
    });
}
