import { fail, failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { ScriptTask } from '../../runtime/waiting/task.js';
import { resultOf } from '../../runtime/waiting/waits.js';
import { blocking, construct, method, property } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { DisposableType, disposeMember } from '../../types/disposable.js';
import { operationCanceled, type Token } from './cancellation.js';
import { type Duration, FOR_EVER, limitTime, millisecondsOf, timed } from './time-outs.js';

const TOKEN = 'CancellationToken cancellationToken = default';

class Semaphore {
  /** In the order of asking. */
  readonly #line = new Set<ScriptTask>();

  constructor(
    public count: number,
    readonly most = 2 ** 31 - 1,
  ) {
    if (most < 1) failArgument('ArgumentOutOfRangeException', 'maxCount', 'It must be 1 or more.');
    if (count < 0 || count > most)
      failArgument('ArgumentOutOfRangeException', 'initialCount', 'It must be from 0 to the maximum.');
  }

  dispose(): void {}

  /** Its result tells whether a place was free in time. */
  enter(timeout: Duration, token: Token): ScriptTask {
    const [milliseconds, turn] = [
      millisecondsOf(timeout, 'timeout'),
      token.govern(new ScriptTask(), operationCanceled),
    ];
    turn.defersWaiters = true;
    if (this.count > 0 && turn.resolve(true)) this.count--;
    if (!turn.isPending) return turn;
    meter.allocateItems(this.#line.add(turn).size, 1);
    turn.onEnd(() => this.#line.delete(turn));
    limitTime(turn, milliseconds, () => turn.resolve(false));
    return turn;
  }

  release(places: number): number {
    const before = this.count;
    if (places < 1) failArgument('ArgumentOutOfRangeException', 'releaseCount', 'It must be 1 or more.');
    if (places > this.most - before) {
      fail(
        'SemaphoreFullException',
        'Adding the specified count to the semaphore would cause it to exceed its maximum count.',
      );
    }
    this.count += places;
    for (const turn of this.#line) {
      if (this.count === 0) break;
      // A place that went to a chain of calls which has been ended would never come back.
      if (turn.isDeserted) turn.cancel();
      else if (turn.resolve(true)) this.count--;
    }
    return before;
  }
}

const enter = (semaphore: Semaphore, timeout: Duration, token: Token): ScriptTask => semaphore.enter(timeout, token);

export const SemaphoreType = defineClass('SemaphoreSlim', {
  doc: 'Lets only so many chains of calls into a part of a script at once, over their waits too.',
  namespace: 'System.Threading',
  instanceOf: Semaphore,
  supertypes: () => [DisposableType],
  members: () => [
    construct('(int initialCount)', 'With this many free places.', (count: number) => new Semaphore(count)),
    construct(
      '(int initialCount, int maxCount)',
      'The same, with a most that can be free.',
      (count: number, most: number) => new Semaphore(count, most),
    ),
    property('int CurrentCount', 'How many places are free.', ({ count }: Semaphore) => count),
    method(`Task WaitAsync(${TOKEN})`, 'Takes a place, once one is free.', (one: Semaphore, token: Token) =>
      one.enter(FOR_EVER, token),
    ),
    ...timed(`Task<bool> WaitAsync(TIME timeout, ${TOKEN})`, 'The same, but false if none is free in time.', enter),
    method(
      `void Wait(${TOKEN})`,
      'Waits for a place, and takes it.',
      blocking((one: Semaphore, token: Token) => resultOf(one.enter(FOR_EVER, token), true)),
    ),
    ...timed(
      `bool Wait(TIME timeout, ${TOKEN})`,
      'The same, but false if none is free in time.',
      blocking((one: Semaphore, timeout: Duration, token: Token) => resultOf(one.enter(timeout, token), true)),
    ),
    method(
      'int Release(int releaseCount = 1)',
      'Gives places back, and tells how many were free before.',
      (one: Semaphore, places: number) => one.release(places),
    ),
    disposeMember('Does nothing.'),
  ],
});
