import type { Findings } from '../lexer/findings.js';
import { K, makeToken, T, type Token } from '../lexer/tokens.js';

interface OpenBlock {
  readonly brace: Token;
  /** Of the line that has the brace. */
  readonly indentation: number;
  hasIndentedLine: boolean;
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

function liesOutside(block: OpenBlock, token: Token, indentation: number): boolean {
  const mayAlignWithBrace = [T.CloseBrace, K.case, K.default].includes(token.tokenType) || !block.hasIndentedLine;
  return mayAlignWithBrace ? indentation < block.indentation : indentation <= block.indentation;
}

/**
 * Where the braces do not add up, the indentation shows which one is at fault. This reports it, and adds
 * or drops a `}` there, so that the functions that follow parse as they were meant.
 */
export function balanceBraces(tokens: Token[], source: string, findings: Findings, trustsLayout: boolean): Token[] {
  let excess = excessOf(tokens);
  if (excess === 0) return tokens;
  const balanced: Token[] = [];
  const open: OpenBlock[] = [];
  let indentation = 0;
  let mayBeSwallowed = false;

  function closeBlock(before: Token, isReported: boolean): void {
    const { brace } = open.pop() as OpenBlock;
    const hint = 'Add a `}` where its block ends.';
    if (isReported) findings.addMissingEnding('unclosed-bracket', brace.span, 'This `{` is never closed.', hint);
    balanced.push(makeToken(T.CloseBrace, '', before.span.start, true));
    excess--;
  }

  for (const token of tokens) {
    if (token.tokenType === T.End) {
      // Text that stops short is one mistake, however many blocks it leaves open.
      for (let isFirst = true; open.length > 0; isFirst = false) closeBlock(token, isFirst && !mayBeSwallowed);
    } else if (token.startsLine && trustsLayout) {
      indentation = indentationOf(token, source);
      while (excess > 0 && open.length > 0 && liesOutside(open[open.length - 1], token, indentation)) {
        closeBlock(token, !mayBeSwallowed);
      }
      const block = open.at(-1);
      if (block && indentation > block.indentation) {
        block.hasIndentedLine = true;
        if (excess < 0 && token.tokenType === T.CloseBrace) {
          const hint = 'Remove it, or add the `{` that belongs with it.';
          if (!mayBeSwallowed) findings.add('unexpected', token.span, 'This `}` has no `{` to close.', hint);
          excess++;
          continue;
        }
      }
    }
    if (token.tokenType === T.OpenBrace) open.push({ brace: token, indentation, hasIndentedLine: false });
    if (token.tokenType === T.CloseBrace) open.pop();
    // An unclosed string or comment has been reported, and may hold the brace that is missing.
    if (token.reading?.isBroken && /[{}]|^\/\*|^[$@]*(?:@\$?"|""")/.test(token.image)) mayBeSwallowed = true;
    balanced.push(token);
  }
  return balanced;
}
