import { signal } from '@preact/signals';
import { ask } from '../state/api.js';
import { closeScript, openScript, unsavedTextOf } from '../state/documents.js';

/** Counts the changes that this page has made to files, so that lists show each at once. */
export const fileChanges = signal(0);

/** With `inPlaceOf`, what has its name is deleted to make room. Gives the files that are in the way, if any are. */
export async function bringBack(id: string, inPlaceOf?: readonly string[]): Promise<readonly string[]> {
  const [rival] = inPlaceOf ?? [];
  const input = { id, isSwap: inPlaceOf !== undefined, rivalsText: rival && unsavedTextOf(rival) };
  const { name, takenBy, isScript, unsavedText } = await ask('restoreDeleted', input);
  fileChanges.value++;
  if (takenBy.length > 0 || !isScript) return takenBy;
  if (rival) closeScript(rival);
  await openScript(name).resume(unsavedText);
  return [];
}

export async function undoDeletion(id: string): Promise<void> {
  const [rival] = await bringBack(id);
  if (rival) throw new Error(`${rival} has its name now. You can swap the two under Recently deleted.`);
}
