// Settings that scripts for .NET set out of habit, and that the bot has no use for.
import type { Value } from '../../../runtime/value.js';
import { type MemberDeclaration, property } from '../../../types/declare.js';
import { defineEnum, defineInterface, defineStatic } from '../../../types/define.js';

const namespace = 'System.Net';

/** It can be set, and always reads the same. */
export function idleSetting(signature: string, reason: string, value: Value): MemberDeclaration {
  return property(
    signature,
    `Makes no difference, since ${reason}.`,
    () => value,
    () => {},
  );
}

const NO_LOGIN = "requests never carry the computer's login";

export const idleLoginSettings = (): MemberDeclaration[] => [
  idleSetting('ICredentials Credentials', NO_LOGIN, null),
  idleSetting('bool UseDefaultCredentials', NO_LOGIN, false),
  idleSetting('IWebProxy Proxy', 'requests use no proxy', null),
];

export const CONNECTION_TYPES = [
  defineStatic('ServicePointManager', {
    doc: 'Settings for connections, none of which is needed.',
    namespace,
    members: () => [
      idleSetting('static SecurityProtocolType SecurityProtocol', 'TLS 1.2 or later is always used', 0),
      idleSetting('static bool Expect100Continue', 'a body is always sent at once', false),
      idleSetting('static int DefaultConnectionLimit', 'eight requests always go at a time', 8),
    ],
  }),
  defineEnum(
    'SecurityProtocolType',
    { SystemDefault: 0, Ssl3: 48, Tls: 192, Tls11: 768, Tls12: 3072, Tls13: 12288 },
    { doc: 'Versions of TLS.', namespace, isFlags: true },
  ),
  defineEnum(
    'DecompressionMethods',
    { None: 0, GZip: 1, Deflate: 2, Brotli: 4, All: -1 },
    { doc: 'Ways in which an answer is packed.', namespace, isFlags: true },
  ),
  defineInterface('ICredentials', { doc: 'A login of the computer. Scripts have none.', namespace }),
  defineInterface('IWebProxy', { doc: 'A proxy. Scripts have none.', namespace }),
  defineStatic('CredentialCache', {
    doc: 'The logins of the computer. Scripts have none.',
    namespace,
    members: () => [property('static ICredentials DefaultCredentials', 'Always null.', () => null)],
  }),
];
