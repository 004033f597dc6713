import { UserError } from '../../../base/user-error.js';

/** twurple's own switch, which sends its HTTP calls and its EventSub socket to this port on localhost. */
const MOCK_PORT_VARIABLE = 'TWURPLE_MOCK_API_PORT';

/** How long Twitch gets to answer one HTTP request. */
export const ANSWER_MS = 15_000;

/** The port of the stand-in for Twitch on this computer, if there is one. */
export function standInPort(): string | undefined {
  const port = process.env[MOCK_PORT_VARIABLE];
  if (!port) return undefined;
  // twurple pastes the value into a URL, where anything but digits could name another host.
  if (!/^[1-9]\d{0,4}$/.test(port) || Number(port) > 65_535) {
    throw new UserError(`${MOCK_PORT_VARIABLE} must be the number of a port on this computer.`);
  }
  return port;
}

export function chatAddress(): { readonly hostName?: string; readonly ssl?: boolean } {
  const port = standInPort();
  // The chat client has no port option. The `:80` that it appends lands in the query.
  return port ? { hostName: `127.0.0.1:${port}/irc?port=`, ssl: false } : {};
}

export function oauthAddress(path: string): string {
  const port = standInPort();
  return port ? `http://127.0.0.1:${port}/auth/${path}` : `https://id.twitch.tv/oauth2/${path}`;
}

export function helixAddress(path: string): string {
  const port = standInPort();
  return port ? `http://127.0.0.1:${port}/mock/${path}` : `https://api.twitch.tv/helix/${path}`;
}
