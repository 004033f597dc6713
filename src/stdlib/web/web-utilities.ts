import { meter } from '../../runtime/meter.js';
import type { Text } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineClass, defineStatic } from '../../types/define.js';
import type { Encoding } from '../bytes/encoding.js';
import { escapeForm, escapeFormInSmall, escapesOf, replaceEach, unescapeForm } from './escapes.js';
import { decodeHtml, encodeHtml, encodeHtmlAttribute } from './html.js';
import { NameValues, NameValuesType, queryOf } from './name-values.js';

/** What `ParseQueryString` gives, which prints as a query. */
class Query extends NameValues {}

function parseQuery(text: string): Query {
  const query = new Query();
  const body = text.replace(/^\?/, '');
  meter.allocate(8 * body.length);
  for (const pair of body === '' ? [] : body.split('&')) {
    const equals = pair.indexOf('=');
    query.add(equals < 0 ? null : unescapeForm(pair.slice(0, equals)), unescapeForm(pair.slice(equals + 1)));
  }
  return query;
}

function escapeForScript(text: Text, isQuoted: boolean): string {
  const escapeOf = (character: string): string => {
    const inJson = JSON.stringify(character).slice(1, -1);
    return inJson === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : inJson;
  };
  const escaped = replaceEach(text ?? '', /[^ -\uFFFF]|["\\'<>&\x85\u2028\u2029]/g, escapeOf);
  return isQuoted ? `"${escaped}"` : escaped;
}

function escapePath(address: string): string {
  const [path] = address.split('?', 1);
  const escapeOf = (character: string): string => escapesOf(character).toLowerCase();
  return replaceEach(path, /[^!-~]/gu, escapeOf) + address.slice(path.length);
}

/** Null stays null. */
function change(signature: string, doc: string, run: (text: string, encoding?: Encoding) => string): MemberDeclaration {
  return method(`static string ${signature}`, doc, (text: Text, encoding?: Encoding) => text && run(text, encoding));
}

const ENCODE_DOC = 'Makes text safe as a value in a query: a space becomes `+`.';
const DECODE_DOC = 'Turns `+`, `%26` and the like back into characters.';

const htmlMembers = (): MemberDeclaration[] => [
  change('HtmlEncode(string? value)', 'Makes text safe in a page: `<` becomes `&lt;`.', encodeHtml),
  change('HtmlDecode(string? value)', 'Turns `&quot;` and the like back into characters.', decodeHtml),
];

const WebUtilityType = defineStatic('WebUtility', {
  doc: 'Puts text into pages and web addresses, and takes it out.',
  namespace: 'System.Net',
  members: () => [
    ...htmlMembers(),
    change('UrlEncode(string? value)', ENCODE_DOC, (text) => escapeForm(text)),
    change('UrlDecode(string? encodedValue)', DECODE_DOC, unescapeForm),
  ],
});

const HttpUtilityType = defineStatic('HttpUtility', {
  doc: 'Like `WebUtility`, and reads queries. Its hex digits are in small letters.',
  namespace: 'System.Web',
  members: () => [
    ...htmlMembers(),
    change('HtmlAttributeEncode(string? s)', 'Makes text safe between quotes in a tag.', encodeHtmlAttribute),
    ...['', ', Encoding e'].flatMap((more) => [
      change(`UrlEncode(string? str${more})`, ENCODE_DOC, escapeFormInSmall),
      change(`UrlDecode(string? str${more})`, DECODE_DOC, unescapeForm),
    ]),
    change('UrlPathEncode(string? str)', 'Escapes spaces and accents before the `?`.', escapePath),
    method(
      'static string JavaScriptStringEncode(string? value, bool addDoubleQuotes = false)',
      'Makes text safe between quotes in JavaScript or JSON.',
      escapeForScript,
    ),
    method(
      'static NameValueCollection ParseQueryString(string query)',
      'Reads `a=1&b=2`. `ToString()` on the result writes it again.',
      parseQuery,
    ),
  ],
});

const QueryType = defineClass('HttpQSCollection', {
  doc: 'What `HttpUtility.ParseQueryString` gives.',
  namespace: 'System.Web',
  instanceOf: Query,
  supertypes: () => [NameValuesType],
  traits: () => ({ format: (query: Query) => queryOf(query, escapeFormInSmall) }),
});

export const WEB_UTILITY_TYPES = [WebUtilityType, HttpUtilityType, QueryType];
