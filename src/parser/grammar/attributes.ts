import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket } from '../recovery.js';
import type { Argument, Attribute } from '../syntax.js';
import { ARGUMENTS } from './arguments.js';
import { nestedExpression } from './expressions.js';
import { bracketedList } from './lists.js';
import { memberName, nameOf } from './names.js';

/** The number of the decision that `looseAttributes` adds to the rule that uses it. */
const LOOSE = 22;

function attributeArgument(g: Grammar): Argument {
  const first = g.next;
  const name = g.option(1, {
    GATE: () => g.peek(1).tokenType === T.Assign || g.peek(1).tokenType === T.Colon,
    DEF: () => {
      const token = g.take(T.Identifier);
      g.or(1, [{ ALT: () => g.take(T.Colon) }, { ALT: () => g.take(T.Assign) }]);
      return nameOf(token);
    },
  });
  return { name, value: nestedExpression(g), span: g.spanFrom(first) };
}

const attribute = rule('attribute', (g): Attribute => {
  const first = g.next;
  let name = nameOf(g.take(T.Identifier, 'the name of an attribute', 'Write one such as `[Command("!hello")]`.'));
  g.many(1, () => (name = g.take(T.Dot) && memberName(g)));
  const values = g.option(2, () => bracketedList(g, ARGUMENTS, attributeArgument)) ?? [];
  return { name, arguments: values, span: g.spanFrom(first) };
});

/** `[A, B(1)]`. A target, as in `[script: A]`, is for the caller to look at. */
export const attributeSection = rule('attributeSection', (g): Attribute[] => {
  const open = g.take(T.OpenBracket);
  const isForResult = g.at(K.return);
  g.option(1, {
    GATE: () => g.peek(1).tokenType === T.Colon,
    DEF: () => {
      g.or(1, [{ ALT: () => g.take(K.return) }, { ALT: () => g.take(K.event) }, { ALT: () => g.take(T.Identifier) }]);
      g.take(T.Colon);
    },
  });
  const attributes = [attribute(g)];
  g.many(1, () => {
    g.take(T.Comma);
    g.option(2, () => attributes.push(attribute(g)));
  });
  closeBracket(g, open, T.CloseBracket);
  const named = g.ACTION(() => attributes.filter(({ name }) => name.text !== ''));
  if (!isForResult) return named;
  setAside(g, named);
  return [];
});

function setAside(g: Grammar, attributes: readonly Attribute[]): void {
  g.ACTION(() => attributes.forEach((one) => g.state.looseAttributes.push(one)));
}

/** Takes any sections that stand where no attribute has an effect, so that the tree need not hold them. */
export function looseAttributes(g: Grammar): void {
  g.many(LOOSE, () => setAside(g, attributeSection(g)));
}
