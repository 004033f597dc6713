import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { readText } from '../../base/files/read-text.js';
import { inPackage } from '../../base/package-folder.js';
import { scriptKey } from '../../core/parameters/copies.js';
import { readSettingsFile } from '../../core/parameters/script-settings.js';
import { findPath } from './read-source.js';

/** SHA-256 of the starter scripts that earlier releases had otherwise, and whose names an import can bring. */
const EARLIER_STARTERS = [
  '68ac7b617bf92122eefd586cb50c81d323def0e4356ca55debac0289c8e91273',
  '491f0d5e920a9ea9a2b3d333862f193b68d15ca6e8a9869a59b0fb6f8b387daa',
];

const withLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n');

/** `name` is relative to the scripts folder. */
export function starterText(name: string): string | undefined {
  const path = findPath(inPackage('scripts'), name.split('/'));
  return path && withLineFeeds(readText(path));
}

/** Whether a script is as `tas init` wrote it, and has no settings in tas.toml. Then nothing is lost with it. */
export function isUntouchedStarter(scriptsFolder: string, name: string, text: string): boolean {
  const plain = withLineFeeds(text);
  const isEarlier = EARLIER_STARTERS.includes(createHash('sha256').update(plain).digest('hex'));
  if (!isEarlier && plain !== starterText(name)) return false;
  const { sections } = readSettingsFile(join(scriptsFolder, '..'));
  return !sections.some(({ script }) => scriptKey(script) === scriptKey(name));
}
