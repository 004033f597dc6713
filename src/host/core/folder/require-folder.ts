import { basename, dirname } from 'node:path';
import { findEntry, isFolder, statsOf } from '../../base/files/file-system.js';
import { tasCommand } from '../../base/installation.js';
import { UserError } from '../../base/user-error.js';

export class NoScriptsFolder extends UserError {
  /** `alike` differs from `path` only in letter case. */
  constructor(
    readonly path: string,
    readonly alike: string | undefined,
  ) {
    super(
      alike
        ? `There is no scripts folder at ${path}, but there is ${alike}. Name it with --scripts.`
        : `There is no scripts folder at ${path}. Name one with --scripts, or make one with \`${tasCommand('init')}\`.`,
    );
  }
}

export function requireScriptsFolder(path: string): void {
  if (isFolder(path)) return;
  throw new NoScriptsFolder(path, statsOf(path) ? undefined : findEntry(dirname(path), basename(path)));
}
