import { resolve } from 'node:path';
import type { Backup } from '../../../core/store/data-folder.js';
import { DamagedData, type NewerData } from '../../../core/store/failures.js';
import { newestUsableBackup, restoreBackup, startAfresh } from '../../../core/store/restore.js';
import type { Mend, Patient, Trouble } from './trouble.js';

const setAsideIn = (dataFolder: string): string => `a \`set-aside\` folder in \`${resolve(dataFolder)}\``;

function restoring({ name, madeAt }: Backup, dataFolder: string): Mend {
  const time = new Date(madeAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return {
    id: 'restore',
    label: 'Restore the backup',
    doc: `Goes back to ${time}, the newest backup that can be used. The present data moves to ${setAsideIn(dataFolder)}.`,
    apply: () => restoreBackup(dataFolder, name),
  };
}

function emptying(dataFolder: string): Mend {
  return {
    id: 'startAfresh',
    label: 'Start with empty data',
    doc: `The present data and its backups move to ${setAsideIn(dataFolder)}. Your scripts, settings and Twitch login stay.`,
    question: 'Points, counters, quotes and all else that scripts have stored will start from nothing.',
    apply: () => startAfresh(dataFolder),
  };
}

export function unusableData(thrown: DamagedData | NewerData, { dataFolder }: Patient): Trouble {
  const backup = newestUsableBackup(dataFolder);
  const mends = [...(backup ? [restoring(backup, dataFolder)] : []), emptying(dataFolder)];
  if (!(thrown instanceof DamagedData)) {
    const reason = 'This version cannot read it. Install the newest TAScript, and all will be as you left it.';
    const question = 'If you update TAScript instead, you keep all that was stored since.';
    const asking = mends.map((mend) => ({ question, ...mend }));
    return { title: 'Your data is from a newer version of TAScript', reason, mends: asking };
  }
  const what = `The file with your points, counters and quotes is ${thrown.state}. A power cut or a failing disk can do that.`;
  const noBackup = 'There is no backup that can be used. If you have a copy of the data folder, put it back.';
  return { title: `Your data is ${thrown.state}`, reason: backup ? what : `${what}\n${noBackup}`, mends };
}
