import { AsyncLocalStorage } from 'node:async_hooks';
import { Bot } from '../bot.js';
import { systemClock } from '../clock.js';
import type { AlertEffect, Effect } from '../effects/effect.js';
import type { EventInput } from '../events/event.js';
import type { LoadReport } from '../scripts/script-loader.js';
import { AlertQueue } from '../server/alert-queue.js';
import { toOverlayAlert } from '../server/overlay-alert.js';
import { type RunningServer, startServer } from '../server/server.js';
import type { Settings } from '../settings/settings.js';
import { openStore } from '../store/store.js';
import type { SignIn } from '../twitch/sign-in.js';
import { TwitchChat } from '../twitch/twitch-chat.js';
import { type Log, onceEach } from './log.js';

export interface LiveOptions {
  readonly scriptsFolder: string;
  readonly dataFolder: string;
  readonly settings: Settings;
  readonly signIn?: SignIn;
  /** Sees every effect. `isUnsent` marks what was meant for Twitch and does not go there. */
  show(effect: Effect, isUnsent: boolean): void;
}

/** A bot with Twitch as its source, and with Twitch and the overlay as its sink. */
export class LiveBot {
  /** Set while a test event is handled, and in any timer or callback that comes of it. */
  readonly #isTest = new AsyncLocalStorage<true>();
  readonly #log: Log = (level, text) => this.options.show({ effect: 'log', level, text }, false);
  readonly #logOnce = onceEach(this.#log);
  readonly #alerts = new AlertQueue(systemClock, this.#log);
  readonly #bot: Bot;
  readonly #chat: TwitchChat | undefined;
  #server: RunningServer | undefined;

  constructor(private readonly options: LiveOptions) {
    const { scriptsFolder, dataFolder, settings, signIn } = options;
    const { channel } = settings.twitch;
    const clock = systemClock;
    if (channel) {
      this.#chat = new TwitchChat({ channel, signIn, clock, log: this.#log, raise: (event) => this.#bot.emit(event) });
    }
    const store = openStore(dataFolder);
    const sink = (effect: Effect): void => this.#play(effect);
    this.#bot = new Bot({ scriptsFolder, store, settings, clock, random: Math.random, sink });
  }

  /** Gives the overlay's address. */
  async serve(): Promise<string> {
    const { scriptsFolder, settings } = this.options;
    const { port } = settings.server;
    this.#server = await startServer({ port, scriptsFolder, alerts: this.#alerts, log: this.#log });
    return this.#server.overlayUrl;
  }

  load(): LoadReport {
    return this.#bot.load();
  }

  /** Reloads scripts as they are saved, and joins the channel without waiting for Twitch. */
  async goLive(): Promise<void> {
    await this.#bot.watch();
    void this.#chat?.connect();
  }

  /** Handles an event in the usual way, except that nothing which comes of it reaches Twitch. */
  test(event: EventInput): void {
    this.#isTest.run(true, () => this.#bot.emit(event));
  }

  async close(): Promise<void> {
    this.#chat?.close();
    this.#alerts.close();
    await Promise.all([this.#bot.close(), this.#server?.close()]);
  }

  #play(effect: Effect): void {
    switch (effect.effect) {
      case 'chat': {
        const isSent = !this.#isTest.getStore() && this.#chat?.say(effect.text);
        return this.options.show(effect, !isSent);
      }
      case 'whisper':
        this.options.show(effect, true);
        return this.#logOnce('warning', 'This version sends no whispers. They are only shown here.');
      case 'alert':
        this.options.show(effect, false);
        return this.#queueAlert(effect);
      case 'log':
      case 'error':
        return this.options.show(effect, false);
    }
  }

  #queueAlert(alert: AlertEffect): void {
    if (alert.audio.some((step) => 'tts' in step)) {
      this.#logOnce('warning', 'This version does not speak. Alerts play without their TTS steps.');
    }
    this.#alerts.add(toOverlayAlert(alert, this.options.scriptsFolder));
  }
}
