import type { Hint } from '../diagnostics/diagnostic.js';
import { type Fix, insert, likelyFix, remove } from '../diagnostics/fix.js';
import { insertLineAfter, lineEndAfter } from '../diagnostics/layout.js';
import type { Span } from '../diagnostics/source-file.js';
import type { Findings } from '../lexer/findings.js';
import { K, makeToken, T, type Token } from '../lexer/tokens.js';
import { describe, endOf } from './reporter.js';

interface OpenBlock {
  readonly brace: Token;
  /** Of the line that has the brace. */
  readonly indentation: number;
  /** Code stands to the right of that indentation, so a line that does not is outside the block. */
  hasInnerCode: boolean;
  /** How many `(` were open at the brace. */
  readonly parentheses: number;
}

const TAB_WIDTH = 4;

/** Opening braces less closing ones. */
function excessOf(tokens: readonly Token[]): number {
  let excess = 0;
  for (const { tokenType } of tokens) {
    if (tokenType === T.OpenBrace) excess++;
    else if (tokenType === T.CloseBrace) excess--;
  }
  return excess;
}

function indentationOf(token: Token, source: string): number {
  let width = 0;
  for (let i = token.span.start - 1; i >= 0 && source[i] !== '\n' && source[i] !== '\r'; i--) {
    if (/[\u0085\u2028\u2029]/.test(source[i])) break;
    width += source[i] === '\t' ? TAB_WIDTH : 1;
  }
  return width;
}

function endsHeader(token: Token): boolean {
  return [T.CloseParen, T.Identifier, T.Arrow, K.else, K.try, K.catch, K.finally, K.do].includes(token.tokenType);
}

function liesOutside(block: OpenBlock, token: Token, indentation: number): boolean {
  const mayAlignWithBrace = [T.CloseBrace, K.case, K.default].includes(token.tokenType) || !block.hasInnerCode;
  return mayAlignWithBrace ? indentation < block.indentation : indentation <= block.indentation;
}

/** Where a line is indented further than the one before it, with no `{` between them. */
interface Step {
  readonly header: Token;
  readonly block: OpenBlock | undefined;
}

/** An unclosed string or comment has been reported, and may hold the brace that is missing. */
function maySwallowBrace({ reading, image }: Token): boolean {
  return reading?.isBroken === true && /[{}]|^\/\*|^[$@]*(?:@\$?"|""")/.test(image);
}

class BraceBalancer {
  readonly #kept: Token[] = [];
  readonly #open: OpenBlock[] = [];
  /** By the indentation of their header. */
  readonly #steps = new Map<number, Step>();
  readonly #headersWithoutBrace = new Set<Token>();
  #indentation = 0;
  #parentheses = 0;
  #isExplained = false;

  constructor(
    private excess: number,
    private readonly source: string,
    private readonly findings: Findings,
  ) {}

  add(token: Token): void {
    const block = this.#open.at(-1);
    if (block && block.brace === this.#kept.at(-1) && !token.startsLine) block.hasInnerCode = true;
    if (token.tokenType === T.OpenParen) this.#parentheses++;
    if (token.tokenType === T.CloseParen && this.#parentheses > 0) {
      // In `F(new[] { 1 )` the brace cannot outlast the brackets around it.
      if (this.excess > 0 && block?.parentheses === this.#parentheses) this.#closeBlock(token);
      this.#parentheses--;
    }
    if (token.tokenType === T.OpenBrace) {
      this.#open.push({
        brace: token,
        indentation: this.#indentation,
        hasInnerCode: false,
        parentheses: this.#parentheses,
      });
    }
    if (token.tokenType === T.CloseBrace) this.#open.pop();
    this.#isExplained ||= maySwallowBrace(token);
    this.#kept.push(token);
  }

  addFirstOfLine(token: Token, indentation: number): void {
    while (
      this.excess > 0 &&
      this.#open.length > 0 &&
      liesOutside(this.#open[this.#open.length - 1], token, indentation)
    ) {
      this.#closeBlock(token);
    }
    const block = this.#open.at(-1);
    const header = this.#kept.at(-1);
    if (header && indentation > this.#indentation && endsHeader(header))
      this.#steps.set(this.#indentation, { header, block });
    const step = this.#steps.get(indentation);
    this.#steps.delete(indentation);
    this.#indentation = indentation;

    const isInside = !block || indentation > block.indentation;
    if (block && isInside) block.hasInnerCode = true;
    if (this.excess >= 0 || token.tokenType !== T.CloseBrace || !isInside) return this.add(token);
    this.excess++;
    if (step && step.block === block) this.#openBlock(step.header, token);
    else if (block) {
      const hint = 'Remove it, or add the `{` that belongs with it.';
      const fix = likelyFix('Remove the `}`', remove(token.span));
      this.#report('unexpected', token.span, 'This `}` has no `{` to close.', { hint, fix });
    } else this.add(token);
  }

  finish(end: Token): Token[] {
    while (this.#open.length > 0) {
      this.#closeBlock(end);
      // Text that stops short is one mistake, however many blocks it leaves open.
      this.#isExplained = true;
    }
    return [...this.#kept, end].flatMap((token) =>
      this.#headersWithoutBrace.has(token) ? [token, makeToken(T.OpenBrace, '{', token.span.end - 1)] : token,
    );
  }

  #openBlock(header: Token, closer: Token): void {
    const message = `A \`{\` is missing after ${describe(header)}.`;
    const fix = likelyFix('Add `{`', insert(header.span.end, ' {'));
    this.#report('missing', endOf(header), message, { hint: 'Add it there, to go with the `}` further down.', fix });
    this.#headersWithoutBrace.add(header);
    this.#kept.push(closer);
  }

  #closeBlock(before: Token): void {
    const { span } = (this.#open.pop() as OpenBlock).brace;
    const hint = { hint: 'Add a `}` where its block ends.', fix: this.#closingFix(span, before) };
    if (!this.#isExplained) this.findings.addMissingEnding('unclosed-bracket', span, 'This `{` is never closed.', hint);
    this.#kept.push(makeToken(T.CloseBrace, '', before.span.start, true));
    this.excess--;
  }

  /** Where the block's last line ends, on a line of its own if the `{` has ended its line. */
  #closingFix(brace: Span, before: Token): Fix | undefined {
    const last = this.#kept.at(-1);
    if (!last || last.image === '' || this.#isExplained) return undefined;
    const isOnOneLine = before.tokenType === T.CloseParen || lineEndAfter(this.source, brace.end) >= last.span.end;
    const edit = isOnOneLine
      ? insert(last.span.end, ' }')
      : insertLineAfter(this.source, last.span.end, '}', brace.start);
    return likelyFix('Add `}`', edit);
  }

  #report(code: string, span: Span, message: string, hint: Hint): void {
    if (!this.#isExplained) this.findings.add(code, span, message, hint);
  }
}

/**
 * Where the braces do not add up, the indentation shows which one is at fault. This reports it, and adds
 * or drops a brace there, so that the functions that follow parse as they were meant.
 */
export function balanceBraces(tokens: Token[], source: string, findings: Findings, trustsLayout: boolean): Token[] {
  const excess = excessOf(tokens);
  if (excess === 0) return tokens;
  const balancer = new BraceBalancer(excess, source, findings);
  for (const token of tokens.slice(0, -1)) {
    if (token.startsLine && trustsLayout) balancer.addFirstOfLine(token, indentationOf(token, source));
    else balancer.add(token);
  }
  return balancer.finish(tokens[tokens.length - 1]);
}
