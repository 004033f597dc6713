// The places and the doings of Wine's user.
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { fetchFile } from '../../../tools/package/registry.js';
import { WINDOWS } from '../../../tools/package/targets.js';
import { patiently } from './packaged-bot.js';

export const PROFILE = `C:\\users\\${userInfo().username}`;
export const USER_FOLDER = `${PROFILE}\\TAScript`;
export const USUAL_PLACE = `${PROFILE}\\AppData\\Local\\Programs\\TAScript`;
export const START_MENU_SHORTCUT = `${PROFILE}\\AppData\\Roaming\\Microsoft\\Windows\\Start Menu\\Programs\\TAScript.lnk`;
export const DESKTOP_SHORTCUT = `${PROFILE}\\Desktop\\TAScript.lnk`;
/** It has no %, which Wine's cmd.exe takes for a variable even in the path of a batch file. */
export const AWKWARD_PLACE = "C:\\Zoë & Jo's (new)\\TAScript";

const SHORTCUT_HEADER_SIZE = 76;
const UNINSTALL_KEY = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\TAScript';

/** The installer takes the rest of its command line for the folder, without quotes, so it goes as several words. */
const unquoted = (text) => text.split(' ');

export const install = (wine, installer, place = undefined) =>
  wine.run([installer, '/S', ...(place ? unquoted(`/D=${place}`) : [])]);

/** Does what Uninstall.exe does, which is to run a copy of itself, but waits for that copy. */
export function uninstall(wine, place) {
  copyFileSync(wine.fileAt(place, 'Uninstall.exe'), wine.fileAt('C:\\uninstaller.exe'));
  return wine.run(['C:\\uninstaller.exe', '/S', ...unquoted(`_?=${place}`)]);
}

/** What a shortcut holds. Wine would give its program no console, and not wait for it, so the tests start that. */
export function readShortcut(wine, path) {
  const bytes = readFileSync(wine.fileAt(path));
  const listEnd = SHORTCUT_HEADER_SIZE + 2 + bytes.readUInt16LE(SHORTCUT_HEADER_SIZE);
  const infoEnd = listEnd + bytes.readUInt32LE(listEnd);
  const [program] = /C:\\[^\0]+/.exec(bytes.toString('latin1', listEnd, infoEnd));
  let place = infoEnd;
  function nextText() {
    const start = place + 2;
    place = start + 2 * bytes.readUInt16LE(place);
    return bytes.toString('utf16le', start, place).replaceAll('\0', '');
  }
  const [, cwd, words, icon] = Array.from({ length: 4 }, nextText);
  return { command: [program, ...words.split(' ')], cwd, icon };
}

/** The entry in the list of installed apps, as text, if there is one. */
export async function uninstallEntry(wine) {
  const { status, output } = await wine.run(['reg', 'query', UNINSTALL_KEY]);
  return status === 0 ? output : undefined;
}

/** Makes the default browser one that only notes each address. Gives a function that reads those. */
export async function recordBrowser(wine) {
  const log = 'C:\\opened.txt';
  writeFileSync(wine.fileAt(log), '');
  const key = 'HKCR\\http\\shell\\open';
  await wine.run(['reg', 'delete', `${key}\\ddeexec`, '/f']);
  await wine.succeed([
    'reg',
    'add',
    `${key}\\command`,
    '/ve',
    '/f',
    '/d',
    `C:\\windows\\system32\\cmd.exe /c echo %1 >>${log}`,
  ]);
  return () => readFileSync(wine.fileAt(log), 'utf8').match(/http\S+(?=\s)/g) ?? [];
}

/** A node.exe that is not TAScript's. */
export async function otherNode(wine) {
  const path = 'C:\\other\\node.exe';
  if (!existsSync(wine.fileAt(path))) {
    mkdirSync(wine.fileAt('C:\\other'));
    copyFileSync(await fetchFile(WINDOWS.node, 'bin/node.exe', wine.folder), wine.fileAt(path));
  }
  return path;
}

/** Has a Node hold a file open, and share it with nobody, until `release`. */
export async function holdFile(wine, path, node = undefined) {
  const code = `fs.openSync(process.argv[1], 0x10000000); console.log('held'); setInterval(() => {}, 1000)`;
  const holder = wine.start([node ?? (await otherNode(wine)), '-e', code, path]);
  await patiently(() => holder.output().includes('held'), holder.output);
  return {
    isRunning: () => holder.child.exitCode === null && holder.child.signalCode === null,
    async release() {
      holder.child.kill('SIGKILL');
      await holder.ended;
    },
  };
}
