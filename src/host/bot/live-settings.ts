import { isDeepStrictEqual } from 'node:util';
import { findSettingsFile, parseToml, readToml, SETTINGS_NAME, type Table } from '../base/settings/read-settings.js';
import { writeSettingsText } from '../base/settings/write-settings.js';
import type { StatusBoard } from '../base/status-board.js';
import { messageOf } from '../base/user-error.js';
import type { Settings } from '../core/runs/limits.js';
import { projectFolderOf, type Surroundings } from '../core/runs/surroundings.js';
import { SERVER_SETTINGS } from '../core/server/settings.js';
import { settingsIn } from './load-settings.js';
import type { MovingServer } from './moving-server.js';
import { type SettingFlags, withFlags } from './setting-flags.js';

const STATUS = 'Settings';

export interface LiveSettingsOptions {
  readonly surroundings: Surroundings;
  readonly board: StatusBoard;
  readonly flags: SettingFlags;
  readonly server: MovingServer;
  /** Puts them into effect, but for the port. */
  take(settings: Settings): void;
  onMoved(): void;
}

/** Follows tas.toml while the bot runs, and writes settings to it. */
export class LiveSettings {
  /** Why the file, or its port, is not in force. */
  mistake: string | undefined;
  /** What the file held when it last had no mistake. */
  written: Table = {};
  readonly #folder: string;
  /** The last that the file named and the server has followed. A bot can start on another, and stays there. */
  #settledPort: number | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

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
      return this.#report(messageOf(thrown), 'Until that is mended, the bot keeps the settings that it had.');
    }
    if (!isDeepStrictEqual(settings, surroundings.settings)) take(settings);
    const { port } = SERVER_SETTINGS.of(settings);
    if (this.#isElsewhere(port)) return void this.#inTurn(() => this.#followPort());
    this.#settledPort = port;
    this.#report(undefined);
  }

  /**
   * Saves what `edit` makes of the file's text, and may call it twice. A `UserError` says why not, and the file is then
   * as it was.
   */
  rewrite(edit: (text: string) => string): Promise<void> {
    const portIn = (text: string): number => SERVER_SETTINGS.of(this.#settingsOf(parseToml(text, SETTINGS_NAME))).port;
    const save = (): void => {
      const text = this.readText();
      const changed = edit(text);
      portIn(changed);
      if (changed !== text) writeSettingsText(this.#folder, changed);
    };
    return this.#inTurn(async () => {
      const port = portIn(edit(this.readText()));
      // A port that the file names in vain already is no reason to refuse another setting.
      if (this.#isElsewhere(port) && port !== this.#wantedPort) await this.#move(port, save);
      else save();
      this.refresh();
    });
  }

  get #wantedPort(): number {
    return SERVER_SETTINGS.of(this.options.surroundings.settings).port;
  }

  #isElsewhere(port: number): boolean {
    return this.#settledPort !== undefined && ![0, this.#settledPort, this.options.server.port].includes(port);
  }

  async #move(port: number, confirm?: () => void): Promise<void> {
    await this.options.server.move(port, confirm);
    this.#settledPort = port;
    this.options.onMoved();
  }

  async #followPort(): Promise<void> {
    if (!this.#isElsewhere(this.#wantedPort)) return;
    try {
      await this.#move(this.#wantedPort);
      this.refresh();
    } catch (thrown) {
      const remedy = `The bot stays on port ${this.options.server.port}. Choose another, or its next start may fail.`;
      this.#report(`${SETTINGS_NAME}: ${messageOf(thrown)}`, remedy);
    }
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(step);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  #settingsOf(written: Table): Settings {
    return withFlags(settingsIn(written, SETTINGS_NAME), this.flags);
  }

  #report(mistake: string | undefined, remedy?: string): void {
    const { board } = this.options;
    if (mistake) board.set(STATUS, 'limited', mistake, remedy);
    else if (this.mistake) board.set(STATUS, 'ok', `All of ${SETTINGS_NAME} is in force again.`);
    this.mistake = mistake && `${mistake} ${remedy}`;
  }
}
