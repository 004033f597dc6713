import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const historyPath = (): string => join(homedir(), '.tas_history');

/** Newest first. History is a convenience, so a file that cannot be read or written is no error. */
export function readHistory(): string[] {
  try {
    return readFileSync(historyPath(), 'utf8').split('\n').filter(Boolean);
  } catch {
    return [];
  }
}

export function saveHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyPath(), lines.join('\n'), { mode: 0o600 });
  } catch {
    // See readHistory.
  }
}
