// What packaging takes from npm's registry. It all comes through npm itself, and so through its settings and cache.
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../src/host/base/user-error.js';
import { run } from './programs.js';
import { ROOT } from './project.js';

export interface PinnedPackage {
  readonly name: string;
  readonly version: string;
  /** As `npm view NAME@VERSION dist.integrity` prints it. */
  readonly integrity: string;
}

export interface Platform {
  readonly os: string;
  readonly cpu: string;
}

/** Every Linux package is for this C library, as Node's own build is. */
export const LIBC = 'glibc';

/** Takes one file out of a package, into a new folder of `workFolder`, and gives its path. */
export async function fetchFile(from: PinnedPackage, path: string, workFolder: string): Promise<string> {
  const folder = mkdtempSync(join(workFolder, 'fetched-'));
  const name = `${from.name}@${from.version}`;
  const archive = (await run('npm', ['pack', '--prefer-offline', '--loglevel=error', name], folder)).trim();
  const digest = createHash('sha512')
    .update(readFileSync(join(folder, archive)))
    .digest('base64');
  if (`sha512-${digest}` !== from.integrity) throw new UserError(`${name} does not have the checksum that is pinned.`);
  await run(
    'tar',
    ['--extract', '--no-same-owner', '--strip-components=1', '--file', archive, `package/${path}`],
    folder,
  );
  rmSync(join(folder, archive));
  return join(folder, path);
}

/** Installs the lock file's modules into `folder`, as they are on another system. */
export async function installModules(folder: string, { os, cpu }: Platform, { withDev = false } = {}): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of ['package.json', 'package-lock.json']) copyFileSync(join(ROOT, name), join(folder, name));
  const platform = [`--os=${os}`, `--cpu=${cpu}`, `--libc=${LIBC}`];
  const kinds = ['--include=optional', withDev ? '--include=dev' : '--omit=dev'];
  const quietly = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  await run('npm', ['ci', ...platform, ...kinds, ...quietly], folder);
}
