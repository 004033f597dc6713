// Which names and places the studio writes to. Windows' rules hold everywhere, so that a folder can move there.
import { lstatSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const RULES: readonly (readonly [breach: RegExp, reason: string])[] = [
  [/^$/, 'it is empty'],
  [/[\\/]/, 'it is a path'],
  [/[<>:"|?*\p{Cc}]/u, 'Windows allows none of < > : " | ? * in a name, and no control character'],
  [/[. ]$/, 'Windows allows no dot or space at the end of a name'],
  [/^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]|conin\$|conout\$) *(?:\.|$)/i, 'Windows keeps that name for a device'],
];

/** Why no file or folder can have this name, as the end of a sentence. */
export const objectionToName = (name: string): string | undefined => RULES.find(([breach]) => breach.test(name))?.[1];

/** It may be a link that leads nowhere. */
export const entryAt = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

/** Where a path leads once links are followed, whether or not its last parts exist. */
export function destinationOf(path: string): string {
  if (entryAt(path)) return realpathSync(path);
  return join(destinationOf(dirname(path)), relative(dirname(path), path));
}
