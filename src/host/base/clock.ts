/** The bot's time: real when live, virtual in `simulate`. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Differs from an earlier answer only if the bot has been idle in between, with time going by. */
  moment(): number;
  /**
   * Calls `action` after a delay, unless the returned function is called first.
   * `isRepeating` marks a turn of something that never ends, which a simulation does not wait for.
   */
  after(milliseconds: number, action: () => void, isRepeating?: boolean): () => void;
}

let loopTurns = 0;
let nextTurn: NodeJS.Immediate | undefined;

function turnOfLoop(): number {
  nextTurn ??= setImmediate(() => {
    nextTurn = undefined;
    loopTurns++;
  });
  return loopTurns;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  moment: turnOfLoop,
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
};
