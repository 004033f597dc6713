// Compiles installer.nsi around a laid-out program.
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { banner } from '../artwork.js';
import { run } from '../programs.js';
import { filesIn, PROJECT } from '../project.js';

const UNINSTALLER = 'Uninstall.exe';

/**
 * What the installer owns, a path a line. Files are moved in this order, with Node last, so that an update which is cut
 * short does not start. Then come the folders, the deepest first, each ending in a backslash.
 */
function listOf(files: readonly string[]): string {
  const notAscii = files.find((path) => /[^ -~]/.test(path));
  if (notAscii) throw new Error(`The installer reads its list of files as ASCII, which ${notAscii} is not.`);

  const folders = new Set<string>();
  for (const file of files) {
    for (let folder = dirname(file); folder !== '.'; folder = dirname(folder)) folders.add(`${folder}/`);
  }
  const lines = [
    UNINSTALLER,
    ...files.filter((path) => path !== 'node.exe'),
    'node.exe',
    ...[...folders].sort().reverse(),
  ];
  return lines.map((path) => `${path.replaceAll('/', '\\')}\r\n`).join('');
}

export async function makeInstaller(folder: string, file: string): Promise<void> {
  const workFolder = dirname(folder);
  const files = filesIn(folder);
  const bytes = files.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
  const definitions = {
    VERSION: PROJECT.version,
    NUMERIC_VERSION: `${PROJECT.version.replace(/[-+].*/, '')}.0`,
    SIZE_KB: Math.ceil(bytes / 1024),
    UNINSTALLER,
    PROGRAM_FOLDER: folder,
    LIST_FILE: join(workFolder, 'list.txt'),
    BANNER_FILE: join(workFolder, 'banner.bmp'),
    OUT_FILE: file,
  };
  writeFileSync(definitions.LIST_FILE, listOf(files));
  writeFileSync(definitions.BANNER_FILE, await banner());
  const flags = Object.entries(definitions).map(([name, value]) => `-D${name}=${value}`);
  await run('makensis', ['-V2', '-WX', '-INPUTCHARSET', 'UTF8', ...flags, 'installer.nsi'], import.meta.dirname);
}
