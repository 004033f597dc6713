import { T, type Token } from '../../lexer/tokens.js';
import { RESERVED_WORDS } from '../../lexer/words.js';
import type { Grammar } from '../grammar.js';
import { barePointFix } from '../habits.js';
import { reservedNameFix } from '../reserved-names.js';
import { isMemberName } from '../scan-types.js';
import type { Name } from '../syntax.js';

const AFTER_DECLARED_NAME = new Set([T.Assign, T.Semicolon, T.Comma, T.CloseParen, T.OpenParen]);

export function nameOf({ image, span }: Token): Name {
  return { text: image[0] === '@' ? image.slice(1) : image, span };
}

/** A reserved word that stands where a new name is being given, as in `int class = 1`. */
export function isReservedName(g: Grammar, token: Token): boolean {
  if (!RESERVED_WORDS.has(token.image) || token.startsLine) return false;
  const follower = g.tokenAt(token.index + 1);
  return AFTER_DECLARED_NAME.has(follower.tokenType) || follower.image === 'in';
}

export function declaredName(g: Grammar): Name {
  const token = g.next;
  if (!isReservedName(g, token)) return nameOf(g.take(T.Identifier));
  const message = `\`${token.image}\` is a reserved word, so it cannot be a name.`;
  const hint = `Choose another name, or write \`@${token.image}\`.`;
  g.report.slip('reserved-word', token.span, message, { hint, fix: reservedNameFix(g.state.tokens, token.image) });
  g.skip();
  return nameOf(token);
}

/** The name after a dot, which is empty where there is none. */
export function memberName(g: Grammar): Name {
  const { next, previous } = g;
  if (g.RECORDING_PHASE || isMemberName(g, next)) return nameOf(g.take(T.Identifier));
  const hint = 'Add the name of a member after the dot, or remove the dot.';
  g.report.missing('a name', previous, next, { hint, fix: barePointFix(g.state.tokens, previous.index) });
  // A reserved word that touches the dot is the start of a name still being typed, as in `text.is`.
  if (RESERVED_WORDS.has(next.image) && next.span.start === previous.span.end) g.skip();
  return { text: '', span: { start: previous.span.end, end: g.previous.span.end } };
}
