import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Text } from '../../../runtime/value.js';
import { gather } from '../../../stdlib/containers/container.js';
import type { Pair } from '../../../stdlib/containers/dictionary.js';
import { joined } from '../../../stdlib/web/name-values.js';
import type { Type } from '../../../types/type.js';
import { HEADER_NAME } from './checked-request.js';
import { checkedText, HeaderValue } from './header-values.js';

type Item = string | HeaderValue;

interface Header {
  readonly name: string;
  items: Item[];
}

/** Those that describe a body, and so belong to `Content.Headers`. */
export const isContentHeader = (name: string): boolean =>
  /^(?:content-(?:type|length|disposition|encoding|language|location|md5|range)|allow|expires|last-modified)$/i.test(
    name,
  );

const hasOneValue = (name: string): boolean => /^(?:authorization|content-type|host|referer)$/i.test(name);

function keyOf(name: string): string {
  meter.tick(1 + (name.length >> 4));
  return name.toLowerCase();
}

/** The headers of `HttpClient` and its family. */
export class HttpHeaders {
  readonly #headers = new Map<string, Header>();

  constructor(pairs: Iterable<readonly [string, Item]> = []) {
    for (const [name, item] of pairs) this.append(name, item);
  }

  /** As they are sent: the values of one name are joined. */
  get pairs(): [name: string, value: string][] {
    return gather(this.#headers.values()).map(({ name }) => [name, this.textOf(name) ?? '']);
  }

  /** Whether a header of this name belongs here. */
  takes(name: string): boolean {
    return !isContentHeader(name);
  }

  itemsOf(name: string): Item[] {
    return this.#headers.get(keyOf(name))?.items ?? [];
  }

  textOf(name: string): Text {
    return joined(this.itemsOf(name).map(String), keyOf(name) === 'user-agent' ? ' ' : ', ');
  }

  append(name: string, item: Item): void {
    meter.allocateItems(this.#headers.size + 1, 1, 128);
    const header = this.#headers.get(keyOf(name)) ?? { name, items: [] };
    header.items.push(item);
    this.#headers.set(keyOf(name), header);
  }

  /** With .NET's checks. */
  add(name: string, value: Text): void {
    if (!HEADER_NAME.test(name)) fail('FormatException', `The header name '${name}' has an invalid format.`);
    if (!this.takes(name)) {
      const hint = 'A header like Content-Type belongs to the content: `content.Headers`. The others do not.';
      fail('InvalidOperationException', `Misused header name, '${name}'.`, hint);
    }
    if (hasOneValue(name) && this.itemsOf(name).length > 0) {
      const message = `Cannot add value because header '${name}' does not support multiple values.`;
      fail('FormatException', message, 'Call `Remove` or `Clear` first.');
    }
    this.append(name, checkedText(value ?? ''));
  }

  /** Null takes the header out. */
  set(name: string, item: Item | null): void {
    const header = this.#headers.get(keyOf(name));
    if (item === null) this.remove(name);
    else if (header) header.items = [item];
    else this.append(name, item);
  }

  /** The header's own object, so that a change to that changes the header. */
  objectOf(name: string, type: Type, index = 0): HeaderValue | null {
    const items = this.itemsOf(name);
    const item = items.at(index) ?? null;
    return typeof item === 'string' ? (items[index] = new HeaderValue(type, item)) : item;
  }

  remove(name: string): boolean {
    return this.#headers.delete(keyOf(name));
  }

  clear(): void {
    this.#headers.clear();
  }

  [Symbol.iterator](): Iterator<Pair> {
    return gather(this.#headers.values())
      .map(({ name, items }): Pair => [name, gather(items).map(String)])
      .values();
  }

  toString(): string {
    const lines = this.pairs.map(([name, value]) => `${name}: ${value}\n`);
    return joined(lines, '') ?? '';
  }
}

export class RequestHeaders extends HttpHeaders {}

export class ResponseHeaders extends HttpHeaders {}

export class ContentHeaders extends HttpHeaders {
  /** Set by the content that has them. */
  measure: () => number = () => 0;

  override takes(name: string): boolean {
    return !/^(?:accept|authorization|user-agent|host|referer)$/i.test(name);
  }
}
