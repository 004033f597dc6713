import { statsOf } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { replaceFile } from '../../base/files/replace-file.js';
import { withoutExtension } from '../../core/folder/scan-folder.js';
import { DisabledScripts } from '../../core/scripts/script-status.js';
import { type Destination, writeNewFile } from './destination.js';
import { isUntouchedStarter } from './starters.js';

export interface IncomingScript {
  /** Relative to the scripts folder. */
  readonly name: string;
  readonly text: string;
  readonly isEnabled: boolean;
  readonly remarks: readonly (string | false)[];
}

/**
 * Writes a script, unless the streamer has one of that name; an untouched starter gives way. Gives the path if the
 * script is there afterwards, from this import or an earlier one.
 */
export function placeScript(to: Destination, { name, text, isEnabled, remarks }: IncomingScript): string | undefined {
  if (text.trim() === '') return void to.report('skipped', name, `${to.otherBot} has no text for it.`);
  const path = to.pathOf(name.split('/'));
  const existing = statsOf(path) && readText(path);
  if (existing === text) {
    to.scripts.push(path);
    to.report('kept', name, 'It is here already.');
    return path;
  }
  const isTaken = existing !== undefined;
  if (isTaken && !isUntouchedStarter(to.scriptsFolder, name, existing)) {
    const advice = `A different script has this name. To take ${to.otherBot}'s, move that away and import again.`;
    return void to.report('kept', name, advice);
  }
  // First, so that it cannot run if the import is cut short.
  if (!isEnabled || isTaken) new DisabledScripts(to.store).set(name, !isEnabled);
  if (isTaken) replaceFile(path, text);
  else writeNewFile(path, text);
  to.scripts.push(path);
  const switchedOff = `It is switched off: !enablescript ${withoutExtension(name)} switches it on.`;
  to.report(
    'imported',
    name,
    isTaken && 'It takes the place of the starter script.',
    ...remarks,
    !isEnabled && switchedOff,
  );
  return path;
}
