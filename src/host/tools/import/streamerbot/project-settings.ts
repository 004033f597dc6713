import { accessSync, constants } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { placeOf } from '../../../../diagnostics/render.js';
import { SourceFile } from '../../../../diagnostics/source-file.js';
import { decodeText } from '../../../base/files/decode-text.js';
import { encodeLike } from '../../../base/files/encode-like.js';
import { findEntry, statsOf, tryFiles } from '../../../base/files/file-system.js';
import { readNewest } from '../../../base/files/read-text.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import { isTable, SETTINGS_NAME, type Table } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import { loadSettings } from '../../../bot/load-settings.js';
import { SettingsFile } from '../../../core/parameters/settings-file.js';
import { actionScripts } from '../../../features/streamerbot/actions/action-scripts.js';
import { comment, oneLine } from './code/csharp.js';
import { requireModestSettings } from './export/unpack.js';
import type { PlannedScript } from './plan.js';

const { folder: ACTIONS } = actionScripts;

const settingsIn = (path: string, text: string): SettingsFile =>
  new SettingsFile(new SourceFile(path, text.replace(/\r(?!\n)/g, '\n')));

function sectionText({ stem, section, comments }: PlannedScript): string {
  const table = stringify({ [ACTIONS]: { [stem]: section } }).trim();
  return [...comments.flatMap((text) => comment(text, '#')), table].join('\n');
}

/** The streamer's tas.toml, to whose end an import adds. */
export class ProjectSettings {
  readonly path: string;
  /** Those of actions, by their key. */
  readonly sections: Table;
  readonly #original: Buffer | undefined;
  readonly #text: string;

  constructor(scriptsFolder: string) {
    const folder = join(scriptsFolder, '..');
    const path = (this.path = findEntry(folder, SETTINGS_NAME) ?? join(folder, SETTINGS_NAME));
    this.#original = statsOf(path) && tryFiles(`Cannot read ${path}`, () => readNewest(path));
    this.#text = this.#original ? decodeText(this.#original) : '';
    const { mistakes, content } = settingsIn(path, this.#text);
    if (mistakes.length > 0) throw new UserError(`${placeOf(mistakes[0])}: ${mistakes[0].message} Mend that first.`);
    // A new tas.toml would hide that one from the bot's own warning.
    if (!this.#original) loadSettings(scriptsFolder);
    this.sections = isTable(content[ACTIONS]) ? content[ACTIONS] : {};
  }

  /** Gives what writes the sections. Whatever can be known to prevent that is thrown now. */
  prepare(title: string, scripts: readonly PlannedScript[]): () => void {
    if (scripts.length === 0) return () => {};
    const { path } = this;
    const heading = comment(`Imported from Streamer.bot${title && `: ${oneLine(title)}`}`, '#');
    const gap = this.#text === '' ? '' : '\n'.repeat(this.#text.endsWith('\n') ? 1 : 2);
    const addition = `${gap}${[...heading, ...scripts.map(sectionText)].join('\n\n')}\n`;
    const text = this.#text + (this.#text.includes('\r\n') ? addition.replaceAll('\n', '\r\n') : addition);
    requireModestSettings(text.length);
    if (settingsIn(path, text).mistakes.length > 0) {
      throw new UserError(
        `No action can be added to ${path}. Write those that it has as sections, like [${ACTIONS}.hello].`,
      );
    }
    const content = this.#original ? encodeLike(this.#original, text, path) : text;
    // Replacing a file would get round its being read-only.
    if (this.#original) tryFiles(`Cannot write ${path}`, () => accessSync(path, constants.W_OK));
    return () => replaceFile(path, content);
  }
}
