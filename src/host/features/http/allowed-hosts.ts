import type { Surroundings } from '../../core/runs/surroundings.js';
import { SERVER_SETTINGS } from '../../core/server/settings.js';
import { ClosedAddresses } from './closed-addresses.js';
import { ALLOWED_HOSTS } from './settings.js';

const DEFAULT_PORTS: Readonly<Record<string, number>> = { 'http:': 80, 'https:': 443 };
/** Loopback and "any" addresses, as a URL spells them. */
const THIS_COMPUTER = /^(?:localhost|(?:127|0)(?:\.\d+){3}|\[::1?\]|\[::ffff:(?:7f[\da-f]{2}|0):[\da-f]+\])$/;
const LINK_LOCAL = /^(?:169\.254\.|\[fe[89ab][\da-f]:|\[::ffff:a9fe:)/;

const isSameComputer = (one: string, other: string): boolean =>
  one === other || (THIS_COMPUTER.test(one) && THIS_COMPUTER.test(other));

/** Why a script may not ask this address, if it may not. */
export function refusalOf(
  url: URL,
  { settings, serverPort, stateOf }: Pick<Surroundings, 'settings'> & Partial<Surroundings>,
): string | undefined {
  const { protocol, hostname, host } = url;
  if (!(protocol in DEFAULT_PORTS)) return `Scripts can use http: and https: addresses only, not ${protocol}`;
  const port = Number(url.port || DEFAULT_PORTS[protocol]);
  if (THIS_COMPUTER.test(hostname) && (port === SERVER_SETTINGS.of(settings).port || port === serverPort?.())) {
    return `${host} is the bot's own server, which no entry in \`hosts\` under [allow] opens to scripts.`;
  }
  const closed = stateOf?.(ClosedAddresses)
    .sources.map((source) => source())
    .find((address) => address?.port === port && isSameComputer(address.host, hostname));
  if (closed) return `${host} is ${closed.what}, which no entry in \`hosts\` under [allow] opens to scripts.`;
  const { hosts } = ALLOWED_HOSTS.of(settings);
  if (hosts.includes(host) || hosts.includes(`${hostname}:${port}`)) return undefined;
  return `Scripts may not reach ${host}. To let them, add "${host}" to \`hosts\` under [allow] in tas.toml.`;
}

/** Whoever owns an allowed name decides where it leads, and must not lead it back into this computer. */
export function refusalOfLookup(name: string, address: string): string | undefined {
  const { hostname } = new URL(`http://${address.includes(':') ? `[${address.split('%')[0]}]` : address}`);
  if (name === 'localhost' || !(THIS_COMPUTER.test(hostname) || LINK_LOCAL.test(hostname))) return undefined;
  return `${name} leads to the local address ${hostname}. Use that, and add it to \`hosts\` under [allow] in tas.toml.`;
}
