// System.Net.Http.Json.
import type { Value } from '../../../runtime/value.js';
import { UTF8 } from '../../../stdlib/bytes/encoding.js';
import { endedTask } from '../../../stdlib/io/async-twins.js';
import { fromJson, toJson } from '../../../stdlib/json/codec.js';
import type { JsonOptions } from '../../../stdlib/json/json-options.js';
import { type SerializerOptions, useOptions, webOptions } from '../../../stdlib/json/members/serializer-options.js';
import type { Token } from '../../../stdlib/tasks/cancellation.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import { defineClass, defineExtensions } from '../../../types/define.js';
import { ByteContent, ContentType, type HttpContent } from './contents.js';
import { type Address, ADDRESS_TYPES, awaitable } from './exchange.js';
import type { HttpClient } from './http-client.js';

const namespace = 'System.Net.Http.Json';
const OPTIONS = 'JsonSerializerOptions? options = null';
const TOKEN = 'CancellationToken cancellationToken = default';

type Options = SerializerOptions | null;

class JsonContent extends ByteContent {}

const optionsOf = (given: Options): JsonOptions => useOptions(given ?? webOptions());

function contentOf(value: Value, options: Options, site: CallSite): JsonContent {
  const json = toJson(value, site.typeArgument('T'), site.registry, optionsOf(options));
  return new JsonContent(UTF8.encode(json), 'application/json; charset=utf-8');
}

function valueIn({ text }: HttpContent, options: Options, site: CallSite): Value {
  return fromJson(text, site.typeArgument('T'), site.registry, optionsOf(options));
}

function addressMembers(type: string): MemberDeclaration[] {
  const start = `this HttpClient client, ${type}? requestUri`;
  return [
    method(
      `static Task<T> GetFromJsonAsync<T>(${start}, ${OPTIONS}, ${TOKEN})`,
      'Fetches JSON, and makes a value of it. Throws an `HttpRequestException` unless that succeeds.',
      perSite((site) =>
        awaitable((client: HttpClient, address: Address, options: Options, token: Token) =>
          client.download(address, token).map((content) => valueIn(content, options, site)),
        ),
      ),
    ),
    ...['Post', 'Put', 'Patch'].map((name) =>
      method(
        `static Task<HttpResponseMessage> ${name}AsJsonAsync<T>(${start}, T value, ${OPTIONS}, ${TOKEN})`,
        `Sends a value as JSON in a \`${name.toUpperCase()}\`.`,
        perSite((site) =>
          awaitable((client: HttpClient, address: Address, value: Value, options: Options, token: Token) =>
            client.ask(name.toUpperCase(), address, contentOf(value, options, site), token),
          ),
        ),
      ),
    ),
  ];
}

export const JSON_CONTENT_TYPES = [
  defineClass('JsonContent', {
    doc: 'A body of JSON.',
    namespace,
    instanceOf: JsonContent,
    supertypes: () => [ContentType],
    members: () => [
      method(
        `static JsonContent Create<T>(T inputValue, ${OPTIONS})`,
        'One with a value, whose names start with a small letter.',
        perSite((site) => (value: Value, options: Options) => contentOf(value, options, site)),
      ),
    ],
  }),
  defineExtensions('HttpClientJsonExtensions', {
    doc: 'Sends and reads JSON, with `JsonSerializerOptions.Web` unless it is given others.',
    namespace,
    members: () => [
      ...ADDRESS_TYPES.flatMap(addressMembers),
      method(
        `static Task<T> ReadFromJsonAsync<T>(this HttpContent content, ${OPTIONS}, ${TOKEN})`,
        'Makes a value of the JSON in a body.',
        perSite((site) => (content: HttpContent, options: Options) => endedTask(() => valueIn(content, options, site))),
      ),
    ],
  }),
];
