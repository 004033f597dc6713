import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '../../base/seeded-random.js';
import { SETTINGS_NAME } from '../../base/settings/read-settings.js';
import { VirtualClock } from '../../base/virtual-clock.js';
import { Bot } from '../../bot/bot.js';
import type { KnownEffect } from '../../bot/known-effect.js';
import { readSettingsFile } from '../../core/parameters/script-settings.js';
import type { Settings } from '../../core/runs/limits.js';
import type { Circumstances } from '../../core/runs/surroundings.js';
import { openStore } from '../../core/store/store.js';
import { ALLOWED_FOLDER } from '../../features/files/allowed-paths.js';
import type { Stage } from './test-run.js';

const SEED = 1;

/** Noon in the local zone, so that `DateTime.Now` reads the same on every machine. */
const startTime = (): number => new Date(2025, 0, 1, 12).getTime();

/**
 * Starts a bot with no past, for as long as the action takes. Its project folder is an empty one with a copy of
 * tas.toml, so scripts see none of the live bot's files, and a parameter that a test sets is set in the copy.
 */
export async function withStage<T>(
  scriptsFolder: string,
  settings: Settings,
  action: (stage: Stage) => T,
  unsavedText?: Circumstances['unsavedText'],
): Promise<T> {
  const { text } = readSettingsFile(join(scriptsFolder, '..')).file;
  const projectFolder = mkdtempSync(join(tmpdir(), 'tas-test-'));
  const effects: KnownEffect[] = [];
  const clock = new VirtualClock(startTime());
  const bot = new Bot({
    scriptsFolder,
    projectFolder,
    unsavedText,
    settings: { ...settings, allow: { ...settings.allow, folder: ALLOWED_FOLDER.of(settings).folder && 'files' } },
    store: openStore(undefined),
    clock,
    random: seededRandom(SEED),
    sink: (effect: KnownEffect) => void effects.push(effect),
  });
  try {
    writeFileSync(join(projectFolder, SETTINGS_NAME), text);
    bot.load();
    return action({ bot, clock, effects });
  } finally {
    await bot.close();
    rmSync(projectFolder, { recursive: true, force: true });
  }
}
