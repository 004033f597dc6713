// A scripts folder at work inside another program.
import type { Type, TypeDefinition } from '../../types/type.js';
import type { EventBus } from './event-bus.js';
import type { KnownEffect } from './known-effect.js';

export interface ScriptsOptions {
  readonly bus: EventBus;
  /** Takes all that the scripts do, errors included. Nothing reaches Twitch or OBS unless it sends it there. */
  onEffect(effect: KnownEffect): void;
  /** More types for scripts to use. Those of the services are added by themselves. */
  readonly types?: readonly (Type | TypeDefinition)[];
  /** Scripts get each through `extern` under its name, or through a handler's parameter of its type. */
  readonly services?: Readonly<Record<string, { readonly type: Type; readonly value: unknown }>>;
  /** Where stored data is kept. Without it, the data is in memory. */
  readonly dataFolder?: string;
  /** Whether saving a file reloads it. */
  readonly watch?: boolean;
}

export interface RunningScripts {
  /** Loads the files that have changed. */
  reload(): void;
  /** Takes the scripts off the bus, ends their timers and closes their data. */
  close(): Promise<void>;
}

/** Loads a scripts folder, with the `tas.toml` beside it, and puts its handlers on the bus. */
export async function runScripts(folder: string, options: ScriptsOptions): Promise<RunningScripts> {
  // Whoever uses only the language or the bus does not wait for these.
  const [{ Bot }, { systemClock }, { statsOf }, { loadSettings }, { openStore }] = await Promise.all([
    import('./bot.js'),
    import('../base/clock.js'),
    import('../base/files/file-system.js'),
    import('./load-settings.js'),
    import('../core/store/store.js'),
  ]);
  const { bus, onEffect, types = [], services = {}, dataFolder, watch = false } = options;
  if (!bus || !onEffect) throw new TypeError('runScripts needs the options bus and onEffect.');
  if (!statsOf(folder)?.isDirectory()) throw new Error(`There is no scripts folder at ${folder}.`);
  const settings = loadSettings(folder);
  const fixed = { scriptsFolder: folder, clock: systemClock, random: Math.random, reachesOutside: true };
  const bot = new Bot(
    { ...fixed, settings, store: openStore(dataFolder), sink: (effect: KnownEffect) => onEffect(effect) },
    bus,
  );
  try {
    bot.library.registry.closeLibrary().add(...types);
    for (const [name, { type, value }] of Object.entries(services)) {
      bot.library.registry.add(type).services.set(name, type);
      bot.library.globals.provide(name, type, value);
    }
    bot.load();
    if (watch) await bot.watch();
  } catch (thrown) {
    await bot.close();
    throw thrown;
  }
  return { reload: () => void bot.reload(), close: () => bot.close() };
}
