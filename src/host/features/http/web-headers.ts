import { failArgument, failOutOfRange } from '../../../runtime/failures.js';
import type { Text } from '../../../runtime/value.js';
import { joined, NameValues, NameValuesType } from '../../../stdlib/web/name-values.js';
import { construct, indexer, type MemberDeclaration, method } from '../../../types/declare.js';
import { defineClass, defineEnum } from '../../../types/define.js';
import { HEADER_NAME } from './checked-request.js';

const namespace = 'System.Net';

/** In the order of .NET's enums, which start alike. */
const SHARED = `CacheControl Connection Date KeepAlive Pragma Trailer TransferEncoding Upgrade Via Warning Allow
  ContentLength ContentType ContentEncoding ContentLanguage ContentLocation ContentMd5 ContentRange Expires LastModified`;
const OF_REQUESTS = `${SHARED} Accept AcceptCharset AcceptEncoding AcceptLanguage Authorization Cookie Expect From Host
  IfMatch IfModifiedSince IfNoneMatch IfRange IfUnmodifiedSince MaxForwards ProxyAuthorization Referer Range Te Translate
  UserAgent`.split(/\s+/);
const OF_RESPONSES = `${SHARED} AcceptRanges Age ETag Location ProxyAuthenticate RetryAfter Server SetCookie Vary
  WwwAuthenticate`.split(/\s+/);

/** The headers of `WebClient` and `WebRequest`. */
export class WebHeaders extends NameValues {
  static of(pairs: Iterable<readonly [string, string]>): WebHeaders {
    const headers = new WebHeaders();
    for (const [name, value] of pairs) headers.add(name, value);
    return headers;
  }

  get pairs(): [name: string, value: string][] {
    return this.entries.map(({ name }) => [name ?? '', this.get(name) ?? '']);
  }

  override add(name: Text, value: Text): void {
    if (!HEADER_NAME.test(name ?? '')) {
      failArgument('ArgumentException', 'name', 'Specified value has invalid HTTP Header characters.');
    }
    super.add(name, value?.trim() ?? '');
  }

  /** Null or empty text takes the header out. */
  replace(name: string, value: Text): void {
    if (value) this.set(name, value);
    else this.remove(name);
  }

  override toString(): string {
    const lines = this.pairs.map(([name, value]) => `${name}: ${value}\r\n`);
    return `${joined(lines, '') ?? ''}\r\n`;
  }
}

function addLine(headers: WebHeaders, line: string): void {
  const colon = line.indexOf(':');
  if (colon < 0) failArgument('ArgumentException', 'header', "Specified value does not have a ':' separator.");
  headers.add(line.slice(0, colon), line.slice(colon + 1));
}

function enumMembers(type: string, names: readonly string[]): MemberDeclaration[] {
  const nameOf = (header: number): string =>
    (names[header] ?? failOutOfRange('header')).replace(/(?<=[a-z])(?=[A-Z])/g, '-');
  const set = (headers: WebHeaders, header: number, value: Text): void => headers.set(nameOf(header), value);
  return [
    indexer(
      `string this[${type} header]`,
      "A header's value, or null.",
      (headers: WebHeaders, header: number) => headers.get(nameOf(header)),
      set,
    ),
    method(
      `void Add(${type} header, string? value)`,
      'Adds a value.',
      (headers: WebHeaders, header: number, value: Text) => headers.add(nameOf(header), value),
    ),
    method(`void Set(${type} header, string? value)`, "Replaces a header's value.", set),
    method(
      `void Remove(${type} header)`,
      'Takes a header out.',
      (headers: WebHeaders, header: number) => void headers.remove(nameOf(header)),
    ),
  ];
}

export const WEB_HEADER_TYPES = [
  defineEnum('HttpRequestHeader', OF_REQUESTS, { doc: 'The usual headers of a request.', namespace }),
  defineEnum('HttpResponseHeader', OF_RESPONSES, { doc: 'The usual headers of an answer.', namespace }),
  defineClass('WebHeaderCollection', {
    doc: 'The headers of a `WebClient`, a `WebRequest` or a `WebResponse`.',
    namespace,
    instanceOf: WebHeaders,
    supertypes: () => [NameValuesType],
    traits: () => ({ format: (headers: WebHeaders) => headers.toString() }),
    members: () => [
      construct('()', 'An empty one.', () => new WebHeaders()),
      method('void Add(string header)', 'Adds a line like `Name: value`.', addLine),
      ...enumMembers('HttpRequestHeader', OF_REQUESTS),
      ...enumMembers('HttpResponseHeader', OF_RESPONSES),
    ],
  }),
];
