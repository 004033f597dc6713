// Words and literals that TASagentBot reads otherwise. Each fix's title says what it did, for the report.
import { unescape } from 'node:querystring';
import { hasErrors } from '../../../../../diagnostics/diagnostic.js';
import { certainFix, type Fix, replace, surround } from '../../../../../diagnostics/fix.js';
import { Findings } from '../../../../../lexer/findings.js';
import { doubleQuotesFix } from '../../../../../lexer/quote-fixes.js';
import { tokenize } from '../../../../../lexer/tokenize.js';
import { T, type Token } from '../../../../../lexer/tokens.js';
import { RESERVED_WORDS } from '../../../../../lexer/words.js';
import { barePointFix } from '../../../../../parser/habits.js';
import { parseScript } from '../../../../../parser/parse.js';
import { reservedNameFix } from '../../../../../parser/reserved-names.js';
import { hasExtensionOf } from '../../../../features/media/media-kinds.js';

export const tokensOf = (text: string): Token[] => tokenize(text, new Findings()).tokens;

/** These follow a name or a `>` in sound code of both languages, so they tell nothing. */
const NEVER_NAMES = ['true', 'false', 'null', 'new', 'in', 'break'];

/** C#'s reserved words that the script declares as names. */
export function keywordFixes(text: string): Fix[] {
  if (!hasErrors(parseScript(text).diagnostics)) return [];
  const tokens = tokensOf(text);
  const isDeclared = ({ image }: Token, index: number): boolean =>
    RESERVED_WORDS.has(image) &&
    !NEVER_NAMES.includes(image) &&
    [T.TypeWord, T.Identifier, T.Greater, T.CloseBracket].includes(tokens[index - 1]?.tokenType) &&
    !tokens[index].startsLine &&
    ['=', ';', ',', '(', ')', 'in'].includes(tokens[index + 1].image);
  const words = new Set(tokens.filter(isDeclared).map(({ image }) => image));
  return [...words].map((word) => ({
    ...reservedNameFix(tokens, word),
    title: `\`${word}\` is a keyword here, so it is now \`@${word}\`.`,
  }));
}

export function barePointFixes(text: string): Fix[] {
  const tokens = tokensOf(text);
  return tokens.flatMap((_token, index) => {
    const fix = barePointFix(tokens, index);
    return fix ? { ...fix, title: `\`${tokens[index - 1].image}.\` is now \`${tokens[index - 1].image}.0\`.` } : [];
  });
}

/** There, `'a'` is a string too. */
export function singleQuoteFixes(text: string): Fix[] {
  const quoted = tokensOf(text).filter(({ image, tokenType }) => image[0] === "'" && tokenType !== T.Unreadable);
  return quoted.map(({ span }) => ({
    ...doubleQuotesFix(text, span),
    title: 'Text in single quotes is now in double ones.',
  }));
}

/** There, a hex or binary number of 32 bits is an `int`, and so below zero. */
export function wideLiteralFixes(text: string): Fix[] {
  return tokensOf(text).flatMap(({ image, span, reading }) => {
    const number = reading?.number;
    if (!/^0[xb]/i.test(image) || number?.kind !== 'integer' || number.suffix !== '' || number.value >> 31n !== 1n)
      return [];
    return certainFix(`\`${image}\` is now cast to \`int\`.`, ...surround(span, 'unchecked((int)', ')'));
  });
}

const OWN_SERVER = /^https?:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?(?=\/)/i;

/** The path of the file that an address in TASagentBot's `wwwroot` leads to. */
export function imagePathOf(address: string): string | undefined {
  const path = address.replace(OWN_SERVER, '').replace(/[?#].*/s, '');
  if (!/^\/?[^\s/:][^:]*\/[^/]*$|^\/[^/]+$/.test(path) || !hasExtensionOf('images', path)) return undefined;
  return unescape(path);
}

/** A plain address works as it is. */
export function imageAddressFixes(text: string): Fix[] {
  return tokensOf(text).flatMap(({ tokenType, span, reading }) => {
    const path = tokenType === T.String ? imagePathOf(reading?.text ?? '') : undefined;
    if (!path || path === reading?.text) return [];
    return certainFix(`An image's address is now "${path}".`, replace(span, JSON.stringify(path)));
  });
}
