// Paths as text, the same on every system: `\` and `/` both part names, and `C:` is a drive.
import { meter } from '../../runtime/meter.js';

/** A drive, a network share, or a lone separator. */
const ROOT = /^(?:[a-z]:[\\/]?|\\\\[^\\/]+(?:[\\/][^\\/]+)?|[\\/])/i;

export const isSeparator = (character: string | undefined): boolean => character === '/' || character === '\\';

export function rootOf(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? '';
  meter.tick(root.length >> 4);
  return root;
}

function lastSeparatorIn(path: string): number {
  meter.tick(path.length >> 4);
  return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
}

/** The one that the path has last. A drive takes a backslash, and any other path the slash that works everywhere. */
function separatorFor(path: string): string {
  return path[lastSeparatorIn(path)] ?? (rootOf(path) === '' ? '/' : '\\');
}

export const namesIn = (path: string): string[] => path.split(/[\\/]/).filter((name) => name !== '');

export function fileNameOf(path: string): string {
  return path.slice(Math.max(lastSeparatorIn(path) + 1, rootOf(path).length));
}

/** Null for a root, and for no path. */
export function folderOf(path: string): string | null {
  const root = rootOf(path);
  if (path.length === root.length) return null;
  let end = path.length - fileNameOf(path).length;
  for (; end > root.length && isSeparator(path[end - 1]); end--) meter.tick();
  return path.slice(0, end);
}

/** The path up to the last dot in its file name. */
export function withoutExtension(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > lastSeparatorIn(path) ? path.slice(0, dot) : path;
}

export function extensionOf(path: string): string {
  const extension = path.slice(withoutExtension(path).length);
  return extension === '.' ? '' : extension;
}

export function withoutEndingSeparator(path: string): string {
  return isSeparator(path.at(-1)) && path.length > rootOf(path).length ? path.slice(0, -1) : path;
}

export function joinPaths(first: string, second: string): string {
  meter.allocateString(first.length + second.length + 1);
  const isParted = first === '' || second === '' || isSeparator(first.at(-1)) || isSeparator(second[0]);
  return first + (isParted ? '' : separatorFor(first)) + second;
}

/** A second path that has a root replaces the first. */
export const combinePaths = (first: string, second: string): string =>
  rootOf(second) === '' ? joinPaths(first, second) : second;

/** From the root on, without `.` and `..`. `base` must be a full path. */
export function fullPathOf(path: string, base: string): string {
  const whole = combinePaths(base, path);
  const root = rootOf(whole);
  meter.allocateItems(whole.length >> 1, whole.length >> 1, 32);
  const names: string[] = [];
  for (const name of namesIn(whole.slice(root.length))) {
    meter.tick();
    if (name === '..') names.pop();
    else if (name !== '.') names.push(name);
  }
  const separator = root === '/' ? '/' : '\\';
  const ending = names.length > 0 && isSeparator(whole.at(-1)) ? separator : '';
  return joinPaths(root.replace('/', separator), names.join(separator) + ending);
}

/** The way from one full path to another. Letter case makes no difference. */
export function relativePathOf(from: string, to: string): string {
  if (rootOf(from).toLowerCase() !== rootOf(to).toLowerCase()) return to;
  const [start, end] = [namesIn(from), namesIn(to)];
  const differing = start.findIndex((name, index) => name.toLowerCase() !== end[index]?.toLowerCase());
  const shared = differing < 0 ? start.length : differing;
  const separator = separatorFor(to);
  const ending = end.length > shared && isSeparator(to.at(-1)) ? separator : '';
  return [...start.slice(shared).fill('..'), ...end.slice(shared)].join(separator) + ending || '.';
}
