/** The bot's time: real when live, virtual in `simulate`. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Calls `action` after a delay, unless the returned function is called first. */
  after(milliseconds: number, action: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
};
