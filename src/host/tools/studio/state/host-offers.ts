import { BlockList, isIP } from 'node:net';
import type { Bot } from '../../../bot/bot.js';
import { HostGuard, isThisComputer } from '../../../features/http/allowed-hosts.js';
import type { Feed } from './feed.js';
import type { FeedLine, HostOffer } from './messages.js';

/** A script can name hosts without end. */
const MOST_AT_ONCE = 5;
const LOCAL_NAME = /^[^.]+\.?$|\.(?:local|lan|home|internal|localdomain|home\.arpa|fritz\.box)\.?$/;
const LOCAL_NETWORKS = '10.0.0.0/8 100.64.0.0/10 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 fc00::/7 fe80::/10';

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 4 ? 'ipv4' : 'ipv6');

function isOnLocalNetwork({ hostname }: URL): boolean {
  const address = hostname.replace(/^\[|]$/g, '');
  if (!isIP(address)) return LOCAL_NAME.test(hostname);
  const networks = new BlockList();
  for (const [start, bits] of LOCAL_NETWORKS.split(' ').map((network) => network.split('/'))) {
    networks.addSubnet(start, Number(bits), familyOf(start));
  }
  return networks.check(address, familyOf(address));
}

export function offerFor(url: URL): HostOffer {
  const { host } = url;
  if (isThisComputer(url)) return { host, nearby: 'on this computer' };
  return isOnLocalNetwork(url) ? { host, nearby: 'on your local network' } : { host };
}

/** Adds a line to the feed for each host that one of the bot's scripts is refused, with the host as data. */
export function offerRefusedHosts({ surroundings }: Bot, feed: Feed): void {
  const waiting = new Map<string, FeedLine>();
  let last = { keys: '', id: 0 };

  function addWaiting(): void {
    const keys = String([...waiting.keys()]);
    // A timer whose script catches the refusal would fill the log.
    const isRepeat = keys === last.keys && feed.lastId === last.id;
    if (!isRepeat) for (const line of waiting.values()) feed.add(line);
    waiting.clear();
    last = { keys, id: feed.lastId };
  }

  surroundings.stateOf(HostGuard).onWanted = (url, script) => {
    const key = `${url.host} ${script}`;
    if (waiting.has(key) || waiting.size >= MOST_AT_ONCE) return;
    // After the run, so that it stands below the error, if there is one.
    if (waiting.size === 0) queueMicrotask(addWaiting);
    const asker = script === 'repl' ? 'The console' : script;
    waiting.set(key, { kind: 'warning', text: `${asker} asked for ${url.host}.`, offer: offerFor(url) });
  };
}
