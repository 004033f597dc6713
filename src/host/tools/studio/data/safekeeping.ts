// Backups, exports and imports of a bot that is live.
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { causeOf, statsOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { makeBackup } from '../../../core/store/backups.js';
import { backupsIn } from '../../../core/store/data-folder.js';
import { DamagedData } from '../../../core/store/failures.js';
import { requireRestorable, restoreBackup } from '../../../core/store/restore.js';
import type { ConflictRule, ImportOutcome, ImportPreview } from '../../../core/store/transfer/merge-export.js';
import { Download } from '../state/request.js';
import type { Studio } from '../state/studio.js';
import type { UploadedFile } from './transfer-jobs.js';
import { inTransferProcess } from './transfer-process.js';

export interface NamedBackup {
  readonly name: string;
  readonly madeAt: number;
}

export interface ListedBackup extends NamedBackup {
  readonly bytes: number;
}

export interface Restored {
  /** The backup of what was replaced. Damaged data gets none. */
  readonly wayBack?: NamedBackup;
  /** A folder in the data folder. */
  readonly setAsideIn?: string;
}

export interface Upload {
  readonly name: string;
  readonly content: AsyncIterable<Buffer>;
}

const databaseOf = ({ live }: Studio): string => live.bot.surroundings.store.transactions.path;
const folderOf = (studio: Studio): string => dirname(databaseOf(studio));

/** A path in a folder that only this user can read. It goes with the bot at the latest. */
function scratchFile(): { readonly path: string; remove(): Promise<void> } {
  const folder = mkdtempSync(join(tmpdir(), 'tas-transfer-'));
  const removal = { recursive: true, force: true };
  const removeNow = (): void => rmSync(folder, { ...removal, maxRetries: 3 });
  process.once('exit', removeNow);
  const remove = async (): Promise<void> => {
    process.off('exit', removeNow);
    // A virus scanner may still hold it, which spoils nothing.
    await rm(folder, removal).catch(() => {});
  };
  return { path: join(folder, 'data.json'), remove };
}

async function withUpload<T>({ name, content }: Upload, use: (file: UploadedFile) => Promise<T>): Promise<T> {
  const { path, remove } = scratchFile();
  try {
    await writeFile(path, content).catch((thrown: NodeJS.ErrnoException) => {
      throw thrown.syscall ? new UserError(`Cannot keep ${name} in ${tmpdir()}: ${causeOf(thrown)}.`) : thrown;
    });
    return await use({ name, path });
  } finally {
    await remove();
  }
}

async function whileStopped<T>({ control }: Studio, action: () => Promise<T>): Promise<T> {
  let result!: T;
  await control.restart(async () => void (result = await action()));
  return result;
}

export function listBackups(studio: Studio): ListedBackup[] {
  return backupsIn(folderOf(studio)).map(({ name, path, madeAt }) => ({
    name,
    madeAt,
    bytes: statsOf(path)?.size ?? 0,
  }));
}

export async function backUp(studio: Studio): Promise<string> {
  return basename(await makeBackup(databaseOf(studio), Date.now()));
}

/** The file is whole before the first byte is sent, so that a failure can still say why. */
export async function exportData(studio: Studio): Promise<Download> {
  const { path, remove } = scratchFile();
  try {
    await inTransferProcess('export', folderOf(studio), path);
  } catch (thrown) {
    await remove();
    throw thrown;
  }
  return new Download('application/json', createReadStream(path).once('close', remove));
}

export function previewImport(studio: Studio, upload: Upload): Promise<ImportPreview> {
  return withUpload(upload, (file) => inTransferProcess('preview', folderOf(studio), file));
}

/** The bot stops for it: it could store nothing meanwhile, and holds cooldowns and waiting alerts in memory. */
export function importData(studio: Studio, upload: Upload, onConflict: ConflictRule): Promise<ImportOutcome> {
  const folder = folderOf(studio);
  return withUpload(upload, (file) =>
    whileStopped(studio, () => inTransferProcess('import', folder, file, onConflict)),
  );
}

/** No older backup is dropped for it, since that could be the one to restore. */
async function backUpUnlessDamaged(databasePath: string): Promise<NamedBackup | undefined> {
  const madeAt = Date.now();
  try {
    return { name: basename(await makeBackup(databasePath, madeAt, { keepsAll: true })), madeAt };
  } catch (thrown) {
    if (thrown instanceof DamagedData) return undefined;
    throw thrown;
  }
}

export async function restore(studio: Studio, name: string): Promise<Restored> {
  const [databasePath, folder] = [databaseOf(studio), folderOf(studio)];
  await requireRestorable(folder, name);
  return whileStopped(studio, async () => {
    const wayBack = await backUpUnlessDamaged(databasePath);
    const { setAsideIn } = await restoreBackup(folder, name);
    return { wayBack, setAsideIn: setAsideIn && basename(setAsideIn) };
  });
}
