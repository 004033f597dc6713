import type { JsonNode } from '../../../../stdlib/json/json-node.js';
import { printJson } from '../../../../stdlib/json/print-json.js';
import { counted } from '../../../base/counted.js';
import type { DataTable } from '../../../core/store/data-table.js';
import type { Destination } from '../destination.js';
import { asObject, objectIn, readJsonFile } from '../read-source.js';
import type { Stepwise } from '../stepwise.js';

interface Datum {
  readonly key: string;
  /** A user's id, or empty for global data. */
  readonly owner: string;
  readonly value: JsonNode;
}

function groupByKey(data: readonly Datum[]): Map<string, Datum[]> {
  const groups = new Map<string, Datum[]>();
  for (const datum of data) {
    if (!groups.get(datum.key)?.push(datum)) groups.set(datum.key, [datum]);
  }
  return groups;
}

/** Adds those that are missing to the table, and to `added`. */
function* addNew(table: DataTable, data: readonly Datum[], added: Set<Datum>): Stepwise {
  for (const datum of data) {
    const { key, owner, value } = datum;
    if (!table.has(key, owner)) {
      table.set(key, printJson(value), owner);
      added.add(datum);
    }
    yield;
  }
}

export function* importData(path: string, to: Destination): Stepwise {
  const file = readJsonFile(path, ['GlobalData', 'UserData']);
  yield;
  const globals: Datum[] = [];
  const ofUsers: Datum[] = [];
  to.attempt('global data', () => {
    for (const [key, value] of objectIn(file, 'GlobalData')) globals.push({ key, owner: '', value });
  });
  to.attempt('user data', () => {
    for (const [owner, node] of objectIn(file, 'UserData')) {
      to.attempt(`data of user ${owner}`, () => {
        for (const [key, value] of asObject('It', node ?? new Map())) ofUsers.push({ key, owner, value });
      });
    }
  });

  const added = new Set<Datum>();
  yield* addNew(to.store.globalData, globals, added);
  yield* addNew(to.store.userData, ofUsers, added);
  to.store.transactions.commitRun();

  for (const datum of globals) {
    if (added.has(datum)) to.report('imported', `global datum "${datum.key}"`);
    else to.report('kept', `global datum "${datum.key}"`, 'It has a value already.');
  }
  for (const [key, data] of groupByKey(ofUsers)) {
    const fresh = data.filter((datum) => added.has(datum));
    const kept = data.length - fresh.length;
    if (fresh.length > 0) to.report('imported', `datum "${key}" of ${counted(fresh.length, 'user')}`);
    if (kept > 0) to.report('kept', `datum "${key}" of ${counted(kept, 'user')}`, 'It has a value already.');
  }
}
