import { fail } from '../../../runtime/failures.js';
import type { Ref, Text, Value } from '../../../runtime/value.js';
import { gather } from '../../../stdlib/containers/container.js';
import { KeyValuePairOf } from '../../../stdlib/containers/dictionary-types.js';
import { required } from '../../../stdlib/io/closable.js';
import { deliver } from '../../../stdlib/numbers/try-parse.js';
import { Uri, URI_KINDS } from '../../../stdlib/web/uri.js';
import { EnumerableOf, StringType } from '../../../types/core-types.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineGeneric } from '../../../types/define.js';
import type { Traits, Type, TypeOptions } from '../../../types/type.js';
import { HEADER_NAME } from './checked-request.js';
import {
  AuthenticationType,
  CacheControlType,
  checkedText,
  DispositionType,
  type HeaderValue,
  MediaTypeType,
  ProductType,
  WantedMediaTypeType,
  WantedTextType,
} from './header-values.js';
import { ContentHeaders, HttpHeaders, RequestHeaders, ResponseHeaders } from './headers.js';

const namespace = 'System.Net.Http.Headers';

function tryAdd(headers: HttpHeaders, name: Text, values: Iterable<Text>): boolean {
  if (name === null || !HEADER_NAME.test(name) || !headers.takes(name)) return false;
  for (const value of gather(values)) headers.append(name, value ?? '');
  return true;
}

function textsOf(headers: HttpHeaders, name: string): string[] | undefined {
  const items = headers.itemsOf(name);
  return items.length > 0 ? gather(items).map(String) : undefined;
}

const TRY_DOC = 'Adds to a header without looking at the value, and says whether it could.';

const HeadersType = defineClass('HttpHeaders', {
  doc: 'Names, in any letter case, each with its values.',
  namespace,
  isBase: true,
  instanceOf: HttpHeaders,
  supertypes: () => [EnumerableOf.of(KeyValuePairOf.of(StringType, EnumerableOf.of(StringType)))],
  members: () => [
    method('void Add(string name, string? value)', 'Adds a value.', (headers: HttpHeaders, name: string, value: Text) =>
      headers.add(name, value),
    ),
    method(
      'void Add(string name, IEnumerable<string> values)',
      'Adds values.',
      (headers: HttpHeaders, name: string, values: Iterable<Text>) =>
        gather(values).forEach((value) => headers.add(name, value)),
    ),
    method(
      'bool TryAddWithoutValidation(string? name, string? value)',
      TRY_DOC,
      (headers: HttpHeaders, name: Text, value: Text) => tryAdd(headers, name, [value]),
    ),
    method('bool TryAddWithoutValidation(string? name, IEnumerable<string> values)', TRY_DOC, tryAdd),
    method(
      'bool Contains(string name)',
      'Whether it has this header.',
      (headers: HttpHeaders, name: string) => headers.itemsOf(name).length > 0,
    ),
    method(
      'IEnumerable<string> GetValues(string name)',
      "A header's values. Throws if it is missing.",
      (headers: HttpHeaders, name: string) =>
        textsOf(headers, name) ?? fail('InvalidOperationException', 'The given header was not found.'),
    ),
    method(
      'bool TryGetValues(string name, out IEnumerable<string> values)',
      "Gives a header's values, and says whether it is there.",
      (headers: HttpHeaders, name: string, result: Ref) => deliver(result, textsOf(headers, name), null),
    ),
    method('bool Remove(string name)', 'Takes a header out.', (headers: HttpHeaders, name: string) =>
      headers.remove(name),
    ),
    method('void Clear()', 'Takes all out.', (headers: HttpHeaders) => headers.clear()),
  ],
});

/** The values of one header. */
class ValueList {
  constructor(
    readonly headers: HttpHeaders,
    readonly name: string,
    readonly type: Type,
  ) {}

  [Symbol.iterator](): Iterator<Value> {
    const { headers, name, type } = this;
    return gather(headers.itemsOf(name))
      .map((_, index) => headers.objectOf(name, type, index))
      .values();
  }
}

const ValueListOf = defineGeneric('class', 'HttpHeaderValueCollection', ['T'], {
  doc: 'The values of one header.',
  namespace,
  instanceOf: ValueList,
  supertypes: (item) => [EnumerableOf.of(item)],
  traits: () => ({ format: ({ headers, name }: ValueList) => headers.textOf(name) ?? '' }),
  members: () => [
    method('void Add(T item)', 'Adds a value.', ({ headers, name }: ValueList, item: HeaderValue | null) =>
      headers.append(name, required(item)),
    ),
    method(
      'void ParseAdd(string input)',
      'Adds a value that is given as text.',
      ({ headers, name }: ValueList, text: string) => headers.add(name, text),
    ),
    method(
      'bool TryParseAdd(string? input)',
      'The same, and says whether it could.',
      ({ headers, name }: ValueList, text: Text) => !!text && !/[\r\n\0]/.test(text) && tryAdd(headers, name, [text]),
    ),
    method('void Clear()', 'Takes the header out.', ({ headers, name }: ValueList) => void headers.remove(name)),
    property('int Count', 'How many values it has.', ({ headers, name }: ValueList) => headers.itemsOf(name).length),
  ],
});

const memberNameOf = (header: string): string => header.replaceAll('-', '');

function listMember(header: string, type: Type): MemberDeclaration {
  return property(
    `HttpHeaderValueCollection<${type}> ${memberNameOf(header)}`,
    `The values of \`${header}\`.`,
    (headers: HttpHeaders) => new ValueList(headers, header, type),
  );
}

function objectMember(header: string, type: Type): MemberDeclaration {
  return property(
    `${type} ${memberNameOf(header)}`,
    `\`${header}\`, or null.`,
    (headers: HttpHeaders) => headers.objectOf(header, type),
    (headers: HttpHeaders, value: HeaderValue | null) => headers.set(header, value),
  );
}

/** A header that is read from its text and written as one. */
function textMember<T>(
  signature: string,
  header: string,
  read: (text: string) => Value,
  write: (value: T) => Text,
): MemberDeclaration {
  return property(
    signature,
    `\`${header}\`, or null.`,
    (headers: HttpHeaders) => {
      const text = headers.textOf(header);
      return text === null ? null : read(text);
    },
    (headers: HttpHeaders, value: T | null) => headers.set(header, value === null ? null : write(value)),
  );
}

function uriMember(name: string, header: string): MemberDeclaration {
  const read = (text: string): Uri => Uri.of(text, URI_KINDS.RelativeOrAbsolute);
  return textMember(`Uri ${name}`, header, read, (uri: Uri) => (uri.partsIfAny ? uri.absolute : uri.original));
}

function switchMember(name: string, header: string, word: string): MemberDeclaration {
  return textMember(
    `bool? ${name}`,
    header,
    (text) => text === word,
    (isOn: boolean) => (isOn ? word : null),
  );
}

function defineHeaders(name: string, doc: string, options: Pick<TypeOptions, 'instanceOf' | 'members'>): Type {
  const traits = (): Traits<HttpHeaders> => ({ format: (headers) => headers.toString() });
  return defineClass(name, { ...options, doc, namespace, traits, supertypes: () => [HeadersType] });
}

export const HEADER_TYPES = [
  HeadersType,
  ValueListOf,
  defineHeaders('HttpRequestHeaders', 'The headers of a request.', {
    instanceOf: RequestHeaders,
    members: () => [
      objectMember('Authorization', AuthenticationType),
      objectMember('Cache-Control', CacheControlType),
      listMember('Accept', WantedMediaTypeType),
      ...['Accept-Charset', 'Accept-Encoding', 'Accept-Language'].map((header) => listMember(header, WantedTextType)),
      listMember('User-Agent', ProductType),
      uriMember('Referrer', 'Referer'),
      textMember('string Host', 'Host', String, checkedText),
      switchMember('ConnectionClose', 'Connection', 'close'),
      switchMember('ExpectContinue', 'Expect', '100-continue'),
    ],
  }),
  defineHeaders('HttpResponseHeaders', 'The headers of an answer.', {
    instanceOf: ResponseHeaders,
    members: () => [uriMember('Location', 'Location'), objectMember('Cache-Control', CacheControlType)],
  }),
  defineHeaders('HttpContentHeaders', 'The headers that describe a body.', {
    instanceOf: ContentHeaders,
    members: () => [
      objectMember('Content-Type', MediaTypeType),
      objectMember('Content-Disposition', DispositionType),
      property(
        'long? ContentLength',
        'The size of the body in bytes. Setting it makes no difference.',
        ({ measure }: ContentHeaders) => BigInt(measure()),
        () => {},
      ),
    ],
  }),
];
