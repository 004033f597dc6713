import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function readJson(...path) {
  try {
    return JSON.parse(readFileSync(join(...path), 'utf8'));
  } catch {
    return undefined;
  }
}

/** npm writes its record of node_modules last, so an install that was cut short has none. */
export function isInstalled(root) {
  const { dependencies, devDependencies } = readJson(root, 'package.json') ?? {};
  const locked = readJson(root, 'package-lock.json')?.packages ?? {};
  const installed = readJson(root, 'node_modules', '.package-lock.json')?.packages ?? {};
  const named = Object.keys({ ...dependencies, ...devDependencies });
  const required = Object.entries(locked).filter(([path, { optional }]) => path !== '' && !optional);
  return (
    named.every((name) => existsSync(join(root, 'node_modules', name))) &&
    required.every(([path, { version }]) => installed[path]?.version === version)
  );
}

export function installDependencies(root) {
  if (isInstalled(root)) return;
  console.error('Installing the packages that TAScript needs. This takes a minute, once.');
  const verb = existsSync(join(root, 'node_modules')) ? 'install' : 'ci';
  // No package needs its install script, and our own would start this again. A global install of a git URL comes
  // through here too, and must not pass its mode on.
  const flags = '--include=dev --ignore-scripts --global=false --no-audit --no-fund';
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync(`npm ${verb} ${flags}`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) throw new Error('The packages could not be installed. Check your connection, and try again.');
}
