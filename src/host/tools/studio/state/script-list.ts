import type { Script } from '../../../../engine/script.js';
import { statsOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import type { Bot } from '../../../bot/bot.js';
import { KINDS } from '../../../bot/features.js';
import { hasScriptExtension, scanFolder } from '../../../core/folder/scan-folder.js';
import type { ParameterDescription, ScriptDescription } from '../../../core/parameters/describe.js';
import type { ScriptEntry } from './messages.js';
import type { ParameterDefault } from './practice-messages.js';

function stampOf(path: string): string {
  const stats = statsOf(path);
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';
}

export function isSameList<Item>(some: readonly Item[], others: readonly Item[]): boolean {
  return some.length === others.length && some.every((one, index) => one === others[index]);
}

/** A script that is switched off has not worked out its defaults, but its twin in the sandbox has. */
function withDefaults(copy: ScriptDescription, defaults: readonly ParameterDefault[]): ParameterDescription[] {
  const ofTwin = defaults.filter(({ script }) => script === copy.name);
  return copy.parameters.map((parameter) => {
    if (parameter.default !== undefined) return parameter;
    const known = ofTwin.find(({ name, type }) => name === parameter.name && type === parameter.type);
    return { ...parameter, default: known?.default, value: parameter.value ?? known?.default };
  });
}

/** The scripts as the page lists them. Describing can mean compiling, so it waits for something to have changed. */
export class ScriptList {
  #entries: readonly ScriptEntry[] = [];
  #seen = '';
  #loaded: readonly Script[] = [];

  constructor(private readonly live: Bot) {}

  /** While the folder cannot be read, which the bot reports, the list stays as it was. */
  current(defaults: readonly ParameterDefault[]): readonly ScriptEntry[] {
    try {
      this.#refresh(defaults);
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
    }
    return this.#entries;
  }

  #refresh(defaults: readonly ParameterDefault[]): void {
    const { scripts, tests, strays } = scanFolder(this.live.surroundings.scriptsFolder, KINDS);
    const files = [...scripts, ...tests, ...strays].filter(({ name }) => hasScriptExtension(name, KINDS));
    const stamps = new Map(files.map(({ name, path }) => [name, stampOf(path)]));
    const seen = JSON.stringify([[...stamps], this.live.statuses, defaults]);
    const loaded = [...this.live.scripts];
    if (seen !== this.#seen || !isSameList(loaded, this.#loaded)) this.#entries = this.#describe(stamps, defaults);
    [this.#seen, this.#loaded] = [seen, loaded];
  }

  #describe(stamps: ReadonlyMap<string, string>, defaults: readonly ParameterDefault[]): ScriptEntry[] {
    const statuses = new Map(this.live.statuses.map((status) => [status.name, status]));
    const described = this.live.describeScripts();
    return [...stamps].flatMap(([file, stamp]): ScriptEntry[] => {
      const copies = described.filter((copy) => copy.file === file);
      return (copies.length > 0 ? copies : [{ name: file, file, parameters: [] }]).map((copy) => {
        const { state = 'idle', error, pausedHandlers } = statuses.get(copy.name) ?? {};
        return { ...copy, parameters: withDefaults(copy, defaults), state, error, pausedHandlers, stamp };
      });
    });
  }
}
