// Where things are in a data folder.
import { dirname, join } from 'node:path';
import { namesIn } from '../../base/files/file-system.js';
import { tasCommand } from '../../base/installation.js';

export const DATABASE_NAME = 'tas.sqlite';
export const BACKUPS_FOLDER = 'backups';

const BACKUP_NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z\.sqlite$/;

export interface Backup {
  readonly name: string;
  readonly path: string;
  readonly madeAt: number;
}

/** A time as part of a file's name. Windows allows no colons there. */
export const stampOf = (time: number): string => new Date(time).toISOString().replaceAll(':', '-');

/** Newest first. A file with any other name is the user's own, and is left alone. */
export function backupsIn(dataFolder: string): Backup[] {
  const folder = join(dataFolder, BACKUPS_FOLDER);
  return namesIn(folder)
    .filter((name) => BACKUP_NAME.test(name))
    .map((name) => ({ name, path: join(folder, name), madeAt: Date.parse(name.replace(BACKUP_NAME, '$1T$2:$3:$4Z')) }))
    .filter(({ madeAt }) => !Number.isNaN(madeAt))
    .reverse();
}

export const describeBackup = ({ name, madeAt }: Backup): string => `${name} (${new Date(madeAt).toLocaleString()})`;

/** What to do about a database that is damaged or lost. It ends without a full stop, as all causes do. */
export function howToRecover(databasePath: string): string {
  const folder = dirname(databasePath);
  const [newest] = backupsIn(folder);
  if (!newest)
    return `There is no backup in ${folder}. Put back a copy of that folder, or move it away to start afresh`;
  return (
    `To go back to the backup of ${new Date(newest.madeAt).toLocaleString()}, stop the bot and run\n` +
    `  ${tasCommand(`data restore --data "${folder}"`)}\n` +
    'That deletes nothing. To start afresh instead, move the whole folder away'
  );
}
