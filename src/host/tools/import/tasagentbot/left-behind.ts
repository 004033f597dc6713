// Names what an import does not bring over. These files are not opened: some hold passwords.
import { foldName, namesIn } from '../../../base/files/file-system.js';
import type { Destination } from '../destination.js';
import { findPath } from '../read-source.js';

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/timer/i, 'For timers, see `[Every]` and the `timers` service.'],
  [/tts|speech|voice/i, 'Speech is set in tas.toml.'],
  [/credit/i, 'The starter script for !points keeps a currency.'],
];

function reportLeft(to: Destination, subject: string, name: string): void {
  to.report(
    'skipped',
    subject,
    'It is not brought over.',
    ADVICE.find(([pattern]) => pattern.test(name))?.[1] ?? false,
  );
}

export function reportOtherTables(names: readonly string[], to: Destination): void {
  for (const name of names) reportLeft(to, `the table ${name}`, name);
}

/** `read` has the files that an import reads, like `Config/data.sqlite`. */
export function reportOtherFiles(source: string, read: readonly string[], to: Destination): void {
  for (const folder of ['Config', 'Data']) {
    const path = findPath(source, [folder]);
    for (const name of path ? namesIn(path) : []) {
      const whole = foldName(`${folder}/${name}`).replace(/-(?:wal|shm|journal)$/, '');
      if (!read.map(foldName).includes(whole)) reportLeft(to, `${folder}/${name}`, name);
    }
  }
  to.report(
    'note',
    "the channel's name, logins and speech settings",
    'They are not brought over. Log in under Set up in the studio, whose Settings have the rest.',
  );
}
