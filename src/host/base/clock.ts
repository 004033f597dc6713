/** The bot's time: real when live, virtual in `simulate`. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /**
   * Calls `action` after a delay, unless the returned function is called first.
   * `isRepeating` marks a turn of something that never ends, which a simulation does not wait for.
   */
  after(milliseconds: number, action: () => void, isRepeating?: boolean): () => void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
};
