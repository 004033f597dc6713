// Web addresses as .NET reads them on Windows, which differs from a browser in what it escapes and what it refuses.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { escapesOf, replaceEach, unescapeData } from './escapes.js';

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is;
const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[\w\xA1-\uFFFF][\w.\xA1-\uFFFF-]*|)(?::([^:]*))?$/i;
const DRIVE = /^[a-z]:[\\/]/i;
const DEFAULT_PORTS = new Map([
  ['http', 80],
  ['https', 443],
  ['ws', 80],
  ['wss', 443],
  ['ftp', 21],
  ['mailto', 25],
]);

const NO_FORMAT = 'The format of the URI could not be determined.';
const BAD_HOST = 'The hostname could not be parsed.';

/** Each is escaped. The query has its `?`, and the fragment its `#`. */
export interface UriParts {
  readonly scheme: string;
  /** What stands between the scheme and the host: `://`, or `:` as in `mailto:`. */
  readonly delimiter: string;
  readonly userInfo: string;
  readonly host: string;
  /** -1 where there is none. */
  readonly port: number;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

export const defaultPortOf = (scheme: string): number => DEFAULT_PORTS.get(scheme) ?? -1;

export function authorityOf({ scheme, host, port }: UriParts): string {
  return port === defaultPortOf(scheme) ? host : `${host}:${port}`;
}

/** Up to the path. */
export function originOf(parts: UriParts): string {
  return parts.scheme + parts.delimiter + (parts.userInfo && `${parts.userInfo}@`) + authorityOf(parts);
}

export function wholeOf(parts: UriParts): string {
  const whole = originOf(parts) + parts.path + parts.query + parts.fragment;
  meter.allocateString(whole.length);
  return whole;
}

/** Escapes what no address may hold. A `%` that starts an escape stays. */
export function escapeAddress(text: string): string {
  return replaceEach(text, /%(?![\da-f]{2})|[^\w%.~!#$&'()*+,/:;=?@[\]-]/giu, escapesOf);
}

const normalized = (text: string): string => unescapeData(escapeAddress(text), /[^\w.~-]/);

function withoutDots(path: string): string {
  meter.allocate(16 * path.length);
  const names = path.split('/').slice(1);
  const kept: string[] = [];
  for (const name of names) {
    meter.tick();
    if (name === '..') kept.pop();
    else if (name !== '.') kept.push(name);
  }
  if (/^\.\.?$/.test(names.at(-1) ?? '')) kept.push('');
  return `/${kept.join('/')}`;
}

type Authority = Pick<UriParts, 'userInfo' | 'host' | 'port'>;

/** A string says what is wrong. */
function readAuthority(scheme: string, written: string): Authority | string {
  const at = written.indexOf('@');
  const [, host, portText = ''] = HOST_AND_PORT.exec(written.slice(at + 1)) ?? [];
  if (host === undefined || host.includes('..') || (host === '' && DEFAULT_PORTS.has(scheme))) return BAD_HOST;
  if (!/^\d*$/.test(portText) || Number(portText) > 0xffff) return 'Invalid port specified.';
  return {
    userInfo: normalized(written.slice(0, Math.max(at, 0))),
    host: host.toLowerCase(),
    port: portText === '' ? defaultPortOf(scheme) : Number(portText),
  };
}

/** A string says what is wrong. */
function readAbsolute(written: string): UriParts | string {
  meter.tick(written.length >> 2);
  const text = written.trim().replace(/^(?=[a-z]:[\\/])/i, 'file:///');
  if (written === '') return 'The URI is empty.';
  const [, name, authority, rawPath, query = '', fragment = ''] =
    PARTS.exec(text.replace(/^(?:https?|wss?|ftp|file):[^?#]*/i, (start) => start.replaceAll('\\', '/'))) ?? [];
  if (!name) return text.includes(':') && !text.startsWith('/') ? 'The URI scheme is not valid.' : NO_FORMAT;
  const scheme = name.toLowerCase();
  const isMail = scheme === 'mailto';
  if (authority === undefined && DEFAULT_PORTS.has(scheme) && !isMail) return 'The Authority/Host could not be parsed.';
  const server = readAuthority(scheme, isMail ? rawPath : (authority ?? ''));
  if (typeof server === 'string') return server;
  const path = isMail ? '' : normalized(rawPath);
  return {
    ...server,
    scheme,
    delimiter: authority === undefined ? ':' : '://',
    path: authority === undefined ? path : withoutDots(path),
    query: normalized(query),
    fragment: normalized(fragment),
  };
}

export const URI_KINDS = { RelativeOrAbsolute: 0, Absolute: 1, Relative: 2 };

export class Uri {
  /** A relative one has no parts. */
  constructor(
    readonly original: string,
    readonly partsIfAny?: UriParts,
  ) {}

  /** A string says what is wrong. */
  static read(text: string, kind = URI_KINDS.Absolute): Uri | string {
    const parts = readAbsolute(text);
    if (typeof parts !== 'string') {
      if (kind !== URI_KINDS.Relative) return new Uri(text, parts);
      return "A relative URI cannot be created because the 'uriString' parameter represents an absolute URI.";
    }
    return kind === URI_KINDS.Absolute || /^\s*[a-z][a-z\d+.-]*:\/\//i.test(text)
      ? `Invalid URI: ${parts}`
      : new Uri(text);
  }

  static of(text: string, kind?: number): Uri {
    return orFail(Uri.read(text, kind));
  }

  get parts(): UriParts {
    return this.partsIfAny ?? fail('InvalidOperationException', 'This operation is not supported for a relative URI.');
  }

  get absolute(): string {
    return wholeOf(this.parts);
  }

  /** What an address in a page at this one means. A string says what is wrong. */
  resolve(reference: string): Uri | string {
    meter.tick(reference.length >> 2);
    const base = this.parts;
    if (reference === '') return this;
    const [, scheme, authority, path, query, fragment = ''] = PARTS.exec(reference.trim()) ?? [];
    if (scheme !== undefined || DRIVE.test(reference)) return Uri.read(reference);
    if (authority !== undefined) return Uri.read(`${base.scheme}:${reference.trim()}`);
    const folder = /^[\\/]/.test(path) ? '' : base.path.slice(0, base.path.lastIndexOf('/') + 1);
    const place = path === '' ? base.path + (query ?? base.query) : folder + path + (query ?? '');
    return Uri.read(originOf(base) + place + fragment);
  }

  /** For people to read, so only what would change its meaning stays escaped. */
  toString(): string {
    return this.partsIfAny ? unescapeData(this.absolute, /[\p{Cc}%;/?:@&=+$,#[\]!'()*\\]/u) : this.original;
  }
}

export function orFail(uri: Uri | string): Uri {
  if (uri instanceof Uri) return uri;
  return fail(
    'UriFormatException',
    uri,
    'A whole address is like "https://example.com/page". Uri.TryCreate tests one.',
  );
}
