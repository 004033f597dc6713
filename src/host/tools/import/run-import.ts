import { mkdirSync } from 'node:fs';
import type { Problem } from '../../../diagnostics/problem.js';
import { tryFiles } from '../../base/files/file-system.js';
import { openStore } from '../../core/store/store.js';
import { checkPaths, type CheckResult } from '../checking/check-paths.js';
import { Destination, type ImportItem } from './destination.js';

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
export function runImport(
  otherBot: string,
  scriptsFolder: string,
  dataFolder: string,
  bringOver: (to: Destination) => void,
): ImportReport {
  tryFiles(`Cannot make the scripts folder ${scriptsFolder}`, () => mkdirSync(scriptsFolder, { recursive: true }));
  const to = new Destination(otherBot, scriptsFolder, openStore(dataFolder));
  try {
    bringOver(to);
  } finally {
    to.store.close();
  }
  const checked = checkPaths(to.scripts);
  const errors = checked.problems.filter(({ severity }) => severity === 'error');
  return { items: to.items, warnings: to.warnings, errors, checked };
}
