// `yield`, `goto` and labels.
import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { endStatement } from '../recovery.js';
import type { Statement } from '../syntax.js';
import { expression } from './expressions.js';
import { nameOf } from './names.js';

export function isYieldAhead(g: Grammar): boolean {
  return g.atWord('yield') && (g.peek(1).tokenType === K.return || g.peek(1).tokenType === K.break);
}

export const yieldStatement = rule('yieldStatement', (g): Statement => {
  const first = g.take(T.Identifier);
  const value = g.or(1, [{ ALT: () => void g.take(K.break) }, { ALT: () => g.take(K.return) && expression(g) }]);
  endStatement(g, first);
  return { kind: 'yield', value, span: g.spanFrom(first) };
});

export const gotoStatement = rule('gotoStatement', (g): Statement => {
  const first = g.take(K.goto);
  const parsed = g.or<object>(1, [
    { ALT: () => g.take(K.case) && { kind: 'gotoCase', value: expression(g) } },
    { ALT: () => g.take(K.default) && { kind: 'gotoCase' } },
    { ALT: () => ({ kind: 'goto', label: nameOf(g.take(T.Identifier, "a label's name")) }) },
  ]) as Statement;
  endStatement(g, first);
  return g.spanned(first, parsed);
});

export function isGotoLabelAhead(g: Grammar): boolean {
  if (g.peek(1).tokenType !== T.Colon) return false;
  // `count: int = 0` is a declaration as other languages write it.
  return g.peek(3).tokenType !== T.Assign || g.peek(2).tokenType !== T.TypeWord;
}

export const gotoLabel = rule('gotoLabel', (g): Statement => {
  const first = g.take(T.Identifier);
  const colon = g.take(T.Colon);
  if (g.at(T.CloseBrace) || g.at(K.case)) {
    g.report.slip('missing', colon.span, 'A label needs a statement after it.', `Write \`${first.image}: ;\`.`);
  }
  return { kind: 'label', name: nameOf(first), span: g.spanFrom(first) };
});
