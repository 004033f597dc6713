import type { Effect } from '../core/effects/effect.js';
import type { BusEvent } from '../core/events/event.js';
import type { Feature, LivePart, Outside, Serving } from '../core/feature.js';
import type { Settings } from '../core/runs/limits.js';
import type { ServerOptions, Site } from '../core/server/server.js';
import { OVERLAY_PATH } from '../features/alerts/overlay/overlay-messages.js';
import { EFFECTS, FEATURES } from './features.js';
import { MovingServer } from './moving-server.js';

/** The features of one bot that have pages or a connection, and the effects that go to them. */
export class LiveParts {
  readonly server = new MovingServer();
  readonly #parts = new Map<Feature, LivePart>();
  readonly #partsByEffect = new Map<string, LivePart>();

  get port(): number | undefined {
    return this.server.port;
  }

  get overlayUrl(): string {
    return this.server.origin + OVERLAY_PATH;
  }

  of<Part extends LivePart>(feature: Feature): Part {
    return this.#parts.get(feature) as Part;
  }

  /** Without a way outside, the features get their pages alone. Gives the overlay's address. */
  async open(serving: Serving | Outside, options: Partial<ServerOptions>): Promise<string> {
    for (const feature of FEATURES) {
      const part = await ('raise' in serving && feature.connect ? feature.connect(serving) : feature.serve?.(serving));
      if (!part) continue;
      this.#parts.set(feature, part);
      for (const { name } of feature.effects ?? []) this.#partsByEffect.set(name, part);
    }
    const addRoutes = (site: Site): void => {
      for (const part of [...this.#parts.values(), options]) part.addRoutes?.(site);
    };
    const directions = `The overlay is at ${OVERLAY_PATH}.`;
    await this.server.start({ port: 0, directions, ...options, addRoutes });
    return this.overlayUrl;
  }

  start(): void {
    for (const part of [...this.#parts.values()].reverse()) part.start?.();
  }

  afterLoad(): void {
    for (const part of this.#parts.values()) part.afterLoad?.();
  }

  settingsChanged(settings: Settings): void {
    for (const part of this.#parts.values()) part.settingsChanged?.(settings);
  }

  raiseHeld(): void {
    for (const part of this.#parts.values()) part.raiseHeld?.();
  }

  /** Shows an effect, and plays or sends it. `isUnsent` marks what was meant for outside and does not go there. */
  play(effect: Effect, event: BusEvent | undefined, show: (isUnsent: boolean) => void, script?: string): void {
    const { send, play } = EFFECTS.get(effect.effect) ?? {};
    const part = this.#partsByEffect.get(effect.effect);
    show(send !== undefined && !(part && send(effect, part, event, script)));
    if (part) play?.(effect, part, event, script);
  }

  /** Each part has stopped by the time this returns. What it still has to finish is awaited. */
  async close(): Promise<void> {
    await Promise.all([...this.#parts.values(), this.server].map((part) => part?.close?.()));
  }
}
