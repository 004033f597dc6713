import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

let root;

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Without a filter, Node 22 on Windows garbles a path that has an accent. */
export const copyFolder = (from, to, filter = () => true) => cpSync(from, to, { recursive: true, filter });

function removeRoot() {
  try {
    rmSync(root, { recursive: true, force: true });
  } catch {
    // Windows keeps a database's files until the process has ended.
  }
}

/** A new folder that holds these files, and goes when the tests end. */
export function tempFolder(files = {}) {
  if (!root) {
    root = mkdtempSync(join(tmpdir(), 'tas test é-'));
    process.on('exit', removeRoot);
  }
  const folder = mkdtempSync(join(root, 'f'));
  writeFiles(folder, files);
  return folder;
}
