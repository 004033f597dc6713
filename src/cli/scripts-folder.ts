import { basename, dirname } from 'node:path';
import { findEntry, isFolder, statsOf } from '../host/base/files/file-system.js';
import { UserError } from '../host/base/user-error.js';

export function requireScriptsFolder(path: string): void {
  if (isFolder(path)) return;
  const alike = statsOf(path) ? undefined : findEntry(dirname(path), basename(path));
  if (alike)
    throw new UserError(`There is no scripts folder at ${path}, but there is ${alike}. Name it with --scripts.`);
  throw new UserError(`There is no scripts folder at ${path}. Name one with --scripts, or make one with \`tas init\`.`);
}
