import { failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Ref, Text, Value } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import { deliver } from '../numbers/try-parse.js';
import type { JsonForm } from '../time/json-forms.js';
import { escapeData, escapesOf, replaceEach, unescapeData } from './escapes.js';
import {
  authorityOf,
  defaultPortOf,
  escapeAddress,
  orFail,
  originOf,
  Uri,
  URI_KINDS,
  type UriParts,
  wholeOf,
} from './uri.js';

const namespace = 'System';
const PARTIALS = ['Scheme', 'Authority', 'Path', 'Query'];

const UriKindType = defineEnum('UriKind', URI_KINDS, {
  doc: 'Whether an address must be whole, like `https://example.com/a`, or a part, like `/a`.',
  namespace,
});

const UriPartialType = defineEnum('UriPartial', PARTIALS, { doc: 'How far `GetLeftPart` goes.', namespace });

function leftPart({ parts }: Uri, partial: number): string {
  const origin = originOf(parts);
  const starts = [parts.scheme + parts.delimiter, origin, origin + parts.path, origin + parts.path + parts.query];
  return starts[partial] ?? failArgument('ArgumentException', 'part', 'It is no value of UriPartial.');
}

/** The fragment and the user's name make no difference. */
function keyOf({ partsIfAny: parts, original }: Uri): string {
  return parts ? wholeOf({ ...parts, userInfo: '', fragment: '' }) : original;
}

const areSame = (a: Uri | null, b: Uri | null): boolean => (a && keyOf(a)) === (b && keyOf(b));

function isWellFormed(text: Text, kind: number): boolean {
  if (text === null || typeof Uri.read(text, kind) === 'string') return false;
  return !/%(?![\da-f]{2})|[\p{Cc} "<>\\^`{|}]/iu.test(text.trim());
}

const delivered = (result: Ref, uri: Uri | string): boolean =>
  deliver(result, uri instanceof Uri ? uri : undefined, null);

/** A file's path starts with its drive. */
const pathOf = ({ scheme, path }: UriParts): string => (scheme === 'file' ? path.replace(/^\/(?=[a-z]:)/i, '') : path);

function localPathOf(parts: UriParts): string {
  const path = unescapeData(pathOf(parts));
  return /^[a-z]:/i.test(path) ? path.replaceAll('/', '\\') : path;
}

function segmentsOf({ path }: UriParts): string[] {
  meter.allocate(16 * path.length);
  return path.match(/[^/]*\/|[^/]+/g) ?? [];
}

function partMembers(): MemberDeclaration[] {
  const part = (signature: string, doc: string, pick: (parts: UriParts) => Value): MemberDeclaration =>
    property(signature, doc, ({ parts }: Uri) => pick(parts));
  return [
    part('string AbsoluteUri', 'All of it, escaped.', wholeOf),
    part('string Scheme', 'Its start, like `https`.', ({ scheme }) => scheme),
    part('string Host', "The server's name, in small letters.", ({ host }) => host),
    part('string DnsSafeHost', "The server's name, without brackets.", ({ host }) => host.replace(/[[\]]/g, '')),
    part('int Port', 'The port, or the usual one for its scheme.', ({ port }) => port),
    part(
      'bool IsDefaultPort',
      'Whether the port is the usual one.',
      ({ scheme, port }) => port === defaultPortOf(scheme),
    ),
    part('string Authority', 'The host, with a port that is not the usual one.', authorityOf),
    part('string UserInfo', 'What stands before an `@`.', ({ userInfo }) => userInfo),
    part('string AbsolutePath', 'The path, like `/a/b%20c`.', pathOf),
    part('string LocalPath', 'The path without escapes.', localPathOf),
    part('string[] Segments', 'The parts of the path, each with its `/`.', segmentsOf),
    part('string Query', 'The query with its `?`, or empty.', ({ query }) => query),
    part('string PathAndQuery', 'The path and the query.', (parts) => pathOf(parts) + parts.query),
    part('string Fragment', 'The end from `#` on, or empty.', ({ fragment }) => fragment),
    part('bool IsFile', 'Whether it names a file.', ({ scheme }) => scheme === 'file'),
    part('bool IsLoopback', 'Whether it names this computer.', ({ scheme, host }) =>
      host === '' ? scheme === 'file' : /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(host),
    ),
  ];
}

function staticMembers(): MemberDeclaration[] {
  return [
    method(
      'static bool TryCreate(string? uriString, UriKind uriKind, out Uri result)',
      'Reads an address, and says whether it could.',
      (text: Text, kind: number, result: Ref) => delivered(result, text === null ? '' : Uri.read(text, kind)),
    ),
    method(
      'static bool TryCreate(Uri? baseUri, string? relativeUri, out Uri result)',
      'Reads an address that starts from another, and says whether it could.',
      (base: Uri | null, text: Text, result: Ref) =>
        delivered(result, base?.partsIfAny && text !== null ? base.resolve(text) : ''),
    ),
    method(
      'static bool IsWellFormedUriString(string? uriString, UriKind uriKind)',
      'Whether text is an address that needs no more escapes.',
      isWellFormed,
    ),
    method(
      'static string EscapeDataString(string stringToEscape)',
      'Makes text safe as one part of a web address: a space becomes `%20`.',
      escapeData,
    ),
    method(
      'static string EscapeUriString(string stringToEscape)',
      'Escapes a whole address, but not its `/`, `?` and `&`.',
      (text: string) => escapeAddress(replaceEach(text, /%/g, escapesOf)),
    ),
    method(
      'static string UnescapeDataString(string stringToUnescape)',
      'Turns `%20` and the like back into characters.',
      unescapeData,
    ),
    ...['Http', 'Https', 'Ws', 'Wss', 'Ftp', 'File', 'Mailto'].map((name) =>
      property(`static string UriScheme${name}`, `\`${name.toLowerCase()}\`.`, () => name.toLowerCase()),
    ),
    method('static bool operator ==(Uri? a, Uri? b)', 'Whether both name the same thing.', areSame),
    method(
      'static bool operator !=(Uri? a, Uri? b)',
      'Whether they differ.',
      (a: Uri | null, b: Uri | null) => !areSame(a, b),
    ),
  ];
}

export const UriType = defineClass('Uri', {
  doc: 'A web address, taken apart.',
  namespace,
  instanceOf: Uri,
  traits: () => ({ format: (uri: Uri) => uri.toString(), key: keyOf }),
  members: () => [
    construct('(string uriString)', 'Reads a whole address. Throws on other text.', Uri.of),
    construct('(string uriString, UriKind uriKind)', 'Reads an address of this kind.', Uri.of),
    construct('(Uri baseUri, string? relativeUri)', 'An address that starts from another.', (base: Uri, text: Text) =>
      orFail(base.resolve(text ?? '')),
    ),
    construct('(Uri baseUri, Uri relativeUri)', 'An address that starts from another.', (base: Uri, other: Uri) =>
      orFail(base.resolve(other.original)),
    ),
    property('string OriginalString', 'The text that it was made from.', ({ original }: Uri) => original),
    property('bool IsAbsoluteUri', 'Whether it is whole.', ({ partsIfAny }: Uri) => partsIfAny !== undefined),
    ...partMembers(),
    method('string GetLeftPart(UriPartial part)', 'Its start, up to the end of this part.', leftPart),
    method('bool IsWellFormedOriginalString()', 'Whether it needed no escapes.', ({ original }: Uri) =>
      isWellFormed(original, URI_KINDS.RelativeOrAbsolute),
    ),
    ...staticMembers(),
  ],
});

/** In JSON it is the text that it was made from. */
export const URI_JSON_FORM: JsonForm = {
  type: UriType,
  write: ({ original }: Uri) => original,
  read(text) {
    const uri = Uri.read(text, URI_KINDS.RelativeOrAbsolute);
    return uri instanceof Uri ? uri : undefined;
  },
};

export const URI_TYPES = [UriType, UriKindType, UriPartialType];
