import { basename, resolve } from 'node:path';
import { isIgnored } from './scan-folder.js';

/** Editors save in several steps: emptying and writing, or writing and renaming. */
const QUIET_MILLISECONDS = 100;

export interface FolderListener {
  onChange(): void;
  onError(thrown: unknown): void;
}

/** Calls `onChange` once each burst of changes has ended. Gives a function that stops watching. */
export async function watchFolder(folder: string, listener: FolderListener): Promise<() => Promise<void>> {
  const { watch } = await import('chokidar');
  const root = resolve(folder);
  const watcher = watch(root, {
    ignoreInitial: true,
    depth: 2,
    ignored: (path) => resolve(path).length > root.length && isIgnored(basename(path)),
  });
  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(listener.onChange, QUIET_MILLISECONDS);
  });
  watcher.on('error', listener.onError);
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
