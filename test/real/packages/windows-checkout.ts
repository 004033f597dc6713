// A copy of the checkout, in which the Node of the Windows package can run the suites.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { fetchFile, installModules } from '../../../tools/package/registry.js';
import { WINDOWS } from '../../../tools/package/targets.js';
import { ROOT } from '../../support/live-tas.js';
import { copyFolder } from '../../support/temp-folder.js';
import { isCodeCache } from './release.js';

/** Each TypeScript file gets its JavaScript beside it, since tsx takes minutes under Wine. */
export async function copySources(folder) {
  for (const name of ['package.json', 'tsconfig.json', 'dist', 'docs', 'scripts', 'src', 'test']) {
    copyFolder(join(ROOT, name), join(folder, name), (path) => !isCodeCache(path));
  }
  const entryPoints = ['src/**/*.ts', 'test/**/*.ts'];
  await build({ absWorkingDir: folder, entryPoints, outbase: '.', outdir: '.', format: 'esm', target: 'node22' });
}

export async function makeWindowsCheckout(folder, workFolder) {
  await installModules(folder, WINDOWS, { withDev: true });
  await copySources(folder);
  copyFileSync(await fetchFile(WINDOWS.node, 'bin/node.exe', workFolder), join(folder, 'node.exe'));
}
