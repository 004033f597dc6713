import * as z from 'zod';
import { UserError } from '../../../base/user-error.js';
import { filesOn } from '../media/media-requests.js';
import { SHELVES } from '../media/media-rules.js';
import { deleteScript, restoreScript, rivalOf } from '../scripts/delete-script.js';
import { WHOLE } from '../scripts/script-move.js';
import { count, request, text } from '../state/request.js';
import type { Studio } from '../state/studio.js';
import type { TrashItem } from '../state/trash.js';

export interface DeletedFile extends Pick<TrashItem, 'id' | 'name' | 'deletedAt' | 'wasReplaced'> {
  readonly isScript: boolean;
  readonly wasOnStream: boolean;
}

export interface Restoration {
  readonly name: string;
  /** The files that are in its way, if they were not to make room. Nothing has changed then. */
  readonly takenBy: readonly string[];
  readonly isScript: boolean;
  readonly unsavedText?: string;
}

function describe({ id, name, deletedAt, wasReplaced, script }: TrashItem): DeletedFile {
  const wasOnStream = script?.switchedOff.includes(WHOLE) === false;
  return { id, name, deletedAt, wasReplaced, isScript: script !== undefined, wasOnStream };
}

async function restore(
  input: { id: string; isSwap: boolean; rivalsText?: string },
  studio: Studio,
): Promise<Restoration> {
  const item = await studio.trash.find(input.id);
  const { name, script } = item;
  if (!script) {
    const shelf = SHELVES.find((one) => name.startsWith(`${one}/`));
    if (!shelf) throw new UserError(`${name} is no sound and no image.`);
    return { name, isScript: false, takenBy: await filesOn(shelf, studio).restore(item, input.isSwap) };
  }
  const rival = rivalOf(item, studio);
  if (rival && !input.isSwap) return { name, isScript: true, takenBy: [rival] };
  if (rival) await deleteScript(rival, input.rivalsText, studio);
  await restoreScript(item, studio);
  return { name, isScript: true, takenBy: [], unsavedText: script.unsavedText };
}

export const TRASH_REQUESTS = {
  /** The page changes `turn` to ask anew at once. */
  listDeleted: request({ turn: count }, async (_input, { trash }) => (await trash.list()).map(describe)),
  /** In a swap, what has its name is deleted in its place, with `rivalsText` as its unsaved text. */
  restoreDeleted: request({ id: text, isSwap: z.boolean(), rivalsText: text.optional() }, (input, studio) =>
    studio.trash.inTurn(() => restore(input, studio)),
  ),
};
