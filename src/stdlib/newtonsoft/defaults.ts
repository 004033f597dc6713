import { escaperOf } from '../json/escapers.js';
import type { JsonOptions } from '../json/json-options.js';

export const NEWTONSOFT_NAMESPACE = 'Newtonsoft.Json';

const CONTROLS = String.raw`["\\\0-\x1F\x85\u2028\u2029]`;
const STYLE = { hasShortQuote: true, hasSmallLetters: true };

/** By the names of `StringEscapeHandling`. */
export const ESCAPERS = {
  Default: escaperOf(CONTROLS, STYLE),
  EscapeNonAscii: escaperOf(String.raw`${CONTROLS}|[^\0-\x7F]`, STYLE),
  EscapeHtml: escaperOf(`${CONTROLS}|[<>&']`, { hasSmallLetters: true }),
};

export const NEWTONSOFT_DEFAULTS: JsonOptions = {
  isNewtonsoft: true,
  isLossless: false,
  includeFields: true,
  ignoresCase: true,
  allowsTrailingCommas: true,
  skipsComments: true,
  populates: true,
  escaper: ESCAPERS.Default,
};
