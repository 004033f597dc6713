// Files on their way to the bot. They go one at a time, whichever page is shown.
import { signal } from '@preact/signals';
import type { Shelf } from '../../../src/host/tools/studio/media/media-rules.js';
import { ask, sendFile } from '../state/api.js';
import { takingTurns } from '../state/turns.js';
import { messageOf } from '../state/view.js';
import { bringBack, fileChanges } from '../trash/bring-back.js';
import { offerUndo } from '../trash/undo.js';

const WEBM_HEADER_BYTES = 8 * 1024;

/** A file whose name is taken, and waits for a choice. */
export interface Clash {
  readonly file: File;
  readonly shelf: Shelf;
  readonly takenBy: readonly string[];
}

/** The first is being sent. */
export const sending = signal<readonly File[]>([]);
export const clashes = signal<readonly Clash[]>([]);
export const refusals = signal<readonly string[]>([]);
/** As `shelf/name`, since files were last dropped or picked. */
export const added = signal<readonly string[]>([]);

const inTurn = takingTurns();

/** A WebM file names the codec of each track near its start. */
async function hasVideo(file: File): Promise<boolean> {
  return /\.webm$/i.test(file.name) && /V_(?:VP|AV1|MPEG)/.test(await file.slice(0, WEBM_HEADER_BYTES).text());
}

/** A folder is dropped as a file that cannot be read. */
async function requireReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error(`${file.name} cannot be read. If it is a folder, open it and drop the files in it.`);
  }
}

/** Gives the ids of the files that it replaced. */
async function send(file: File, shelf: Shelf, isReplacing: boolean): Promise<readonly string[]> {
  const { takenBy, replaced } = await sendFile('addMedia', { shelf, name: file.name, isReplacing }, file);
  if (takenBy.length > 0) clashes.value = [...clashes.value, { file, shelf, takenBy }];
  else added.value = [...added.value, `${shelf}/${file.name}`];
  return replaced;
}

async function add(file: File): Promise<void> {
  await requireReadable(file);
  const input = { name: file.name, size: file.size, hasVideo: await hasVideo(file) };
  const { shelf, takenBy } = await ask('checkMedia', input);
  if (takenBy.length > 0) clashes.value = [...clashes.value, { file, shelf, takenBy }];
  else await send(file, shelf, false);
}

function queue(file: File, action: () => Promise<unknown>): Promise<void> {
  sending.value = [...sending.value, file];
  return inTurn(async () => {
    await action().catch((thrown) => (refusals.value = [...refusals.value, messageOf(thrown)]));
    sending.value = sending.value.slice(1);
    if (sending.value.length === 0) fileChanges.value++;
  });
}

export function addFiles(files: readonly File[]): void {
  if (sending.value.length === 0) [refusals.value, added.value] = [[], []];
  for (const file of files) void queue(file, () => add(file));
}

export async function replaceFiles(chosen: readonly Clash[]): Promise<void> {
  const ids: string[] = [];
  const replace = async ({ file, shelf }: Clash): Promise<unknown> => ids.push(...(await send(file, shelf, true)));
  await Promise.all(chosen.map((clash) => queue(clash.file, () => replace(clash))));
  if (ids.length === 0) return;
  offerUndo(`Replaced ${ids.length === 1 ? 'the file' : `${ids.length} files`}.`, async () => {
    added.value = [];
    for (const id of ids.toReversed()) await bringBack(id, []);
  });
}
