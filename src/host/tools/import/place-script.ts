import { statsOf } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { DisabledScripts } from '../../core/scripts/script-status.js';
import { type Destination, writeNewFile } from './destination.js';

export interface IncomingScript {
  /** Relative to the scripts folder. */
  readonly name: string;
  readonly text: string;
  readonly isEnabled: boolean;
  readonly remarks: readonly (string | false)[];
}

/** Writes a script, unless the streamer has one of that name. */
export function placeScript(to: Destination, { name, text, isEnabled, remarks }: IncomingScript): void {
  if (text.trim() === '') return to.report('skipped', name, `${to.otherBot} has no text for it.`);
  const path = to.pathOf(name.split('/'));
  if (statsOf(path)) {
    const isSame = readText(path) === text;
    if (isSame) to.scripts.push(path);
    const advice = `A different script has this name. To take ${to.otherBot}'s, move that away and import again.`;
    return to.report('kept', name, isSame ? 'It is here already.' : advice);
  }
  // First, so that it cannot run if the import is cut short.
  if (!isEnabled) new DisabledScripts(to.store).set(name, true);
  writeNewFile(path, text);
  to.scripts.push(path);
  const switchedOff = `It is switched off: !enablescript ${name.replace(/\.tas$/, '')} switches it on.`;
  to.report('imported', name, ...remarks, !isEnabled && switchedOff);
}
