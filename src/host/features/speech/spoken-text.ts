import { LRUMap } from 'mnemonist';
import { meter } from '../../../runtime/meter.js';
import type { Bus } from '../../core/events/bus.js';
import type { BotParts } from '../../core/feature.js';
import { BotState } from '../../core/runs/surroundings.js';
import type { Emote } from '../twitch/events/twitch-events.js';
import { SPEECH_SETTINGS } from './settings.js';
import { speakable } from './speakable.js';

const REMEMBERED_EMOTES = 5_000;
const CLOSING_MARKS = '.,!?';

function withoutClosingMarks(word: string): string {
  let end = word.length;
  while (end > 0 && CLOSING_MARKS.includes(word[end - 1])) end--;
  return word.slice(0, end);
}

/** Settles what is said while a script runs, so that a simulation and a test show what a live bot speaks. */
export class SpokenText extends BotState {
  #settings = SPEECH_SETTINGS.of(this.surroundings.settings);
  #speakable = speakable(this.#settings.blockedWords);
  /** They are remembered, since a reward's text does not tell its emotes, and nor does a text that was stored. */
  readonly #emotes = new LRUMap<string, true>(REMEMBERED_EMOTES);
  #stopNoting: (() => void) | undefined;

  attach({ bus, onClose, onSettingsChange }: BotParts): void {
    this.#followEmotes(bus);
    onClose(() => this.#stopNoting?.());
    onSettingsChange(() => {
      this.#settings = SPEECH_SETTINGS.of(this.surroundings.settings);
      this.#speakable = speakable(this.#settings.blockedWords);
      this.#followEmotes(bus);
    });
  }

  /** Empty if nothing is said. For use inside a run. */
  of(written: string): string {
    if (!this.#settings.enabled) return '';
    meter.refuel();
    const said = this.#speakable(written.replace(/\S+/g, (word) => (this.#isEmote(word) ? '' : word)));
    // Spaces are not heard, so a text that loses nothing else stays as the script wrote it.
    return said !== '' && said === written.replace(/ +/g, ' ').trim() ? written : said;
  }

  /** Events are looked at only while emotes are left unsaid. */
  #followEmotes(bus: Bus): void {
    if (this.#settings.readEmotes) {
      this.#stopNoting?.();
      this.#stopNoting = undefined;
      return this.#emotes.clear();
    }
    this.#stopNoting ??= bus.use((event) => {
      this.#noteEmotes(event.data.emotes);
      return event;
    });
  }

  #isEmote(word: string): boolean {
    return this.#emotes.has(word) || this.#emotes.has(withoutClosingMarks(word));
  }

  /** An event that a person wrote can hold anything here. */
  #noteEmotes(emotes: unknown): void {
    if (!Array.isArray(emotes)) return;
    for (const emote of emotes as (Partial<Emote> | null)[]) {
      if (typeof emote?.name === 'string' && emote.name !== '') this.#emotes.set(emote.name, true);
    }
  }
}
