import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Text } from '../../runtime/value.js';
import { construct, type MemberDeclaration, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { escapesOf, replaceEach } from './escapes.js';
import { escapeAddress, Uri, URI_KINDS } from './uri.js';

class UriBuilder {
  scheme = 'http';
  userName = '';
  password = '';
  host = 'localhost';
  port = -1;
  path = '/';
  query = '';
  fragment = '';

  static from({ parts: { scheme, userInfo, host, port, path, query, fragment } }: Uri): UriBuilder {
    const [userName] = userInfo.split(':', 1);
    const password = userInfo.slice(userName.length + 1);
    return Object.assign(new UriBuilder(), { scheme, userName, password, host, port, path, query, fragment });
  }

  toString(): string {
    const user = this.userName && `${this.userName}${this.password && `:${this.password}`}@`;
    const server = this.host + (this.port === -1 ? '' : `:${this.port}`);
    const path = this.path.replace(/^\/?/, '/');
    const whole = (this.scheme && `${this.scheme}://`) + user + server + path + this.query + this.fragment;
    meter.allocateString(whole.length);
    return whole;
  }
}

const startingWith = (sign: string) => (text: string) => (text === '' || text.startsWith(sign) ? text : sign + text);
const asWritten = (text: string): string => text;
const asScheme = (text: string): string => text.split(':', 1)[0].toLowerCase();
const asPath = (text: string): string =>
  replaceEach(escapeAddress(text.replaceAll('\\', '/')), /[?#]/g, escapesOf) || '/';

function checkedPort(port: number): number {
  return port >= -1 && port <= 0xffff ? port : failOutOfRange('value');
}

function fromText(text: string): UriBuilder {
  const uri = Uri.of(text, URI_KINDS.RelativeOrAbsolute);
  return UriBuilder.from(uri.partsIfAny ? uri : Uri.of(`http://${text}`));
}

function fromParts(scheme: Text, host: Text, port: number, path: Text, extra: Text): UriBuilder {
  const [query] = (extra ?? '').split('#', 1);
  return Object.assign(new UriBuilder(), {
    scheme: asScheme(scheme ?? ''),
    host: host ?? '',
    port: checkedPort(port),
    path: asPath(path ?? ''),
    query: startingWith('?')(query),
    fragment: (extra ?? '').slice(query.length),
  });
}

/** As in .NET, the builder takes over the address's spelling. */
function builtUri(builder: UriBuilder): Uri {
  const uri = Uri.of(builder.toString());
  Object.assign(builder, UriBuilder.from(uri));
  return uri;
}

type TextPart = Exclude<keyof UriBuilder, 'port' | 'toString'>;

function textPart(name: TextPart, doc: string, tidy: (text: string) => string = asWritten): MemberDeclaration {
  return property(
    `string ${name[0].toUpperCase()}${name.slice(1)}`,
    doc,
    (builder: UriBuilder) => builder[name],
    (builder: UriBuilder, text: Text) => {
      meter.allocateString(text?.length ?? 0);
      builder[name] = tidy(text ?? '');
    },
  );
}

export const UriBuilderType = defineClass('UriBuilder', {
  doc: 'A web address whose parts can be changed.',
  namespace: 'System',
  instanceOf: UriBuilder,
  traits: () => ({ format: (builder: UriBuilder) => builder.toString() }),
  members: () => [
    construct('()', 'One for `http://localhost/`.', () => new UriBuilder()),
    construct('(string uri)', 'One with the parts of an address.', fromText),
    construct('(Uri uri)', 'One with the parts of an address.', UriBuilder.from),
    construct(
      '(string? scheme, string? host, int port = -1, string? path = null, string? extraValue = null)',
      'One with these parts. The last is a query or a fragment.',
      fromParts,
    ),
    textPart('scheme', 'Its start, like `https`.', asScheme),
    textPart('userName', 'The name before an `@`.'),
    textPart('password', 'The password before an `@`.'),
    textPart('host', "The server's name."),
    property(
      'int Port',
      'The port, or -1 for none.',
      ({ port }: UriBuilder) => port,
      (builder: UriBuilder, port: number) => void (builder.port = checkedPort(port)),
    ),
    textPart('path', 'The path, which is escaped when it is set.', asPath),
    textPart('query', 'The query with its `?`, or empty.', startingWith('?')),
    textPart('fragment', 'The end from `#` on, or empty.', startingWith('#')),
    property('Uri Uri', 'The address that the parts make.', builtUri),
  ],
});
