import { UserError } from '../../../base/user-error.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import { ALERT } from '../../../features/alerts/effects/alert-effects.js';
import { soundOf } from '../../../features/alerts/effects/overlay-alert.js';

const SOUND = 'chime';
const WORDS = 'This is a test alert';

export type TestAlertView =
  | { readonly phase: 'waiting' | 'playing' }
  /** It was skipped, or no overlay said that it had come to its end. */
  | { readonly phase: 'unseen' }
  | { readonly phase: 'played'; readonly isInObs: boolean; readonly isSoundBroken: boolean };

/** An alert that needs no script and stores nothing, and what became of it. */
export class TestAlert {
  #id: string | undefined;
  #outcome: TestAlertView | undefined;

  constructor(private readonly live: LiveBot) {}

  get view(): TestAlertView | undefined {
    if (this.#id === undefined) return this.#outcome;
    return { phase: this.live.overlay.queue.state.playing?.id === this.#id ? 'playing' : 'waiting' };
  }

  play(): void {
    const { queue, scriptsFolder } = this.live.overlay;
    if (this.#id !== undefined) return;
    if (queue.stage.overlayCount === 0)
      throw new UserError('No overlay is open. Add it to OBS first, and leave OBS open.');
    if (!queue.stage.isWatched)
      throw new UserError('The overlay is not on air. In OBS, switch to a scene that shows it.');
    if (queue.state.isPaused) throw new UserError('Alerts are paused. Resume them on the Alerts page.');

    // Left in the queue, it would surprise the streamer at some later time.
    const stopWatching = queue.onChange(() => queue.stage.isWatched || this.withdraw());
    const onEnd = (): void => {
      stopWatching();
      const shown = queue.stage.lastShown;
      this.#outcome =
        shown && shown.id === this.#id
          ? { phase: 'played', isInObs: shown.place === 'on-air', isSoundBroken: shown.broken.length > 0 }
          : { phase: 'unseen' };
      this.#id = undefined;
    };
    const spoken = { tts: WORDS, voice: '', pitch: '', speed: '', effect: '' };
    const audio = [soundOf(SOUND, scriptsFolder) ? { sound: SOUND } : spoken];
    const text = [{ text: WORDS, color: '#FFFFFF' }];
    this.#id = queue.add(ALERT.of({ duration: 4, image: null, text, marquee: [], audio, onEnd }));
  }

  withdraw(): void {
    if (this.#id !== undefined) this.live.overlay.queue.skip(this.#id);
  }
}
