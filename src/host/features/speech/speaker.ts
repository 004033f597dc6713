import { foldName } from '../../base/files/file-system.js';
import type { Log } from '../../base/log.js';
import type { ValuesOf } from '../../base/settings/setting.js';
import { inStudioOr, type StatusBoard, type StatusState } from '../../base/status-board.js';
import { messageOf } from '../../base/user-error.js';
import type { Speech, SpeechEngine, Voice } from './engine.js';
import { espeak } from './espeak.js';
import { macSay } from './mac-say.js';
import { runEngine } from './run-engine.js';
import type { SPEECH_SETTINGS } from './settings.js';
import { speakable } from './speakable.js';
import { SPEECH_STATUS } from './status-name.js';
import { cutTo, secondsOf, type Sound, writeWav } from './wav.js';
import { windowsSpeech } from './windows-speech.js';

const ADD_A_VOICE = inStudioOr('Install one, and press Voices under Connections', 'type :voices');
const LIST_VOICES = inStudioOr('To list them, press Voices under Connections', 'type :voices');
const LONGEST_LISTING_MS = 15_000;
/** Viewers can make names up without end. */
const MOST_NOTICES = 20;
const SHORTEST_SECONDS = 0.2;

const PITCH_FACTORS: Readonly<Record<string, number>> = { X_Low: 0.75, Low: 0.87, High: 1.15, X_High: 1.33 };
const SPEED_FACTORS: Readonly<Record<string, number>> = { X_Slow: 0.6, Slow: 0.8, Fast: 1.3, X_Fast: 1.7 };

function systemEngine(): SpeechEngine {
  if (process.platform === 'win32') return windowsSpeech(runEngine);
  return process.platform === 'darwin' ? macSay(runEngine) : espeak(runEngine);
}

/** By its whole name, or by one word of it: "Zira" is "Microsoft Zira Desktop". */
function voiceNamed(written: string, voices: readonly Voice[]): Voice | undefined {
  const wanted = foldName(written.trim());
  const hasWord = ({ name }: Voice): boolean => foldName(name).split(/[ -]/).includes(wanted);
  return voices.find(({ name }) => foldName(name) === wanted) ?? voices.find(hasWord);
}

/** Turns speech into audio with the system's engine. Nothing that goes wrong here stops an alert. */
export class Speaker {
  #speakable: (text: string) => string;
  readonly #unknownVoices = new Set<string>();
  readonly #closing = new AbortController();
  #voices: Promise<Voice[]> | undefined;

  constructor(
    private settings: ValuesOf<typeof SPEECH_SETTINGS>,
    private readonly board: StatusBoard,
    private readonly log: Log,
    private readonly engine = systemEngine(),
  ) {
    this.#speakable = speakable(settings.blockedWords);
  }

  /** Looks for the engine. Its absence is no warning until something is to be said. */
  async start(): Promise<void> {
    if (!this.settings.enabled) return this.board.set(SPEECH_STATUS, 'off', 'Speech is turned off in the settings.');
    this.board.set(SPEECH_STATUS, 'starting', `Looking for ${this.engine.name}.`);
    await this.#lookForVoices();
  }

  /** They hold from the next alert that is made ready. */
  takeSettings(settings: ValuesOf<typeof SPEECH_SETTINGS>): void {
    const isSwitched = settings.enabled !== this.settings.enabled;
    this.settings = settings;
    this.#speakable = speakable(settings.blockedWords);
    if (isSwitched) void this.start();
  }

  /** When there are none, the status tells why. */
  async voiceNames(): Promise<string[]> {
    if (!this.settings.enabled) return [];
    const voices = await (this.#voices?.catch(() => []) ?? this.#lookForVoices());
    return [...new Set(voices.map(({ name }) => name))];
  }

  /** The WAV file of each step that has something to say. They share the seconds of one alert. */
  async *render(steps: readonly Speech[], signal: AbortSignal): AsyncGenerator<readonly [Speech, Buffer]> {
    let secondsLeft = this.settings.enabled ? this.settings.maxSeconds : 0;
    for (const step of steps) {
      if (signal.aborted || secondsLeft < SHORTEST_SECONDS) return;
      const whole = await this.#renderStep(step, signal);
      if (!whole || secondsOf(whole) === 0) continue;
      const sound = cutTo(whole, secondsLeft);
      secondsLeft -= secondsOf(sound);
      yield [step, writeWav(sound)];
    }
  }

  close(): void {
    this.#closing.abort();
  }

  async #renderStep(step: Speech, signal: AbortSignal): Promise<Sound | undefined> {
    const text = this.#speakable(step.tts);
    if (text === '') return undefined;
    try {
      const voices = await this.#listVoices();
      const voice = this.#choose(step.voice, voices) ?? this.#choose(this.settings.voice ?? '', voices);
      const [pitch, speed] = [PITCH_FACTORS[step.pitch] ?? 1, SPEED_FACTORS[step.speed] ?? 1];
      const sound = await this.engine.render({ text, voice, pitch, speed }, signal);
      this.#reportWorking(voices);
      return sound;
    } catch (thrown) {
      if (!signal.aborted) this.#reportFailure('down', thrown);
      return undefined;
    }
  }

  async #lookForVoices(): Promise<Voice[]> {
    try {
      const voices = await this.#listVoices();
      if (voices.length > 0) this.#reportWorking(voices);
      else this.#report('off', `${this.engine.name} has no voices.`, ADD_A_VOICE);
      return voices;
    } catch (thrown) {
      this.#reportFailure('off', thrown);
      return [];
    }
  }

  /** Neither a failure nor an empty list is kept, so an engine or a voice that is installed later is found. */
  #listVoices(): Promise<Voice[]> {
    if (this.#voices) return this.#voices;
    const listing = new AbortController();
    const giveUp = (): void => listing.abort();
    const timer = setTimeout(giveUp, LONGEST_LISTING_MS);
    this.#closing.signal.addEventListener('abort', giveUp);
    this.#voices = this.engine
      .listVoices(listing.signal)
      .then((voices) => {
        if (voices.length === 0) this.#voices = undefined;
        return voices;
      })
      .catch((thrown: unknown) => {
        this.#voices = undefined;
        throw listing.signal.aborted ? new Error('it did not answer') : thrown;
      })
      .finally(() => {
        clearTimeout(timer);
        this.#closing.signal.removeEventListener('abort', giveUp);
      });
    return this.#voices;
  }

  #choose(name: string, voices: readonly Voice[]): Voice | undefined {
    if (name.trim() === '') return undefined;
    const voice = voiceNamed(name, voices);
    if (!voice && !this.#unknownVoices.has(foldName(name)) && this.#unknownVoices.size < MOST_NOTICES) {
      this.#unknownVoices.add(foldName(name));
      this.log('info', `There is no voice "${name}", so the default voice speaks for it. ${LIST_VOICES}`);
    }
    return voice;
  }

  #reportWorking(voices: readonly Voice[]): void {
    const { name } = this.engine;
    if (voices.length > 0) this.#report('ok', `Speech is made by ${name}.`);
    else this.#report('limited', `${name} lists no voices, so only its default speaks.`, ADD_A_VOICE);
  }

  #reportFailure(state: 'off' | 'down', thrown: unknown): void {
    const detail = `Alerts play without speech, because ${this.engine.name} failed: ${messageOf(thrown)}.`;
    this.#report(state, detail, this.engine.remedy);
  }

  #report(state: StatusState, detail: string, remedy?: string): void {
    if (this.settings.enabled && !this.#closing.signal.aborted) this.board.set(SPEECH_STATUS, state, detail, remedy);
  }
}
