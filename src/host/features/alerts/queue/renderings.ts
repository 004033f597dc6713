import type { Clock } from '../../../base/clock.js';
import type { Log } from '../../../base/log.js';
import type { Speaker } from '../../speech/speaker.js';
import type { AudioStep } from '../effects/overlay-alert.js';
import { isSpeech, type QueuedAlert } from './queued-alert.js';

export const LONGEST_RENDERING_MS = 20_000;

interface Rendering {
  readonly steps: readonly AudioStep[];
  readonly clips: Map<AudioStep, Buffer>;
  isOver: boolean;
  stop(): void;
}

/** The speech of the few alerts that are next, as WAV files in memory. */
export class Renderings {
  readonly #byAlert = new Map<string, Rendering>();

  constructor(
    private readonly speaker: Pick<Speaker, 'render'>,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly onReady: () => void,
  ) {}

  /** Starts on these, and lets go of all others. */
  keepOnly(alerts: readonly QueuedAlert[]): void {
    for (const [id, rendering] of this.#byAlert) {
      if (alerts.some((alert) => alert.id === id)) continue;
      rendering.stop();
      this.#byAlert.delete(id);
    }
    for (const { id, alert } of alerts) {
      if (!this.#byAlert.has(id) && alert.audio.some(isSpeech)) this.#byAlert.set(id, this.#start(alert.audio));
    }
  }

  isBusyWith(id: string): boolean {
    return this.#byAlert.get(id)?.isOver === false;
  }

  /** `step` counts all of the alert's audio. */
  clipOf(id: string, step: number): Buffer | undefined {
    const rendering = this.#byAlert.get(id);
    return rendering?.clips.get(rendering.steps[step]);
  }

  #start(steps: readonly AudioStep[]): Rendering {
    const stopper = new AbortController();
    const stop = (): void => {
      rendering.isOver = true;
      cancelDeadline();
      stopper.abort();
    };
    const finish = (): void => {
      if (rendering.isOver) return;
      stop();
      this.onReady();
    };
    const cancelDeadline = this.clock.after(LONGEST_RENDERING_MS, () => {
      this.log('warning', 'The speech of an alert was not ready in time, so the alert plays without it.');
      finish();
    });
    const rendering: Rendering = { steps, clips: new Map(), isOver: false, stop };
    const collect = async (): Promise<void> => {
      for await (const [step, clip] of this.speaker.render(steps.filter(isSpeech), stopper.signal)) {
        rendering.clips.set(step, clip);
      }
    };
    collect().then(finish, finish);
    return rendering;
  }
}
