// Tells a declaration from a statement that starts alike. These look at tokens and consume none.
import { K, T, type Token } from '../../lexer/tokens.js';
import type { Grammar } from '../grammar.js';
import { isWord } from '../recovery.js';
import { tokenAfterGroup, tokenAfterType } from '../scan-types.js';
import { isLambdaAhead } from './gates.js';
import { isReservedName } from './names.js';

const CONTEXTUAL_MODIFIERS = new Set(['global', 'required', 'partial', 'async', 'file']);
const AFTER_NAME = new Set([T.Assign, T.Semicolon, T.Comma, T.End]);
const OPERATOR_WORDS = new Set([K.is, K.as, K.switch, K.in]);

export function isModifierAhead(g: Grammar): boolean {
  if (g.at(T.Modifier)) return true;
  if (g.at(K.event)) return tokenAfterType(g, g.next.index + 1)?.tokenType === T.Identifier;
  if (g.at(K.ref)) return g.peek(1).tokenType === K.struct;
  if (!CONTEXTUAL_MODIFIERS.has(g.next.image)) return false;
  const second = g.peek(1);
  if (second.tokenType === T.OpenParen) return tokenAfterType(g, second.index)?.tokenType === T.Identifier;
  return isWord(second) && !OPERATOR_WORDS.has(second.tokenType);
}

export function isRecordAhead(g: Grammar): boolean {
  if (!g.atWord('record')) return false;
  const second = g.peek(1).tokenType;
  if (second === K.class || second === K.struct) return true;
  return second === T.Identifier && g.peek(1).image !== 'with' && g.peek(2).tokenType !== T.Assign;
}

/** `extension(…) {` or `extension<T>(…) {`. After a modifier, it is the constructor of a class of that name. */
export function isExtensionAhead(g: Grammar): boolean {
  if (!g.atWord('extension') || g.previous.tokenType === T.Modifier) return false;
  const open = g.peek(1).tokenType === T.Less ? tokenAfterGroup(g, g.peek(1)) : g.peek(1);
  return open?.tokenType === T.OpenParen && startsBody(tokenAfterGroup(g, open));
}

/** The `IShape.` or `IComparer<int>.` before the name of a member. */
export function isInterfacePrefixAhead(g: Grammar): boolean {
  const follower = g.peek(1).tokenType === T.Less ? tokenAfterGroup(g, g.peek(1)) : g.peek(1);
  return g.at(T.Identifier) && follower?.tokenType === T.Dot;
}

function startsBody(token: Token | undefined): boolean {
  return token?.tokenType === T.OpenBrace || token?.tokenType === T.Arrow || token?.image === 'where';
}

/** A name and its parameters with no type before them: a constructor, or a function that lacks its type. */
export function isUntypedHeaderAhead(g: Grammar): boolean {
  return (
    g.at(T.Identifier) &&
    g.peek(1).tokenType === T.OpenParen &&
    tokenAfterType(g, g.next.index + 1)?.tokenType !== T.Identifier
  );
}

function isAttributeAhead(g: Grammar): boolean {
  const follower = tokenAfterGroup(g, g.next);
  if (!follower) return !g.state.isInteractive || /^[A-Z]/.test(g.peek(1).image);
  if (follower.tokenType === T.End) return !g.state.isInteractive || /^[A-Z]/.test(g.peek(1).image);
  if (follower.tokenType === T.Semicolon) return !g.state.isInteractive;
  if (OPERATOR_WORDS.has(follower.tokenType)) return false;
  return isWord(follower) || [T.OpenBracket, T.OpenParen, T.CloseBrace].includes(follower.tokenType);
}

function isTypedNameAhead(g: Grammar): boolean {
  const name = tokenAfterType(g);
  if (!name) return false;
  const follower = g.tokenAt(name.index + 1);
  const isSurelyType = g.at(T.TypeWord) && name.tokenType !== T.Dot && name.tokenType !== T.OpenParen;
  if (name.tokenType !== T.Identifier) {
    const isReserved = isReservedName(g, name) && follower.tokenType === T.Assign;
    return isSurelyType || isReserved || name.tokenType === K.operator;
  }
  if (isSurelyType) return true;
  if (g.atWord('await') || g.atWord('from')) return false;
  if (name.image === 'with' && follower.tokenType === T.OpenBrace) return false;

  // `a ? b : c` starts like `int? b`, and a line that lacks its `;` runs into the name that starts the next.
  const isDoubtful = g.tokenAt(name.index - 1).tokenType === T.Question || name.startsLine;
  if (!isDoubtful) return !['and', 'or'].includes(name.image) || AFTER_NAME.has(follower.tokenType);
  if (follower.tokenType === T.Less && follower.partner >= 0) {
    return startsBody(tokenAfterGroup(g, g.tokenAt(follower.partner + 1)));
  }
  if (follower.tokenType === T.OpenParen) return startsBody(tokenAfterGroup(g, follower));
  return AFTER_NAME.has(follower.tokenType) || follower.tokenType === T.OpenBrace || follower.tokenType === T.Arrow;
}

export function isDeclarationAhead(g: Grammar): boolean {
  if (g.at(K.class) || g.at(K.struct) || g.at(K.enum) || g.at(K.interface)) return true;
  if (g.at(K.implicit) || g.at(K.explicit)) return true;
  if (g.at(K.delegate)) return tokenAfterType(g, g.next.index + 1)?.tokenType === T.Identifier;
  if (g.at(T.OpenBracket)) return isAttributeAhead(g);
  if (isModifierAhead(g)) return !isLambdaAhead(g);
  return isRecordAhead(g) || isTypedNameAhead(g);
}
