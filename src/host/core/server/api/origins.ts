import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

export const FOREIGN_PAGE =
  'Only programs on this computer and pages of this bot may ask it for anything: the Host or the Origin is foreign.';

export const SAFETY_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "media-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join('; '),
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  // OBS would otherwise keep an old page or sound for good.
  'cache-control': 'no-store',
};

const ownAddresses = (port: number): URL[] => [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`));

/** For a server whose pages the bot's own server on this port may show in a frame. */
export function safetyHeadersFramedBy(port: number): typeof SAFETY_HEADERS {
  const origins = ownAddresses(port)
    .map(({ origin }) => origin)
    .join(' ');
  const policy = SAFETY_HEADERS['content-security-policy'].replace(
    "frame-ancestors 'self'",
    `frame-ancestors ${origins}`,
  );
  return { ...SAFETY_HEADERS, 'content-security-policy': policy };
}

function ownAddressOf({ headers, socket }: IncomingMessage): URL | undefined {
  return ownAddresses(socket.localPort ?? 0).find(({ host }) => host === headers.host?.toLowerCase());
}

/** Whatever page it comes from. */
export const isForOwnHost = (request: IncomingMessage): boolean => ownAddressOf(request) !== undefined;

/** Any web page can send requests to this computer. Those name a foreign Host or a foreign Origin. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const [own, { origin }] = [ownAddressOf(request), request.headers];
  return own !== undefined && (origin === undefined || origin === own.origin);
}
