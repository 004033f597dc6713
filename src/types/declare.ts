// How a type's members are declared: each once, as a C# signature, one line of doc and the implementation.
//
//   method('bool Remove(T item)', 'Removes the first match.', (list: List, item: Value) => …)
//
// - An implementation takes the receiver (unless it is static), then every argument. Optional ones are filled in,
//   `params` ones come as an array, and `ref` and `out` ones as a Ref.
// - The receiver is never null. Nor is an argument of a class type, unless the signature marks it: `string? text`.
// - Where scripts can derive from the type, `virtual` lets them override a member. All of an interface's members are theirs
//   to implement, except `sealed` ones, which serve their classes as they are.
// - A signature can name any registered type. It is parsed when a script first uses that member's name.
import type { Location } from '../diagnostics/source-file.js';
import type { Value } from '../runtime/value.js';
import type { Waiting } from '../runtime/waiting/fiber.js';
import type { Registry } from './registry.js';
import type { Type } from './type.js';

export type Implementation = (...args: never[]) => unknown;

/** What is known about one use of a member, before it runs. No type here has a type parameter left in it. */
export interface CallSite {
  /** What a type parameter of the member or of its type stands for. */
  typeArgument(name: string): Type;
  /** The receiver's type as the script sees it, or the type before the dot of a static member. */
  readonly receiverType: Type;
  readonly returnType: Type;
  readonly isResultUsed: boolean;
  /** Whether it is written `base.…`, and so must pass over the script's override. */
  readonly isDirect?: boolean;
  readonly registry: Registry;
  /** Absent where no script names the member, as when JSON is read. */
  readonly location?: Location;
}

export interface Specialized {
  readonly forSite: (site: CallSite) => Implementation;
  /** Whether the implementation is a generator, which suspends its callers by yielding waits. */
  readonly isBlocking?: boolean;
}

export type Body = Implementation | Specialized;

export interface MemberDeclaration {
  readonly kind: 'method' | 'constructor' | 'property' | 'indexer' | 'constant';
  readonly signature: string;
  readonly doc: string;
  readonly run?: Body;
  readonly set?: Body;
  readonly value?: Value;
}

/** Builds an implementation once for each place that uses the member, for those that depend on types. */
export function perSite(forSite: (site: CallSite) => Implementation): Specialized {
  return { forSite };
}

/** For a member that makes its callers wait, as `Thread.Sleep` does. */
export function blocking(run: (...args: never[]) => Waiting): Specialized {
  return { forSite: () => run, isBlocking: true };
}

/**
 * `int IndexOf(T item, int start = 0)`, `static T Pick<T>(params T[] items)`,
 * an extension `static int Count<T>(this IEnumerable<T> source)` (under `defineExtensions`),
 * an operator `static TimeSpan operator -(DateTime a, DateTime b)`,
 * a conversion `static implicit operator DateTimeOffset(DateTime time)`,
 * or `void Deconstruct(out TKey key, out TValue value)`.
 */
export function method(signature: string, doc: string, run: Body): MemberDeclaration {
  return { kind: 'method', signature, doc, run };
}

/** `(int size, bool autoRefill = false)`. */
export function construct(parameters: string, doc: string, run: Body): MemberDeclaration {
  return { kind: 'constructor', signature: parameters, doc, run };
}

/** `int Count` or `static DateTime Now`. The setter takes the receiver, then the value. */
export function property(signature: string, doc: string, get: Body, set?: Body): MemberDeclaration {
  return { kind: 'property', signature, doc, run: get, set };
}

/** `T this[int index]`. The setter takes the receiver, the indexes, then the value. */
export function indexer(signature: string, doc: string, get: Body, set?: Body): MemberDeclaration {
  return { kind: 'indexer', signature, doc, run: get, set };
}

/** `int MaxValue`: a static value that is known before a run. */
export function constant(signature: string, doc: string, value: Value): MemberDeclaration {
  return { kind: 'constant', signature, doc, value };
}
