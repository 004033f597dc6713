import { UserError } from '../user-error.js';

/** twurple's own switch, which sends its HTTP calls to this port on localhost. */
const MOCK_PORT_VARIABLE = 'TWURPLE_MOCK_API_PORT';

export interface ChatAddress {
  readonly hostName?: string;
  readonly ssl?: boolean;
}

/** Where chat connects: to Twitch, or to the stand-in on this computer that twurple's other calls go to. */
export function chatAddress(): ChatAddress {
  const port = process.env[MOCK_PORT_VARIABLE];
  if (!port) return {};
  // twurple pastes the value into a URL, where anything but digits could name another host.
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new UserError(`${MOCK_PORT_VARIABLE} must be the number of a port on this computer.`);
  }
  // The chat client has no port option. The `:80` that it appends lands in the query.
  return { hostName: `127.0.0.1:${port}/irc?port=`, ssl: false };
}
