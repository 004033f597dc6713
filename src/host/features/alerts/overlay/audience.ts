import type { Place, ServerMessage } from './overlay-messages.js';

/** One open overlay page. */
export interface Overlay {
  send(message: ServerMessage): void;
}

/** The open overlays: which of them get alerts, and which one is heard. */
export class Audience {
  readonly places = new Map<Overlay, Place>();
  readonly #muted = new WeakSet<Overlay>();

  /** None while all of OBS's are off air: a preview must not use up what the stream has not seen. */
  get watching(): Overlay[] {
    const onAir = this.#at('on-air');
    return onAir.length === 0 && this.#at('off-air').length > 0 ? [] : [...onAir, ...this.#at('browser')];
  }

  /** The one that plays sound. Among equals it is the one that has been open longest. */
  get lead(): Overlay | undefined {
    return this.#at('on-air').at(0) ?? this.#at('browser').at(0) ?? this.#at('off-air').at(0);
  }

  muteAllButLead(): void {
    const { lead } = this;
    for (const overlay of this.places.keys()) {
      const isMuted = overlay !== lead;
      if (isMuted === this.#muted.has(overlay)) continue;
      if (isMuted) this.#muted.add(overlay);
      else this.#muted.delete(overlay);
      overlay.send({ type: 'mute', isMuted });
    }
  }

  #at(place: Place): Overlay[] {
    return [...this.places.keys()].filter((overlay) => this.places.get(overlay) === place);
  }
}
