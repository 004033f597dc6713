import { Lanes } from './lanes.js';

/** The bot's time: real when live, virtual in `simulate`. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Differs from an earlier answer only if the bot has been idle in between, with time going by. */
  moment(): number;
  /**
   * Calls `action` after a delay, unless the returned function is called first.
   * `isRepeating` marks a turn of something that never ends, which a simulation does not wait for.
   * Actions that have a `lane`, as a script's do, give way to the network when many are due, and lanes take turns.
   */
  after(milliseconds: number, action: () => void, isRepeating?: boolean, lane?: object): () => void;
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

const lanes = new Lanes();

export const systemClock: Clock = {
  now: () => Date.now(),
  moment: turnOfLoop,
  after(milliseconds, action, _isRepeating, lane) {
    let isCanceled = false;
    const takeTurn = (): void => void (isCanceled || action());
    const timer = setTimeout(lane ? () => lanes.add(lane, takeTurn) : action, milliseconds);
    return () => {
      isCanceled = true;
      clearTimeout(timer);
    };
  },
};
