// Lays out one system's program in a folder: Node, the launchers, `app/` and the licences.
import { chmodSync, cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Application } from './application.js';
import { icon } from './artwork.js';
import { installerNotice } from './licences/native-notices.js';
import { type Notice, noticesAsText } from './licences/notice.js';
import { packageNotices } from './licences/package-notices.js';
import { copyModule, neededModules } from './modules.js';
import { filesIn, PROJECT, RELEASE_NAME, ROOT } from './project.js';
import { fetchFile, installModules } from './registry.js';
import { nodeFileOf, type Target } from './targets.js';

/** What all systems' packages share. */
export interface Contents {
  readonly application: Application;
  readonly nativeNotices: readonly Notice[];
  readonly edition: { readonly twitchClientId?: string };
}

/** Each system's launchers, and the files of launchers/ that each is made of. */
const LAUNCHERS: Record<Target['os'], Record<string, string[]>> = {
  win32: { 'TAScript.cmd': ['open.cmd'], 'tas.cmd': ['tas.cmd'] },
  darwin: { 'TAScript.command': ['find-folder.sh', 'open.sh'], tas: ['find-folder.sh', 'tas.sh'] },
  linux: { 'TAScript.sh': ['find-folder.sh', 'open.sh'], tas: ['find-folder.sh', 'tas.sh'] },
};

const launcherPart = (name: string): string => readFileSync(join(import.meta.dirname, 'launchers', name), 'utf8');

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

function writeFile(path: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

function writeOwnFiles(app: string, { application, edition }: Contents): void {
  const { name, version, description, license } = PROJECT;
  writeFile(join(app, 'package.json'), asJson({ name, version, description, license, private: true, type: 'module' }));
  writeFile(join(app, 'edition.json'), asJson(edition));
  for (const [path, contents] of application.files) writeFile(join(app, path), contents);
  for (const path of ['scripts', 'docs', 'README.md', 'LICENSE'])
    cpSync(join(ROOT, path), join(app, path), { recursive: true });
}

/** The same whatever the builder's umask is, and whatever the modules were published with. */
function setModes(folder: string, programs: readonly string[]): void {
  for (const path of filesIn(folder)) chmodSync(join(folder, path), programs.includes(path) ? 0o755 : 0o644);
}

/** Gives the folder, which lies in `workFolder`. */
export async function layOut(target: Target, contents: Contents, workFolder: string): Promise<string> {
  const folder = join(workFolder, RELEASE_NAME);
  const app = join(folder, 'app');
  const isWindows = target.os === 'win32';
  const writeText = (name: string, text: string): void =>
    writeFile(join(folder, name), isWindows ? text.replaceAll('\n', '\r\n') : text);

  writeOwnFiles(app, contents);

  const installed = join(workFolder, 'installed');
  await installModules(installed, target);
  const modules = neededModules(contents.application, target);
  for (const module of modules) copyModule(join(installed, module), join(app, module));

  const node = nodeFileOf(target);
  renameSync(await fetchFile(target.node, `bin/${node}`, workFolder), join(folder, node));

  for (const [name, parts] of Object.entries(LAUNCHERS[target.os])) writeText(name, parts.map(launcherPart).join('\n'));
  if (isWindows) writeFile(join(app, 'TAScript.ico'), await icon());

  const shipped = modules.map((module) => join(app, module));
  const bundled = [...contents.application.bundled].map((module) => join(ROOT, module));
  const notices = [
    { title: `TAScript ${PROJECT.version}`, text: readFileSync(join(ROOT, 'LICENSE'), 'utf8') },
    ...contents.nativeNotices,
    ...(isWindows ? [installerNotice()] : []),
    ...packageNotices([...shipped, ...bundled]),
  ];
  writeText('LICENSES.txt', noticesAsText(notices));

  setModes(folder, [node, ...Object.keys(LAUNCHERS[target.os])]);
  return folder;
}
