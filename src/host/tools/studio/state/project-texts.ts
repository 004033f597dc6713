import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { findEntry } from '../../../base/files/file-system.js';
import { readText } from '../../../base/files/read-text.js';
import { SETTINGS_NAME } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import { KINDS } from '../../../bot/features.js';
import { type FolderFile, scanFolder } from '../../../core/folder/scan-folder.js';

const STYLE_NAME = 'overlay.css';

/** The saved text of a script, a test, the overlay's stylesheet or tas.toml. */
export interface ProjectText {
  readonly name: string;
  readonly text: string;
}

function fileNamed(folder: string, name: string): FolderFile[] {
  const path = findEntry(folder, name);
  return path ? [{ name, path }] : [];
}

/** All that can name a script, a sound or an image. It reads between the bot's other work. */
export async function* projectTexts(scriptsFolder: string): AsyncGenerator<ProjectText> {
  const { scripts, tests } = scanFolder(scriptsFolder, KINDS);
  const others = [...fileNamed(scriptsFolder, STYLE_NAME), ...fileNamed(join(scriptsFolder, '..'), SETTINGS_NAME)];
  for (const { name, path } of [...scripts, ...tests, ...others]) {
    await breathe();
    try {
      yield { name, text: readText(path) };
    } catch (thrown) {
      // What cannot be read names nothing.
      if (!(thrown instanceof UserError)) throw thrown;
    }
  }
}
