// What a script would reach, as far as its text tells. The limits in a run do not rest on this.
import type { TreeNode } from '../../../../checker/tree/parts.js';
import type { Script } from '../../../../engine/script.js';
import type { Settings } from '../../../core/runs/limits.js';
import { refusalOf } from '../../http/allowed-hosts.js';
import { lackOf } from './no-counterpart.js';
import { nodesOf } from './nodes.js';
import { type Purpose, PURPOSES, purposesOf } from './purposes.js';
import { mayUseToken } from './token-rules.js';

/** A host, a path or a program that stands in the script's text. */
export interface Named {
  readonly name: string;
  /** Absent where that is not told before a run. */
  readonly isAllowed?: boolean;
}

export interface Reach extends Omit<Named, 'name'> {
  readonly what: Purpose;
  readonly names: readonly Named[];
}

const ADDRESS = /^\s*https?:\/\/[\p{L}\p{N}._:[\]-]+(?=[/?#]|$)/iu;
export const DRIVE_PATH = /^[a-z]:[\\/]/i;

const constantText = (node: TreeNode | undefined): string | undefined =>
  node?.kind === 'constant' && typeof node.value === 'string' ? node.value : undefined;

function hostsIn(texts: readonly string[], settings: Settings): Named[] {
  const addresses = texts.flatMap((text) => ADDRESS.exec(text)?.[0] ?? []).filter((one) => URL.canParse(one));
  const hosts = addresses.map((address): [string, Named] => {
    const url = new URL(address);
    return [url.host, { name: url.host, isAllowed: refusalOf(url, { settings }) === undefined }];
  });
  return [...new Map(hosts).values()];
}

/** `name` is the script's, relative to the scripts folder. */
export function reachOf(script: Script, name: string, settings: Settings): Reach[] {
  /** With the texts that are the first arguments of its uses. */
  const found = new Map<Purpose, Set<string>>();
  const texts: string[] = [];
  for (const node of nodesOf(script)) {
    const text = constantText(node);
    if (text !== undefined) texts.push(text);
    if (node.kind !== 'call' && node.kind !== 'accessor') continue;
    const method = node.kind === 'call' ? node.method : node.property.getter;
    if (!method.native || lackOf(method)) continue;
    const first = constantText(node.arguments[0]);
    for (const purpose of purposesOf(node.receiverType, method)) {
      const names = found.get(purpose) ?? new Set();
      found.set(
        purpose,
        first && (purpose === 'programs' || /^(?:path|file)/.test(method.parameters[0].name))
          ? names.add(first)
          : names,
      );
    }
  }

  const named = (names: Iterable<string>): Named[] => [...new Set(names)].map((one) => ({ name: one }));
  return PURPOSES.flatMap((what): Reach[] => {
    const names = found.get(what);
    if (!names) return [];
    if (what === 'the Twitch token') return [{ what, names: [], isAllowed: mayUseToken(name, settings) }];
    if (what === 'the web') return [{ what, names: hostsIn(texts, settings) }];
    if (what === 'files') return [{ what, names: named([...names, ...texts.filter((text) => DRIVE_PATH.test(text))]) }];
    return [{ what, names: what === 'programs' ? named(names) : [] }];
  });
}

/** Like `the web (not allowed: example.com), chat`. It holds the script's text as it came. */
export function describeReach(all: readonly Reach[]): string {
  const listed = (names: readonly Named[]): string => names.map(({ name }) => name).join(', ');
  const described = all.map(({ what, names, isAllowed }) => {
    const [refused, others] = [true, false].map((isRefused) =>
      names.filter((one) => (one.isAllowed === false) === isRefused),
    );
    const details = [
      listed(others),
      refused.length > 0 && `not allowed: ${listed(refused)}`,
      isAllowed === false && 'not allowed',
    ];
    return details.some(Boolean) ? `${what} (${details.filter(Boolean).join('; ')})` : what;
  });
  return described.join(', ');
}
