import { K, T } from '../../lexer/tokens.js';
import { indexPast } from '../brackets.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket, endsBlock } from '../recovery.js';
import type { Expression, Statement, SwitchLabel, SwitchSection } from '../syntax.js';
import { parenthesizedOrTuple } from './arguments.js';
import { expression } from './expressions.js';
import { sequence } from './lists.js';
import { pattern } from './patterns.js';
import { valueInParentheses } from './primaries.js';
import { statement } from './statements.js';

const LABEL_HINT = 'Each choice is written `case 1:`, with a `case` of its own.';

function isLabelAhead(g: Grammar): boolean {
  return g.at(K.case) || (g.at(K.default) && g.peek(1).tokenType !== T.OpenParen);
}

function endsSection(g: Grammar): boolean {
  return endsBlock(g) || isLabelAhead(g);
}

function caseTest(g: Grammar): Omit<SwitchLabel, 'span'> {
  g.take(K.case);
  g.state.awaitedColons++;
  const tested = pattern(g);
  const guard = g.option(1, { GATE: () => g.atWord('when'), DEF: () => g.take(T.Identifier) && expression(g) });
  g.state.awaitedColons--;
  return { pattern: tested, guard };
}

const label = rule('label', (g): SwitchLabel => {
  const first = g.next;
  g.report.isRecovering = false;
  const test = g.or(1, [{ ALT: () => caseTest(g) }, { ALT: () => g.take(K.default) && {} }]);
  if (g.take(T.Colon, '`:`', LABEL_HINT).image === '') {
    while (!g.next.startsLine && !endsBlock(g) && !g.at(T.OpenBrace) && ![':', ';'].includes(g.previous.image))
      g.skip();
  }
  return g.spanned(first, test);
});

const section = rule('section', (g): SwitchSection => {
  const first = g.next;
  const labels = [label(g)];
  g.many(1, { GATE: () => isLabelAhead(g), DEF: () => labels.push(label(g)) });
  return { labels, statements: sequence(g, statement, endsSection), span: g.spanFrom(first) };
});

/** The brackets of `switch (a, b)` are also those of its tuple. */
function subjectOf(g: Grammar): Expression {
  if (!g.RECORDING_PHASE && !g.at(T.OpenParen)) return valueInParentheses(g);
  const written = parenthesizedOrTuple(g);
  return written.kind === 'parenthesized' ? written.operand : written;
}

export const switchStatement = rule('switchStatement', (g): Statement => {
  const first = g.take(K.switch);
  const subject = subjectOf(g);
  const level = g.enter();
  const open = g.take(T.OpenBrace);
  if (open.image !== '' && !endsSection(g)) {
    g.report.missing('`case`', g.previous, g.next, LABEL_HINT);
    while (!endsSection(g)) g.skipTo(indexPast(g.next));
  }
  const sections: SwitchSection[] = [];
  g.many(1, () => sections.push(section(g)));
  closeBracket(g, open, T.CloseBrace);
  return g.leave(level, { kind: 'switch', subject, sections, span: g.spanFrom(first) });
});
