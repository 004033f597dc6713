import { isDeepStrictEqual } from 'node:util';
import { findSettingsFile, parseToml, readToml, SETTINGS_NAME, type Table } from '../base/settings/read-settings.js';
import { writeSettingsText } from '../base/settings/write-settings.js';
import type { StatusBoard } from '../base/status-board.js';
import { messageOf } from '../base/user-error.js';
import type { Settings } from '../core/runs/limits.js';
import { projectFolderOf, type Surroundings } from '../core/runs/surroundings.js';
import { settingsIn } from './load-settings.js';
import { type SettingFlags, withFlags } from './setting-flags.js';

const STATUS = 'Settings';

export interface LiveSettingsOptions {
  readonly surroundings: Surroundings;
  readonly board: StatusBoard;
  readonly flags: SettingFlags;
  /** Puts them into effect. */
  take(settings: Settings): void;
}

/** Follows tas.toml while the bot runs, and writes settings to it. */
export class LiveSettings {
  /** Why the file is not in force, if it is not. */
  mistake: string | undefined;
  /** What the file held when it last had no mistake. */
  written: Table = {};
  readonly #folder: string;

  constructor(private readonly options: LiveSettingsOptions) {
    this.#folder = projectFolderOf(options.surroundings);
  }

  get flags(): SettingFlags {
    return this.options.flags;
  }

  /** As it is on the disk, password and all. */
  readText(): string {
    const path = findSettingsFile(this.#folder);
    return path ? readToml(path) : '';
  }

  /** Puts the file into effect, unless it has a mistake. */
  refresh(): void {
    const { surroundings, take } = this.options;
    let settings: Settings;
    try {
      const written = parseToml(this.readText(), SETTINGS_NAME);
      settings = this.#settingsOf(written);
      this.written = written;
    } catch (thrown) {
      return this.#report(messageOf(thrown));
    }
    this.#report(undefined);
    if (!isDeepStrictEqual(settings, surroundings.settings)) take(settings);
  }

  /** Saves what `edit` makes of the file's text. A `UserError` says why not, and the file is then as it was. */
  async rewrite(edit: (text: string) => string): Promise<void> {
    const text = this.readText();
    const changed = edit(text);
    this.#settingsOf(parseToml(changed, SETTINGS_NAME));
    if (changed !== text) writeSettingsText(this.#folder, changed);
    this.refresh();
  }

  #settingsOf(written: Table): Settings {
    return withFlags(settingsIn(written, SETTINGS_NAME), this.flags);
  }

  #report(mistake: string | undefined): void {
    const { board } = this.options;
    if (mistake) board.set(STATUS, 'limited', mistake, 'Until that is mended, the bot keeps the settings that it had.');
    else if (this.mistake) board.set(STATUS, 'ok', `${SETTINGS_NAME} is in force again.`);
    this.mistake = mistake;
  }
}
