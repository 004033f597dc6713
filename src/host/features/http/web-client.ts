import type { Text, Value } from '../../../runtime/value.js';
import { packed, unpacked } from '../../../stdlib/bytes/byte-arrays.js';
import { type Encoding, UNMARKED_UTF8, UTF8 } from '../../../stdlib/bytes/encoding.js';
import { escapeFormInSmall } from '../../../stdlib/web/escapes.js';
import { joined, NameValues, queryOf } from '../../../stdlib/web/name-values.js';
import { orFail, Uri, URI_KINDS, wholeOf } from '../../../stdlib/web/uri.js';
import { construct, type MemberDeclaration, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { type Disposable, DisposableType } from '../../../types/disposable.js';
import { FORM_TYPE, streamOf } from './contents.js';
import { type Address, ADDRESS_TYPES, bothForms, type Exchange, uriOf, USUAL_TIMEOUT_MS } from './exchange.js';
import { idleLoginSettings } from './idle-settings.js';
import type { HttpResponse } from './response.js';
import { WebHeaders } from './web-headers.js';
import { webExchange } from './web-response.js';

/** As in .NET, these hold for one request, and must be set again for the next. */
const FLEETING_HEADERS = ['Accept', 'Connection', 'Content-Type', 'Expect', 'Referer', 'User-Agent', 'Host'];

export class WebClient implements Disposable {
  headers = new WebHeaders();
  query = new NameValues();
  encoding: Encoding = UNMARKED_UTF8;
  baseAddress = '';
  responseHeaders: WebHeaders | null = null;

  /** Gives the answer, which is a success. */
  ask(address: Address, verb: Text = 'GET', bytes?: Uint8Array): Exchange<HttpResponse> {
    const [uri, { pairs }] = [this.#uriOf(address), this.headers];
    for (const name of FLEETING_HEADERS) this.headers.remove(name);
    this.responseHeaders = null;
    const outgoing = { method: verb ?? 'POST', uri, headers: pairs, bytes, milliseconds: USUAL_TIMEOUT_MS };
    return webExchange(outgoing).map(({ answer, headers }) => {
      this.responseHeaders = headers;
      return answer;
    });
  }

  /** As in .NET, it works after this too. */
  dispose(): void {}

  #uriOf(address: Address): Uri {
    const given = uriOf(address, this.baseAddress === '' ? URI_KINDS.Absolute : URI_KINDS.RelativeOrAbsolute);
    const uri = given.partsIfAny ? given : orFail(Uri.of(this.baseAddress).resolve(given.original));
    if (this.query.count === 0) return uri;
    return Uri.of(wholeOf({ ...uri.parts, query: `?${queryOf(this.query, String)}` }));
  }
}

const textOf = ({ body }: HttpResponse): string => body;
const bytesIn = ({ bytes }: HttpResponse): number[] => unpacked(bytes);

/** `WebClient` names the forms to await `…TaskAsync`. */
export const clientForms = (
  signature: string,
  doc: string,
  start: (client: WebClient, ...args: never[]) => Exchange,
): MemberDeclaration[] =>
  bothForms(signature, `${doc} Throws a \`WebException\` unless that succeeds.`, 'TaskAsync', start);

interface Upload<Data> {
  /** Its result and its name. */
  readonly head: string;
  readonly data: string;
  readonly doc: string;
  bytesOf(data: Data, client: WebClient): Uint8Array;
  read(answer: HttpResponse): Value;
}

function uploadMembers<Data>(address: string, { head, data, doc, bytesOf, read }: Upload<Data>): MemberDeclaration[] {
  const start = (client: WebClient, at: Address, verb: Text, sent: Data): Exchange =>
    client.ask(at, verb, bytesOf(sent, client)).map(read);
  return [
    ...clientForms(`${head}(${address}, ${data} data)`, `Posts ${doc}.`, (client, at: Address, sent: Data) =>
      start(client, at, null, sent),
    ),
    ...clientForms(`${head}(${address}, string? method, ${data} data)`, `Sends ${doc}.`, start),
  ];
}

function formOf(fields: NameValues, { headers }: WebClient): Uint8Array {
  headers.set('Content-Type', FORM_TYPE);
  const pairs = fields.entries.map(
    ({ name }) => `${escapeFormInSmall(name ?? '')}=${escapeFormInSmall(fields.get(name) ?? '')}`,
  );
  return UTF8.encode(joined(pairs, '&') ?? '');
}

function addressMembers(type: string): MemberDeclaration[] {
  const address = `${type} address`;
  const download = (head: string, doc: string, read: (answer: HttpResponse) => Value): MemberDeclaration[] =>
    clientForms(`${head}(${address})`, doc, (client, at: Address) => client.ask(at).map(read));
  return [
    ...download('string DownloadString', 'Fetches text.', textOf),
    ...download('byte[] DownloadData', 'Fetches bytes.', bytesIn),
    ...download('Stream OpenRead', 'Fetches bytes, as a stream.', ({ bytes }) => streamOf(bytes)),
    ...uploadMembers(address, {
      head: 'string UploadString',
      data: 'string',
      doc: "text, and gives the answer's",
      bytesOf: (text: string, { encoding }) => encoding.encode(text),
      read: textOf,
    }),
    ...uploadMembers(address, {
      head: 'byte[] UploadData',
      data: 'byte[]',
      doc: "bytes, and gives the answer's",
      bytesOf: (bytes: number[]) => packed(bytes),
      read: bytesIn,
    }),
    ...uploadMembers(address, {
      head: 'byte[] UploadValues',
      data: 'NameValueCollection',
      doc: "a form, and gives the answer's bytes",
      bytesOf: formOf,
      read: bytesIn,
    }),
  ];
}

/** A property that null sets back to a fresh value. */
function setting<Name extends keyof WebClient>(signature: string, doc: string, name: Name): MemberDeclaration {
  return property(
    signature,
    doc,
    (client: WebClient) => client[name],
    (client: WebClient, value: WebClient[Name] | null) => void (client[name] = value ?? new WebClient()[name]),
  );
}

export const WebClientType = defineClass('WebClient', {
  doc: 'Sends web requests to the hosts that tas.toml allows, and waits for each answer.',
  namespace: 'System.Net',
  instanceOf: WebClient,
  supertypes: () => [DisposableType],
  members: () => [
    construct('()', 'One without headers.', () => new WebClient()),
    setting(
      'WebHeaderCollection Headers',
      'Its headers. `Content-Type`, `Accept`, `Referer` and `User-Agent` hold for one request.',
      'headers',
    ),
    setting('NameValueCollection QueryString', 'What replaces the query of each address.', 'query'),
    setting('Encoding Encoding', 'How `UploadString` sends text.', 'encoding'),
    setting('string BaseAddress', 'Where an address that is not whole starts.', 'baseAddress'),
    property(
      'WebHeaderCollection ResponseHeaders',
      'The headers of the latest answer, or null.',
      ({ responseHeaders }: WebClient) => responseHeaders,
    ),
    ...ADDRESS_TYPES.flatMap(addressMembers),
    ...idleLoginSettings(),
  ],
});
