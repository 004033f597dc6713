import { mkdirSync } from 'node:fs';
import type { Problem } from '../../../diagnostics/problem.js';
import { tryFiles } from '../../base/files/file-system.js';
import { openStore, type Store } from '../../core/store/store.js';
import { checkPaths, type CheckResult } from '../checking/check-paths.js';
import { Destination, type ImportItem } from './destination.js';
import type { Stepwise } from './stepwise.js';

export interface ImportTarget {
  readonly scriptsFolder: string;
  readonly dataFolder: string;
  /** That of the bot which is running on the data folder. It stays open. */
  readonly liveStore?: Store;
}

export interface ImportReport {
  readonly items: readonly ImportItem[];
  /** Why imported scripts do not compile. */
  readonly errors: readonly Problem[];
  /** What compiles, but meant something else to the other bot. */
  readonly warnings: readonly Problem[];
  /** All that a check of the imported scripts has found. */
  readonly checked: CheckResult;
}

/** Opens the destination for `bringOver`, and then checks the scripts that have arrived. */
export function* runImport(
  otherBot: string,
  { scriptsFolder, dataFolder, liveStore }: ImportTarget,
  bringOver: (to: Destination) => Stepwise,
): Stepwise<ImportReport> {
  tryFiles(`Cannot make the scripts folder ${scriptsFolder}`, () => mkdirSync(scriptsFolder, { recursive: true }));
  const to = new Destination(otherBot, scriptsFolder, liveStore ?? openStore(dataFolder));
  try {
    yield* bringOver(to);
  } finally {
    if (!liveStore) to.store.close();
  }
  yield;
  const checked = checkPaths(to.scripts);
  const errors = checked.problems.filter(({ severity }) => severity === 'error');
  return { items: to.items, warnings: to.warnings, errors, checked };
}
