// What works on several tokens at once.
import { fail, failNull } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { indexer, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { deferred } from '../linq/sequence.js';
import { valueOfToken } from './token-casts.js';
import { childByKey } from './token-members.js';
import { JTokenType } from './token-types.js';
import { isToken, type Token, ValueToken } from './tokens.js';

type Tokens = Iterable<Token>;

/** The values under a key in each token or, without a key, each value and the children of each container. */
function* eachToken(source: Tokens): Tokens {
  for (const token of source) {
    meter.tick();
    yield token ?? failNull('One of the tokens is null.');
  }
}

function valuesOf(source: Tokens, key: Value, type: Type): Items {
  return deferred(function* () {
    for (const token of eachToken(source)) {
      const found = key === null ? (token instanceof ValueToken ? [token] : token) : [childByKey(token, key)];
      for (const one of found) if (one) yield valueOfToken(one, type);
    }
  });
}

function childrenOf(source: Tokens): Items {
  return deferred(function* () {
    for (const token of eachToken(source)) yield* token;
  });
}

export function jEnumerableMembers(): MemberDeclaration[] {
  return [
    indexer(
      'IJEnumerable<JToken> this[object key]',
      'The value under this name in each.',
      (source: Tokens, key: Value) => valuesOf(source, key, JTokenType),
    ),
  ];
}

export function tokenExtensions(): MemberDeclaration[] {
  const valuesDoc = 'The value under a name in each token or, without a name, the values in each.';
  return [
    method(
      'static U Value<U>(this IEnumerable<JToken> value)',
      'The text, number or truth value that a token holds, as the given type.',
      perSite(
        ({ returnType }) =>
          (source: Tokens) =>
            isToken(source)
              ? valueOfToken(source, returnType)
              : fail('ArgumentException', 'Source value must be a JToken.'),
      ),
    ),
    method(
      'static IJEnumerable<JToken> Values(this IEnumerable<JToken> source, object? key = null)',
      valuesDoc,
      (source: Tokens, key: Value) => valuesOf(source, key, JTokenType),
    ),
    method(
      'static IEnumerable<U> Values<U>(this IEnumerable<JToken> source, object? key = null)',
      valuesDoc,
      perSite((site) => (source: Tokens, key: Value) => valuesOf(source, key, site.typeArgument('U'))),
    ),
    method(
      'static IJEnumerable<JToken> Children(this IEnumerable<JToken> source)',
      'The children of each token.',
      childrenOf,
    ),
    method(
      'static IJEnumerable<JProperty> Properties(this IEnumerable<JObject> source)',
      'The properties of each object.',
      childrenOf,
    ),
  ];
}
