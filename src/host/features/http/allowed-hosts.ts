import { BotState, type Surroundings } from '../../core/runs/surroundings.js';
import { SERVER_SETTINGS } from '../../core/server/settings.js';
import { ClosedAddresses } from './closed-addresses.js';
import { ALLOWED_HOSTS } from './settings.js';

const DEFAULT_PORTS: Readonly<Record<string, number>> = { 'http:': 80, 'https:': 443 };
/** Loopback and "any" addresses, as a URL spells them. */
const THIS_COMPUTER = /^(?:localhost|(?:127|0)(?:\.\d+){3}|\[::1?\]|\[::ffff:(?:7f[\da-f]{2}|0):[\da-f]+\])$/;
const LINK_LOCAL = /^(?:169\.254\.|\[fe[89ab][\da-f]:|\[::ffff:a9fe:)/;

type Whereabouts = Pick<Surroundings, 'settings'> & Partial<Surroundings>;

const portOf = ({ port, protocol }: URL): number => Number(port || DEFAULT_PORTS[protocol]);

export const isThisComputer = ({ hostname }: Pick<URL, 'hostname'>): boolean =>
  THIS_COMPUTER.test(hostname) || /(?:^|\.)localhost\.?$/.test(hostname);

const isSameComputer = (one: Pick<URL, 'hostname'>, other: URL): boolean =>
  one.hostname === other.hostname || (isThisComputer(one) && isThisComputer(other));

/** A refusal that no setting ends. */
function lastingRefusalOf(url: URL, { settings, serverPort, stateOf }: Whereabouts): string | undefined {
  const { protocol, host } = url;
  if (!(protocol in DEFAULT_PORTS)) return `Scripts can use http: and https: addresses only, not ${protocol}`;
  const port = portOf(url);
  const isOwnServer = isThisComputer(url) && [SERVER_SETTINGS.of(settings).port, serverPort?.()].includes(port);
  const closed = stateOf?.(ClosedAddresses)
    .sources.map((source) => source())
    .find((address) => address?.port === port && isSameComputer({ hostname: address.host }, url));
  const what = isOwnServer ? "the bot's own server" : closed?.what;
  return what && `${host} is ${what}, which no entry in \`hosts\` under [allow] opens to scripts.`;
}

/** Why a script may not ask this address, if it may not. */
export function refusalOf(url: URL, whereabouts: Whereabouts): string | undefined {
  const lasting = lastingRefusalOf(url, whereabouts);
  if (lasting) return lasting;
  const { hostname, host } = url;
  const { hosts } = ALLOWED_HOSTS.of(whereabouts.settings);
  if (hosts.includes(host) || hosts.includes(`${hostname}:${portOf(url)}`)) return undefined;
  const ways = `press "Allow" in the studio's log, or add "${host}" to \`hosts\` under [allow] in tas.toml`;
  return `Scripts may not reach ${host}. To let them, ${ways}.`;
}

/** Keeps scripts to the allowed hosts. */
export class HostGuard extends BotState {
  /** Hears of each refusal that an entry in `hosts` would end, whatever the script then makes of it. */
  onWanted?: (url: URL, script: string) => void;

  /** Why the script may not ask this address, if it may not. */
  refuse(url: URL, script: string): string | undefined {
    const refusal = refusalOf(url, this.surroundings);
    if (!refusal) return undefined;
    const fitsTheList = ALLOWED_HOSTS.fields.hosts.read([url.host]) !== undefined;
    if (fitsTheList && !lastingRefusalOf(url, this.surroundings)) this.onWanted?.(url, script);
    return refusal;
  }
}

/** Whoever owns an allowed name decides where it leads, and must not lead it back into this computer. */
export function refusalOfLookup(name: string, address: string): string | undefined {
  const { hostname } = new URL(`http://${address.includes(':') ? `[${address.split('%')[0]}]` : address}`);
  if (name === 'localhost' || !(THIS_COMPUTER.test(hostname) || LINK_LOCAL.test(hostname))) return undefined;
  return `${name} leads to the local address ${hostname}. Use that, and add it to \`hosts\` under [allow] in tas.toml.`;
}
