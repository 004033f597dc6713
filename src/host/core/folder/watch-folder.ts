import { basename, dirname, resolve } from 'node:path';
import { foldName } from '../../base/files/file-system.js';
import { SETTINGS_NAME } from '../../base/settings/read-settings.js';
import { isIgnored } from './scan-folder.js';

/** Editors save in several steps: emptying and writing, or writing and renaming. */
const QUIET_MILLISECONDS = 100;

export interface FolderListener {
  onChange(): void;
  onError(thrown: unknown): void;
  /** Whether a change to this full path is of no interest. */
  ignores?(path: string): boolean;
}

/** Calls `onChange` after each burst of changes to the folder or to tas.toml. Gives a function that stops watching. */
export async function watchFolder(folder: string, listener: FolderListener): Promise<() => Promise<void>> {
  const { watch } = await import('chokidar');
  const root = resolve(folder);
  const watcher = watch(root, {
    ignoreInitial: true,
    depth: 2,
    ignored: (path) => resolve(path).length > root.length && isIgnored(basename(path)),
  });
  // Through its folder, since the file may not be there yet.
  const project = dirname(root);
  const settingsWatcher = watch(project, {
    ignoreInitial: true,
    depth: 0,
    ignored: (path) => resolve(path) !== project && foldName(basename(path)) !== SETTINGS_NAME,
  });
  const watchers = [watcher, settingsWatcher];
  let timer: NodeJS.Timeout | undefined;
  for (const one of watchers) {
    one.on('all', (_change, path) => {
      if (listener.ignores?.(resolve(path))) return;
      clearTimeout(timer);
      timer = setTimeout(listener.onChange, QUIET_MILLISECONDS);
    });
    one.on('error', listener.onError);
  }
  await Promise.all(watchers.map((one) => new Promise<void>((ready) => one.once('ready', ready))));
  return async () => {
    clearTimeout(timer);
    await Promise.all(watchers.map((one) => one.close()));
  };
}
