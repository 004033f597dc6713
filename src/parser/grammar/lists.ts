import type { TokenType } from 'chevrotain';
import { likelyFix, remove } from '../../diagnostics/fix.js';
import { T, type Token } from '../../lexer/tokens.js';
import type { Grammar } from '../grammar.js';
import { closeBracket, endsBlock, skipStray } from '../recovery.js';
import type { Invalid } from '../syntax.js';
import { skipUnsupportedStatement } from '../unsupported.js';

/** The numbers of the decisions that these helpers add to the rule that uses them. */
const LIST = 20;
const SEQUENCE = 21;

export interface ListShape {
  readonly open: TokenType;
  readonly close: TokenType;
  /** What an item is called in messages. */
  readonly item: string;
  readonly allowsTrailingComma?: boolean;
}

/** Whether to go on after an item with no comma: only within brackets that are known to close. */
function assumesComma(g: Grammar, open: Token): boolean {
  if (g.next.index >= open.partner || g.at(T.Semicolon)) return false;
  const wasRecovering = g.report.isRecovering;
  const isAtLineEnd = g.next.startsLine;
  g.report.missing('`,`', g.previous, g.next, 'Put `,` between items, or `+` to join text.');
  if (isAtLineEnd) g.report.isRecovering = wasRecovering;
  return isAtLineEnd && !wasRecovering;
}

/** Items between brackets, with commas between them. */
export function bracketedList<Item>(g: Grammar, shape: ListShape, item: (g: Grammar) => Item): Item[] {
  const items: Item[] = [];
  const open = g.take(shape.open);
  let isItemDue = true;
  g.many(LIST, {
    GATE: () => isItemDue,
    DEF: () => {
      items.push(item(g));
      isItemDue = g.option(LIST, () => g.take(T.Comma)) !== undefined || assumesComma(g, open);
    },
  });
  const isClosing = g.at(shape.close) || open.partner < 0;
  const isAfterComma = g.previous.tokenType === T.Comma;
  if (isItemDue && (!isClosing || (isAfterComma && !shape.allowsTrailingComma))) {
    const fix = likelyFix('Remove the `,`', remove(g.previous.span));
    const hint = isAfterComma ? { hint: 'Add one, or remove the `,` before it.', fix } : undefined;
    g.report.missing(shape.item, g.previous, g.next, hint);
  }
  closeBracket(g, open, shape.close);
  return items;
}

export function commaSeparated<Item>(g: Grammar, item: (g: Grammar) => Item): Item[] {
  const items = [item(g)];
  g.many(LIST, () => {
    g.take(T.Comma);
    items.push(item(g));
  });
  return items;
}

/** Statements or declarations, up to their end. What cannot start one is reported and passed over. */
export function sequence<Item>(
  g: Grammar,
  item: { (g: Grammar): Item; readonly ruleName: string },
  isAtEnd: (g: Grammar) => boolean = endsBlock,
): (Item | Invalid)[] {
  const items: (Item | Invalid)[] = [];
  let lastStart = -1;

  function reachItem(): boolean {
    while (!isAtEnd(g)) {
      const isStuck = g.next.index === lastStart;
      // An `else` or a stray bracket right after a broken statement is part of that mistake.
      const wasRecovering = g.report.isRecovering;
      g.report.isRecovering = false;
      const unsupported = isStuck ? undefined : skipUnsupportedStatement(g);
      if (!unsupported && !isStuck && g.canStart(item)) return true;
      if (!unsupported) g.report.isRecovering = wasRecovering;
      items.push(unsupported ?? skipStray(g));
    }
    return false;
  }

  // A repetition ends when its item consumes nothing; the outer loop resumes it past that token.
  do {
    g.many(SEQUENCE, {
      GATE: reachItem,
      DEF: () => {
        lastStart = g.next.index;
        items.push(item(g));
      },
    });
    lastStart = g.next.index;
  } while (!g.RECORDING_PHASE && !isAtEnd(g));
  return items;
}
