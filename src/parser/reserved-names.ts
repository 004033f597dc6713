// A reserved word that a script uses as a name.
import { type Fix, insert } from '../diagnostics/fix.js';
import { T, type Token } from '../lexer/tokens.js';

const fixes = new WeakMap<readonly Token[], Map<string, Fix>>();

/** No name is followed by these, as a keyword is in `class Score`, `lock {` and `new int`. */
function isKeywordBefore({ tokenType, startsLine }: Token): boolean {
  return tokenType === T.OpenBrace || (!startsLine && [T.Identifier, T.TypeWord, T.Modifier].includes(tokenType));
}

/** Puts `@` before the word wherever it can be a name. Some places allow both readings, so it is not certain. */
export function reservedNameFix(tokens: readonly Token[], word: string): Fix {
  const known = fixes.get(tokens) ?? new Map<string, Fix>();
  fixes.set(tokens, known);
  const isName = ({ image }: Token, index: number): boolean => image === word && !isKeywordBefore(tokens[index + 1]);
  const fix = known.get(word) ?? {
    title: `Write \`@${word}\``,
    edits: tokens.filter(isName).map(({ span }) => insert(span.start, '@')),
    isCertain: false,
  };
  known.set(word, fix);
  return fix;
}
