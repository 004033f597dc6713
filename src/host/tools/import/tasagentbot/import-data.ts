import type { JsonNode } from '../../../../stdlib/json/json-node.js';
import { parseJson } from '../../../../stdlib/json/parse-json.js';
import { printJson } from '../../../../stdlib/json/print-json.js';
import { counted } from '../../../base/counted.js';
import type { DataTable } from '../../../core/store/data-table.js';
import type { Destination } from '../destination.js';
import { asObject, objectIn, readJsonFile } from '../read-source.js';

interface Datum {
  readonly key: string;
  /** A user's id, or empty for global data. */
  readonly owner: string;
  readonly value: JsonNode;
}

function isJsonText(value: JsonNode): value is string {
  if (typeof value !== 'string') return false;
  try {
    parseJson(value);
    return true;
  } catch {
    return false;
  }
}

/**
 * A file holds all its values one way: as they are, or as JSON text in strings. "12" could be either, so the whole file
 * decides. A few strings that are no JSON count as damage only beside some that nobody would type.
 */
function holdsJsonText(data: readonly Datum[]): boolean {
  const values = data.map(({ value }) => value).filter((value) => value !== null);
  if (values.length === 0 || values.some((value) => typeof value !== 'string')) return false;
  const texts = values.filter(isJsonText);
  if (texts.length === values.length) return true;
  return texts.length > values.length / 2 && texts.some((text) => /^["[{]/.test(text));
}

function groupByKey(data: readonly Datum[]): Map<string, Datum[]> {
  const groups = new Map<string, Datum[]>();
  for (const datum of data) {
    if (!groups.get(datum.key)?.push(datum)) groups.set(datum.key, [datum]);
  }
  return groups;
}

export function importData(path: string, to: Destination): void {
  const file = readJsonFile(path, ['GlobalData', 'UserData']);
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

  const isText = holdsJsonText([...globals, ...ofUsers]);
  if (isText) to.report('note', 'stored data', 'Its values are JSON text in strings, so "12" arrives as a number.');
  const addNew = (table: DataTable, data: readonly Datum[]): Datum[] => {
    const fresh = data.filter(({ key, owner }) => !table.has(key, owner));
    for (const { key, owner, value } of fresh) {
      table.set(key, isText && isJsonText(value) ? value : printJson(value), owner);
    }
    return fresh;
  };
  const added = new Set([...addNew(to.store.globalData, globals), ...addNew(to.store.userData, ofUsers)]);
  to.store.transactions.commitRun();

  const damageIn = (data: readonly Datum[]): string | false =>
    isText &&
    data.some(({ value }) => value !== null && !isJsonText(value)) &&
    'What is not valid JSON arrives as plain text.';
  for (const datum of globals) {
    if (added.has(datum)) to.report('imported', `global datum "${datum.key}"`, damageIn([datum]));
    else to.report('kept', `global datum "${datum.key}"`, 'It has a value already.');
  }
  for (const [key, data] of groupByKey(ofUsers)) {
    const fresh = data.filter((datum) => added.has(datum));
    const kept = data.length - fresh.length;
    if (fresh.length > 0) to.report('imported', `datum "${key}" of ${counted(fresh.length, 'user')}`, damageIn(fresh));
    if (kept > 0) to.report('kept', `datum "${key}" of ${counted(kept, 'user')}`, 'It has a value already.');
  }
}
