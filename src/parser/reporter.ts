import type { Span } from '../diagnostics/source-file.js';
import type { Findings } from '../lexer/findings.js';
import { T, type Token } from '../lexer/tokens.js';
import { hintForHabit } from './habits.js';
import { SIGNPOSTS, type Feature, type Signpost } from './signposts.js';

const LONGEST_QUOTE = 30;

export function describe({ image, tokenType }: Token): string {
  if (tokenType === T.TextHead) return '`{`';

  if (/[\r\n]/.test(image)) return 'the text';
  if (tokenType === T.TextMiddle || tokenType === T.TextTail) return `\`${image[0] ?? '}'}\``;
  return `\`${image.length > LONGEST_QUOTE ? `${image.slice(0, LONGEST_QUOTE)}…` : image}\``;
}

export function endOf({ span }: Token): Span {
  return { start: span.end, end: span.end };
}

/** Words the parser's messages, and holds back those that only follow from an earlier mistake. */
export class Reporter {
  /** Set by a mistake and cleared where the next statement starts; meanwhile nothing more is reported. */
  isRecovering = false;
  readonly #features = new Set<Feature>();

  constructor(private readonly findings: Findings) {}

  mistake(code: string, span: Span, message: string, hint?: string): void {
    if (!this.isRecovering) this.findings.add(code, span, message, hint);
    this.isRecovering = true;
  }

  /** For a mistake that leaves no doubt about what follows it. */
  slip(code: string, span: Span, message: string, hint?: string): void {
    if (!this.isRecovering) this.findings.add(code, span, message, hint);
  }

  /** Reports that `wanted` should have come between two tokens. */
  missing(wanted: string, previous: Token, next: Token, hint?: string): void {
    const isAtLineEnd = next.startsLine || next.tokenType === T.End;
    if (isAtLineEnd && previous !== next) {
      const message = `${wanted[0].toUpperCase()}${wanted.slice(1)} is missing after ${describe(previous)}.`;
      this.at(next, 'missing', endOf(previous), message, hint ?? `Add ${wanted} there.`);
    } else {
      const message = `Expected ${wanted} here, but found ${describe(next)}.`;
      const advice = hintForHabit(previous, next) ?? hint ?? `Add ${wanted} before it, or remove it.`;
      this.at(next, 'unexpected', next.span, message, advice);
    }
  }

  /** Reports a mistake that was noticed on reaching `next`. */
  at(next: Token, code: string, span: Span, message: string, hint?: string): void {
    // An empty `}` was put in for a missing one, which has its own message.
    const isExplained =
      (next.isSuspect && (!next.startsLine || next.reading?.isBroken)) ||
      (next.tokenType === T.CloseBrace && next.image === '');
    if (!isExplained && !this.isRecovering) {
      if (next.tokenType === T.End) this.findings.addMissingEnding(code, span, message, hint);
      else this.findings.add(code, span, message, hint);
    }
    this.isRecovering = true;
  }

  unsupported(feature: Feature, span: Span): void {
    const { message, hint, isSaidOnce }: Signpost = SIGNPOSTS[feature];
    const isSaid = (isSaidOnce && this.hasMet(feature)) || (feature === 'base' && this.hasMet('inheritance'));
    if (!isSaid && !this.isRecovering) this.findings.add('unsupported', span, message, hint);
    this.#features.add(feature);
  }

  hasMet(feature: Feature): boolean {
    return this.#features.has(feature);
  }
}
