import { DEFAULT_SETTINGS } from '../../bot/features.js';
import { loadSettings } from '../../bot/load-settings.js';
import type { Settings } from '../../core/runs/limits.js';
import { actionScripts } from '../../features/streamerbot/actions/action-scripts.js';
import { type Reach, reachOf } from '../../features/streamerbot/reach/reach.js';
import type { CheckResult } from './check-paths.js';

export interface ScriptReach {
  readonly path: string;
  readonly reach: readonly Reach[];
}

/** Without `isForAll`, only the actions, which mostly come from strangers. Those that reach nothing are left out. */
export function listReach({ sound }: CheckResult, isForAll: boolean): ScriptReach[] {
  const settingsByFolder = new Map<string | undefined, Settings>([[undefined, DEFAULT_SETTINGS]]);
  return sound.flatMap(({ script, role, folder }) => {
    if (!isForAll && role?.kind !== actionScripts) return [];
    const settings = settingsByFolder.get(folder) ?? loadSettings(folder as string);
    settingsByFolder.set(folder, settings);
    const reach = reachOf(script, role?.name ?? '', settings);
    return reach.length > 0 ? [{ path: script.file.name, reach }] : [];
  });
}
