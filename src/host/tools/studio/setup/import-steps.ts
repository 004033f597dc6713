// Imports into the bot while it runs.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isFolder } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import type { ImportItem } from '../../import/destination.js';
import type { ImportReport, ImportTarget } from '../../import/run-import.js';
import { inSlices, type Stepwise } from '../../import/stepwise.js';
import { HOW_TO_NAME_EXPORT } from '../../import/streamerbot/export/unpack.js';
import { exportImport } from '../../import/streamerbot/import-export.js';
import { folderImport, isTasagentbotFolder } from '../../import/tasagentbot/import-folder.js';
import type { Place } from '../state/messages.js';
import type { Studio } from '../state/studio.js';

const MOST_PROBLEMS = 200;

export interface ImportProblem extends Place {
  readonly message: string;
  readonly isError: boolean;
}

export interface ImportSummary {
  readonly items: readonly ImportItem[];
  readonly problems: readonly ImportProblem[];
}

function summaryOf({ items, errors, warnings }: ImportReport, scriptsFolder: string): ImportSummary {
  const problems = [...errors, ...warnings].slice(0, MOST_PROBLEMS).map(({ file, span, message, severity }) => ({
    script: relative(scriptsFolder, file.name).replaceAll(sep, '/'),
    line: file.positionAt(span.start).line,
    message,
    isError: severity === 'error',
  }));
  return { items, problems };
}

function runLive(studio: Studio, start: (target: ImportTarget) => Stepwise<ImportReport>): Promise<ImportSummary> {
  const { bot, dataFolder } = studio.live;
  const { scriptsFolder, store } = bot.surroundings;
  return studio.guide.alone('An import', async () => {
    const report = await bot.holdReloads(() => inSlices(start({ scriptsFolder, dataFolder, liveStore: store }), store));
    // Practice has a copy of the data, and tells of its own failures.
    studio.practice.startOver().catch(() => {});
    studio.announceChange();
    return summaryOf(report, scriptsFolder);
  });
}

/** TASagentBot keeps its files in Documents, which OneDrive often takes. */
export function findTasagentbot(home = homedir()): string | undefined {
  const parents = [process.env.OneDrive, join(home, 'OneDrive'), home].filter((parent) => parent !== undefined);
  const folders = parents.map((parent) => join(parent, 'Documents', 'TASagentBot'));
  return folders.find((folder) => isFolder(join(folder, 'Config')));
}

/** Explorer's "Copy as path" adds quotes, and its address bar takes %USERPROFILE%. */
export function folderFrom(typed: string): string {
  const path = typed
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^["'“”](.*)["'“”]$/, '$1')
    .replace(/^%(\w+)%/, (written, name: string) => process.env[name] ?? written)
    .replace(/^~(?=[\\/]|$)/, () => homedir());
  if (!isAbsolute(path)) {
    throw new UserError('Give the whole path of the folder, like C:\\Users\\you\\Documents\\TASagentBot.');
  }
  const isOneTooDeep = /^(?:config|data)$/i.test(basename(path)) && !isTasagentbotFolder(path);
  return isOneTooDeep && isFolder(path) ? dirname(path) : path;
}

export function importTasagentbot(studio: Studio, typedFolder: string): Promise<ImportSummary> {
  const folder = folderFrom(typedFolder);
  return runLive(studio, (target) => folderImport(folder, target));
}

/** `name` stands for the export in messages. Its scripts arrive switched off. */
export async function importStreamerbot(
  studio: Studio,
  name: string,
  content: AsyncIterable<Buffer>,
): Promise<ImportSummary> {
  const folder = await mkdtemp(join(tmpdir(), 'tas-import-'));
  const path = join(folder, 'export.sb');
  try {
    await writeFile(path, content);
    return await runLive(studio, (target) => exportImport(path, target));
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    throw new UserError(
      thrown.message
        .replace(path, () => name)
        .replace(HOW_TO_NAME_EXPORT, 'Export the actions anew, and copy all of the text.'),
    );
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
  }
}
