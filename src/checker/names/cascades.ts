// One mistake gets one message, however many of the checker's rules trip over it.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type * as Syntax from '../../parser/syntax.js';
import { SIGNPOST } from './type-names.js';

/** One declaration mends all of a function's uses. */
const ONCE_A_MEMBER = ['unknown-name', 'unknown-type'];
const MOST_EDITS = 200;

/** The code just before a token that the parser did not expect was misread, like the `not` of `not ready`. */
function misreadTest(text: string, syntaxErrors: readonly Diagnostic[]): (diagnostic: Diagnostic) => boolean {
  const starts = new Set(syntaxErrors.filter(({ code }) => code === 'unexpected').map(({ span }) => span.start));
  return ({ code, span }) => {
    const next = text[span.end] === ' ' ? span.end + 1 : span.end;
    return code !== SIGNPOST && (starts.has(span.start) || starts.has(next));
  };
}

/** The one message about a name mends each of its uses. An edit that they share is made once. */
function withFixOf(first: Diagnostic, { fix }: Diagnostic): Diagnostic {
  if (!first.fix || fix?.title !== first.fix.title) return first;
  const { edits, isCertain } = first.fix;
  const [next, last] = [fix.edits[0].span, edits[edits.length - 1].span];
  if (edits.length >= MOST_EDITS || next.start < last.end || next.start === last.start) return first;
  return { ...first, fix: { ...fix, edits: [...edits, ...fix.edits], isCertain: isCertain && fix.isCertain } };
}

/** In the order of the source. */
export function withoutCascades(
  diagnostics: readonly Diagnostic[],
  text: string,
  { members }: Syntax.Script,
  syntaxErrors: readonly Diagnostic[],
): Diagnostic[] {
  const isMisread = misreadTest(text, syntaxErrors);
  const firsts = new Map<string, Diagnostic>();
  let member = 0;
  for (const diagnostic of diagnostics.filter((one) => !isMisread(one)).sort((a, b) => a.span.start - b.span.start)) {
    const { code, span, message } = diagnostic;
    while (member < members.length && members[member].span.end <= span.start) member++;
    const place = ONCE_A_MEMBER.includes(code) ? `member ${member}` : span.start;
    const key = code === SIGNPOST ? message : `${place} ${message}`;
    const first = firsts.get(key);
    firsts.set(key, first ? withFixOf(first, diagnostic) : diagnostic);
  }
  return [...firsts.values()];
}
