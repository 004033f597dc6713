import type { Driver } from './database.js';

/** It prints the failure, if there is one. It ends without closing, which libsql cannot do safely here. */
const PROGRAM = `
  const [specifier, sql] = process.argv.slice(1);
  const driver = require(specifier);
  globalThis.database = new (driver.DatabaseSync ?? driver)(':memory:');
  try {
    database.exec(sql);
  } catch ({ message, code, errcode }) {
    require('node:fs').writeSync(1, JSON.stringify({ message, code, errcode }));
  }
  process.exit();`;

/**
 * Runs statements on an empty database in memory, and fails as the driver would. A thread would not do: Node waits for
 * a thread's statement before it exits, and these can take many seconds.
 */
export function executeInOtherProcess({ specifier }: Driver, sql: string): Promise<void> {
  const args = ['--no-warnings', '--eval', PROGRAM, specifier, sql];
  // Not imported, since every command would load it at its start.
  const { execFile } = process.getBuiltinModule('node:child_process');
  const options = { windowsHide: true, env: { ...process.env, NODE_OPTIONS: '' } };
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, args, options, (error, failure) => {
      process.off('exit', stop);
      if (error) reject(new Error(`the process that reads it failed (${error.signal ?? error.code})`));
      else if (failure) reject(Object.assign(new Error(), JSON.parse(failure) as object));
      else resolve();
    });
    const stop = (): void => void child.kill();
    process.once('exit', stop);
  });
}
