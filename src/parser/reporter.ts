import type { Hint } from '../diagnostics/diagnostic.js';
import { insert } from '../diagnostics/fix.js';
import type { Span } from '../diagnostics/source-file.js';
import type { Findings } from '../lexer/findings.js';
import { T, type Token } from '../lexer/tokens.js';
import { adviceForHabit } from './habits.js';
import { type Feature, type Signpost, SIGNPOSTS } from './signposts.js';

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

/** Marks that can simply be added where they are missing. An opening bracket would need its partner too. */
const ADDABLE = ['`;`', '`,`', '`()`', '`)`', '`]`'];

/** Adds the fix for a missing mark to a hint that has none. Only `()` leaves no doubt about where it goes. */
export function withAddition(hint: Hint, wanted: string, previous: Token): Hint {
  if (typeof hint !== 'string' || !ADDABLE.includes(wanted)) return hint;
  const edits = [insert(previous.span.end, wanted.slice(1, -1))];
  return { hint, fix: { title: `Add ${wanted}`, edits, isCertain: wanted === '`()`' } };
}

/** Words the parser's messages, and holds back those that only follow from an earlier mistake. */
export class Reporter {
  /** Set by a mistake and cleared where the next statement starts; meanwhile nothing more is reported. */
  isRecovering = false;
  readonly #features = new Set<Feature>();

  constructor(private readonly findings: Findings) {}

  mistake(code: string, span: Span, message: string, hint?: Hint): void {
    if (!this.isRecovering) this.findings.add(code, span, message, hint);
    this.isRecovering = true;
  }

  /** For a mistake that leaves no doubt about what follows it. */
  slip(code: string, span: Span, message: string, hint?: Hint): void {
    if (!this.isRecovering) this.findings.add(code, span, message, hint);
  }

  /** Reports that `wanted` should have come between two tokens. */
  missing(wanted: string, previous: Token, next: Token, hint?: Hint): void {
    const isAtLineEnd = next.startsLine || next.tokenType === T.End;
    if (isAtLineEnd && previous !== next) {
      const message = `${wanted[0].toUpperCase()}${wanted.slice(1)} is missing after ${describe(previous)}.`;
      this.at(
        next,
        'missing',
        endOf(previous),
        message,
        withAddition(hint ?? `Add ${wanted} there.`, wanted, previous),
      );
    } else {
      const message = `Expected ${wanted} here, but found ${describe(next)}.`;
      const plain = hint ?? `Add ${wanted} before it, or remove it.`;
      // Inside a line, another mark is the likelier to be wrong itself.
      const isLeftOut =
        (wanted === '`()`' && /^[;,){]$/.test(next.image)) || (wanted === '`,`' && /^[\w"$]/.test(next.image));
      const advice =
        adviceForHabit(wanted, previous, next) ?? (isLeftOut ? withAddition(plain, wanted, previous) : plain);
      this.at(next, 'unexpected', next.span, message, advice);
    }
  }

  /** Reports a mistake that was noticed on reaching `next`. */
  at(next: Token, code: string, span: Span, message: string, hint?: Hint): void {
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
    const isSaid = isSaidOnce && this.hasMet(feature);
    if (!isSaid && !this.isRecovering) this.findings.add('unsupported', span, message, hint);
    this.#features.add(feature);
  }

  hasMet(feature: Feature): boolean {
    return this.#features.has(feature);
  }
}
