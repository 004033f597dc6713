import { systemClock } from '../../../base/clock.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import { Alarm, Backoff } from '../../../base/waiting.js';
import { SETTING_GROUPS } from '../../../bot/features.js';
import type { Settings } from '../../../core/runs/limits.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import type { Feed } from './feed.js';
import type { PracticeSetup, PracticeState } from './practice-messages.js';
import { PracticeProcess } from './practice-process.js';

/** The sandbox's timers and its copy of the data are not worth keeping for a whole stream. */
const UNWATCHED_MS = 30 * 60_000;

function withoutSecretSettings(settings: Settings): Settings {
  const copy = structuredClone(settings);
  for (const { section, fields } of SETTING_GROUPS) {
    for (const [name, { isSecret }] of Object.entries(fields)) {
      if (isSecret) Reflect.deleteProperty(copy[section], name);
    }
  }
  return copy;
}

export function setupFor({ scriptsFolder, settings, store, serverPort }: Surroundings): PracticeSetup {
  return {
    scriptsFolder,
    settings: withoutSecretSettings(settings),
    databasePath: store.transactions.path,
    studioPort: serverPort?.(),
  };
}

export interface PracticeEvents {
  onChange(): void;
  /** The feed has been emptied. */
  onClear(): void;
}

/** Keeps a practice process going for as long as the studio is in use, and none before. */
export class Practice {
  /** Absent while it starts. */
  state: PracticeState | undefined;
  readonly #backoff = new Backoff(systemClock);
  readonly #restart = new Alarm(systemClock);
  readonly #expiry = new Alarm(systemClock);
  #process: PracticeProcess | undefined;
  #stopping: Promise<unknown> | undefined;
  #isWatched = false;
  #isClosed = false;

  constructor(
    private readonly live: Surroundings,
    private readonly feed: Feed,
    private readonly events: PracticeEvents,
  ) {}

  /** Whether any page is open. */
  setWatched(isWatched: boolean): void {
    this.#isWatched = isWatched;
    this.#putOffExpiry();
    if (isWatched) this.#keepGoing();
  }

  /** Has the practice process answer one of the studio's requests. */
  ask(name: string, input: unknown): Promise<unknown> {
    this.#putOffExpiry();
    return this.#running().ask(name, input);
  }

  reload(savedName: string | undefined): void {
    this.#process?.tell({ type: 'reload', savedName });
  }

  followSettings(): void {
    this.#process?.tell({ type: 'settings', settings: withoutSecretSettings(this.live.settings) });
  }

  /** Starts over, but only if a page is open. */
  renew(): void {
    this.#stop();
    this.#keepGoing();
  }

  /** Gives fresh variables, no cooldowns, and the live data as it is now. It also ends a script that hangs. */
  async startOver(): Promise<void> {
    this.#stop();
    await this.ask('loadDrafts', { drafts: [] });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#expiry.cancel();
    this.#stop();
    await this.#stopping;
  }

  #running(): PracticeProcess {
    if (this.#isClosed) throw new UserError('The bot is stopping.');
    return (this.#process ??= new PracticeProcess(setupFor(this.live), {
      onState: (state) => {
        this.#backoff.succeeded();
        this.#setState(state);
      },
      onLine: (line) => this.feed.add(line),
      onDeath: (cause) => this.#recover(cause),
    }));
  }

  #keepGoing(): void {
    if (!this.#isWatched || this.#isClosed) return;
    try {
      this.#running();
    } catch (thrown) {
      this.#recover(`It could not be started: ${messageOf(thrown)}.`);
    }
  }

  #recover(cause: string): void {
    this.#process = undefined;
    this.#setState(undefined);
    this.feed.add({ kind: 'error', text: `Practice has stopped, and starts over. The live bot goes on. ${cause}` });
    this.#restart.set(this.#backoff.next(), () => this.#keepGoing());
  }

  #putOffExpiry(): void {
    if (this.#isWatched || this.#isClosed) this.#expiry.cancel();
    else this.#expiry.set(UNWATCHED_MS, () => this.#stop());
  }

  #stop(): void {
    this.#restart.cancel();
    this.#stopping = Promise.all([this.#stopping, this.#process?.stop()]);
    this.#process = undefined;
    this.#setState(undefined);
    this.feed.clear();
    this.events.onClear();
  }

  #setState(state: PracticeState | undefined): void {
    this.state = state;
    this.events.onChange();
  }
}
