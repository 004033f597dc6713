import { DEFAULT_LIMITS, type Environment, type Limits } from './environment.js';
import { LimitExceeded } from './failures.js';

const MEGABYTE = 1024 * 1024;
/** Steps between two looks at the clock. */
const TANK = 1024;
const BYTES_BETWEEN_HEAP_CHECKS = 8 * MEGABYTE;
const MILLISECONDS_BETWEEN_HEAP_CHECKS = 20;
/** From this size, an allocation counts for the whole run even if it is soon garbage. */
const LARGE_ALLOCATION = 64 * 1024;

/** What one run has used so far. */
class Account {
  readonly deadline: number;
  nextHeapCheck: number;
  heapAtStart: number | undefined;
  smallBytes = 0;
  largeBytes = 0;
  bytesUntilHeapCheck = BYTES_BETWEEN_HEAP_CHECKS;

  constructor(
    readonly environment: Environment | undefined,
    readonly limits: Limits,
  ) {
    const start = performance.now();
    this.deadline = start + limits.seconds * 1000;
    this.nextHeapCheck = start + MILLISECONDS_BETWEEN_HEAP_CHECKS;
  }
}

const figure = (amount: number): string => amount.toLocaleString('en-US');

/**
 * Holds the running script to its limits. Runs are synchronous, so one meter serves them all,
 * and the hot paths reach it without a lookup.
 */
class Meter {
  /** Hot paths inline `tick` as `if (--meter.fuel < 0) meter.refuel()`. */
  fuel = TANK;
  /** Small allocations are added up here, and reach the account when it runs out. */
  private bytesInHand = LARGE_ALLOCATION;
  /** How many more calls may nest. */
  callsLeft = DEFAULT_LIMITS.callDepth;
  readonly #betweenRuns = new Account(undefined, { ...DEFAULT_LIMITS, seconds: Infinity, megabytes: Infinity });
  #account = this.#betweenRuns;

  get environment(): Environment {
    if (!this.#account.environment) throw new Error('No script is running.');
    return this.#account.environment;
  }

  get limits(): Limits {
    return this.#account.limits;
  }

  get millisecondsLeft(): number {
    return this.#account.deadline - performance.now();
  }

  during<T>(environment: Environment, limits: Limits, action: () => T): T {
    const outerAccount = this.#account;
    const outerCallsLeft = this.callsLeft;
    this.#account = new Account(environment, limits);
    this.callsLeft = limits.callDepth;
    this.fuel = TANK;
    try {
      return action();
    } finally {
      this.#account = outerAccount;
      this.callsLeft = outerCallsLeft;
    }
  }

  /** Counts work: a step is about one turn of a loop, or a few dozen characters scanned. */
  tick(steps = 1): void {
    this.fuel -= steps;
    if (this.fuel < 0) this.refuel();
  }

  refuel(): void {
    this.fuel = TANK;
    const account = this.#account;
    const now = performance.now();
    if (now > account.deadline) {
      throw new LimitExceeded('time', `The script ran for more than ${account.limits.seconds} s.`);
    }
    if (now > account.nextHeapCheck) {
      account.nextHeapCheck = now + MILLISECONDS_BETWEEN_HEAP_CHECKS;
      this.#checkMemory();
    }
  }

  /** Counts memory. Call it before taking the memory. */
  allocate(bytes: number): void {
    if (bytes < this.bytesInHand) this.bytesInHand -= bytes;
    else this.#enterInAccount(bytes);
  }

  /** Admits a string of `length` characters, `added` of them new. */
  allocateString(length: number, added = length): void {
    const most = this.#account.limits.stringLength;
    if (length > most) throw new LimitExceeded('stringLength', `A string grew past ${figure(most)} characters.`);
    this.allocate(16 + 2 * added);
  }

  /** Admits a container of `count` items, `added` of them new. */
  allocateItems(count: number, added = count, bytesEach = 8): void {
    const most = this.#account.limits.containerItems;
    if (count > most) throw new LimitExceeded('items', `A container grew past ${figure(most)} items.`);
    this.allocate(added * bytesEach);
  }

  #enterInAccount(bytes: number): void {
    const account = this.#account;
    const total = bytes + LARGE_ALLOCATION - this.bytesInHand;
    const large = bytes >= LARGE_ALLOCATION ? bytes : 0;
    this.bytesInHand = LARGE_ALLOCATION;
    account.largeBytes += large;
    account.smallBytes += total - large;
    account.bytesUntilHeapCheck -= total;
    if (account.bytesUntilHeapCheck < 0) {
      account.bytesUntilHeapCheck = BYTES_BETWEEN_HEAP_CHECKS;
      this.#checkMemory();
      this.refuel();
    }
  }

  callsTooDeep(): LimitExceeded {
    const message = `Calls nested more than ${figure(this.#account.limits.callDepth)} deep.`;
    return new LimitExceeded('callDepth', message);
  }

  #checkMemory(): void {
    const account = this.#account;
    let used = account.smallBytes + account.largeBytes;
    const heap = account.environment?.heapUsed?.();
    if (heap !== undefined) {
      account.heapAtStart = Math.min(account.heapAtStart ?? heap, heap);
      used = Math.max(account.largeBytes, heap - account.heapAtStart);
    }
    if (used > account.limits.megabytes * MEGABYTE) {
      throw new LimitExceeded('memory', `The script took more than ${figure(account.limits.megabytes)} MB of memory.`);
    }
  }
}

export const meter = new Meter();
