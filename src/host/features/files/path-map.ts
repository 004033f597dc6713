// `[allow.paths]`: the folders that stand for the full paths in scripts that were written for another computer.
import { extensionOf, fileNameOf, folderOf, rootOf, withoutEndingSeparator } from '../../../stdlib/io/path.js';
import { foldName } from '../../base/files/file-system.js';
import { isTable } from '../../base/settings/read-settings.js';
import { asPath, type Rule } from '../../base/settings/setting.js';

type PathMap = Readonly<Record<string, string>>;

export const PATH_MAP: Rule<PathMap> = {
  kind: 'paths',
  wanted: "full paths, each with a folder, in single quotes, like 'C:\\Users\\me' = 'files/me'",
  usual: {},
  read(written) {
    const fits = ([prefix, folder]: [string, unknown]): boolean =>
      rootOf(asPath(prefix) ?? '') !== '' && typeof folder === 'string' && asPath(folder) !== undefined;
    return isTable(written) && Object.entries(written).every(fits) ? (written as PathMap) : undefined;
  },
};

export const stepsOf = (path: string): string[] => path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');

const leadingSeparatorsOf = (path: string): number => /^[\\/]*/.exec(path)?.[0].length ?? 0;

/** What follows the prefix, if the path starts with its names. Letter case and the kind of separator are free. */
export function partsAfter(prefix: string, path: string): string[] | undefined {
  const [start, all] = [stepsOf(prefix), stepsOf(path)];
  const isAlike = start.every((name, index) => foldName(name) === foldName(all[index] ?? ''));
  return isAlike && leadingSeparatorsOf(prefix) === leadingSeparatorsOf(path) ? all.slice(start.length) : undefined;
}

interface Mapping {
  readonly prefix: string;
  readonly folder: string;
  readonly parts: string[];
}

/** The one with the longest prefix. */
export function findMapping(path: string, map: PathMap): Mapping | undefined {
  const mappings = Object.entries(map).flatMap(([prefix, folder]) => {
    const parts = partsAfter(prefix, path);
    return parts ? [{ prefix, folder, parts }] : [];
  });
  return mappings.sort((a, b) => a.parts.length - b.parts.length).at(0);
}

/** The line under [allow.paths] that would let a script use this path. */
export function mappingLineFor(path: string, isWritten: boolean): string {
  const seemsFolder = !isWritten && extensionOf(path) === '';
  const prefix = withoutEndingSeparator(seemsFolder ? path : (folderOf(path) ?? path));
  const name = /[\p{L}\p{N}]+/u.exec(fileNameOf(prefix))?.[0] ?? 'drive';
  const key = /['\p{Cc}]/u.test(prefix) ? JSON.stringify(prefix) : `'${prefix}'`;
  return `${key} = 'files/${name}'`;
}
