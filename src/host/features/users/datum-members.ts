import { ScriptException } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { fromJson, toJson } from '../../../stdlib/json/codec.js';
import { defaultOf } from '../../../types/behavior.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../../types/declare.js';
import type { DataTable } from '../../core/store/data-table.js';

/** What one visit to the database counts as, against the time limit. */
export const STEPS_A_QUERY = 200;

/** Where a receiver's data is. */
export interface Shelf {
  readonly table: DataTable;
  readonly owner?: string;
}

function decode(key: string, json: string, site: CallSite): Value {
  const type = site.typeArgument('T');
  meter.allocateString(json.length);
  try {
    return fromJson(json, type, site.registry);
  } catch (thrown) {
    if (thrown instanceof ScriptException && thrown.typeName === 'JsonException') {
      thrown.hint = `What is stored under "${key}" is no \`${type}\`. Read it as the type it was stored as.`;
    }
    throw thrown;
  }
}

/** `GetDatum` and its kin, or the like for another `noun`. `whose` ends their doc lines. */
export function datumMembers<Receiver>(
  noun: string,
  whose: string,
  locate: (receiver: Receiver) => Shelf,
): MemberDeclaration[] {
  const shelfOf = (receiver: Receiver, key: string): Shelf => {
    meter.tick(STEPS_A_QUERY + (key.length >> 4));
    return locate(receiver);
  };
  return [
    method(
      `bool Has${noun}(string key)`,
      `Whether anything is stored under this key ${whose}.`,
      (receiver: Receiver, key: string) => {
        const { table, owner } = shelfOf(receiver, key);
        return table.has(key, owner);
      },
    ),
    method(
      `T Get${noun}<T>(string key)`,
      `A copy of what is stored under this key ${whose}; if nothing is, 0, false or null.`,
      perSite((site) => (receiver: Receiver, key: string) => {
        const { table, owner } = shelfOf(receiver, key);
        const json = table.get(key, owner);
        return json === undefined ? defaultOf(site.typeArgument('T')) : decode(key, json, site);
      }),
    ),
    method(
      `void Set${noun}<T>(string key, T value)`,
      `Stores a copy of a value under this key ${whose}. It is still there after a restart.`,
      perSite((site) => (receiver: Receiver, key: string, value: Value) => {
        const { table, owner } = shelfOf(receiver, key);
        const json = toJson(value, site.typeArgument('T'), site.registry);
        meter.allocateString(key.length + json.length);
        table.set(key, json, owner);
      }),
    ),
    method(
      `bool Remove${noun}(string key)`,
      `Removes what is stored under this key ${whose}, and tells whether there was anything.`,
      (receiver: Receiver, key: string) => {
        const { table, owner } = shelfOf(receiver, key);
        return table.remove(key, owner);
      },
    ),
  ];
}
