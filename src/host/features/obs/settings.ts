import type { Rule } from '../../base/settings/setting.js';

const USUAL_PORT = 4455;
const ADDRESS = /^(?:(wss?):\/\/)?([\p{L}\p{N}._-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?\/?$/iu;

export const USUAL_OBS_ADDRESS = `ws://127.0.0.1:${USUAL_PORT}`;

function addressOf(value: unknown): string | undefined {
  const [, scheme = 'ws', host, port = USUAL_PORT] = (typeof value === 'string' && ADDRESS.exec(value.trim())) || [];
  const address = `${scheme.toLowerCase()}://${host}:${port}`;
  // A URL would take a port on its own, like "4455", for a computer's number.
  return host && !/^\d+$/.test(host) && URL.canParse(address) ? address : undefined;
}

/** For showing a line of tas.toml that does not parse. Every character keeps its place. */
export function withoutPassword(toml: string): string {
  return toml.replace(/(?<=password\b).+/gi, (rest) => rest.replace(/[^\s='"]/g, '*'));
}

export const OBS_RULES = {
  // The address in OBS's QR code ends in the password.
  address: { wanted: 'an address in quotes, like "127.0.0.1:4455"', isSecret: true, read: addressOf },
  password: {
    wanted: "OBS's server password, in single quotes",
    isSecret: true,
    read: (value) => (typeof value === 'string' ? value : undefined),
  },
} satisfies Record<string, Rule>;
