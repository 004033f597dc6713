import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { DATABASE_NAME } from '../../src/host/core/store/data-folder.js';
import { openStore } from '../../src/host/core/store/store.js';
import { Export } from '../../src/host/core/store/transfer/write-export.js';

export const databaseIn = (folder) => join(folder, DATABASE_NAME);

/** `values` maps global keys to JSON. */
export function storeIn(folder, values) {
  const store = openStore(folder);
  for (const [key, json] of Object.entries(values)) store.globalData.set(key, json);
  store.transactions.commitRun();
  store.close();
  return folder;
}

export const exportOf = (folder) => [...new Export(folder)].join('');

/** Maps keys to JSON. It is cut from the export's lines, since parsing would change digits. */
export function storedIn(folder) {
  const lines = exportOf(folder).matchAll(/^ {4}(\{"scope".*?),"value":(.*)\},?$/gm);
  return Object.fromEntries(
    [...lines].map(([, name, json]) => {
      const { key, owner } = JSON.parse(`${name}}`);
      return [owner ? `${key} of ${owner}` : key, json];
    }),
  );
}

/** Overwrites a file's bytes from where some text stands, as a failing disk would. */
export function zeroAt(path, text, length = 8) {
  const position = readFileSync(path).lastIndexOf(text);
  if (position < 0) throw new Error(`${text} is not in ${path}`);
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc(length), 0, length, position);
  closeSync(file);
}
