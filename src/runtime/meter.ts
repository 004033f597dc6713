import { INVARIANT_CULTURE } from './cultures/culture.js';
import { DEFAULT_LIMITS, type Environment, type Limits, type NodeCopier } from './environment.js';
import { LimitExceeded } from './failures.js';

const MEGABYTE = 1024 * 1024;
/** Steps between two looks at the clock. */
const TANK = 1024;
const BYTES_BETWEEN_HEAP_CHECKS = 8 * MEGABYTE;
const MILLISECONDS_BETWEEN_HEAP_CHECKS = 20;
/** From this size, an allocation counts for the whole run even if it is soon garbage. */
const LARGE_ALLOCATION = 64 * 1024;

/** How much joined text may be flattened between two looks at the clock. */
const CHARACTERS_A_TANK = 4 * MEGABYTE;

/** What one run has used so far. */
class Account {
  readonly deadline: number;
  nextHeapCheck: number;
  heapAtStart: number | undefined;
  tank = TANK;
  smallBytes = 0;
  largeBytes = 0;

  constructor(
    readonly environment: Environment | undefined,
    readonly limits: Limits,
  ) {
    const start = performance.now();
    this.deadline = start + (limits.seconds - (environment?.secondsSpent ?? 0)) * 1000;
    this.nextHeapCheck = start + MILLISECONDS_BETWEEN_HEAP_CHECKS;
  }
}

const figure = (amount: number): string => amount.toLocaleString('en-US');

/**
 * Holds the running script to its limits. Runs are synchronous, so one meter serves them all,
 * and the hot paths reach it without a lookup.
 */
export class Meter {
  /** Hot paths inline `tick` as `if (--meter.fuel < 0) meter.refuel()`. */
  fuel = TANK;
  /** Small allocations are added up here, and reach the account when it runs out. */
  private bytesInHand = LARGE_ALLOCATION;
  /** How many more calls may nest. */
  callsLeft = DEFAULT_LIMITS.callDepth;
  /** `CultureInfo.CurrentCulture`. It is kept here, so that it starts afresh and ends with each run. */
  culture = INVARIANT_CULTURE;
  readonly #betweenRuns = new Account(undefined, { ...DEFAULT_LIMITS, seconds: Infinity, megabytes: Infinity });
  #account = this.#betweenRuns;
  #bytesEntered = 0;

  /** All that every run so far has allocated, garbage included. */
  get bytesEver(): number {
    return this.#bytesEntered + LARGE_ALLOCATION - this.bytesInHand;
  }
  /** Counted across runs, since many small ones can fill the heap too. */
  #bytesUntilHeapCheck = BYTES_BETWEEN_HEAP_CHECKS;

  get environment(): Environment {
    if (!this.#account.environment) throw new Error('No script is running.');
    return this.#account.environment;
  }

  get nodeCopier(): NodeCopier | undefined {
    return this.#account.environment?.nodeCopier;
  }

  get limits(): Limits {
    return this.#account.limits;
  }

  get millisecondsLeft(): number {
    return this.#account.deadline - performance.now();
  }

  during<T>(environment: Environment | undefined, limits: Limits, action: () => T): T {
    const outerAccount = this.#account;
    const outerCallsLeft = this.callsLeft;
    const { isEndingRun } = LimitExceeded;
    LimitExceeded.isEndingRun = false;
    const outerCulture = this.culture;
    this.culture = INVARIANT_CULTURE;
    this.#account = new Account(environment, limits);
    this.callsLeft = limits.callDepth;
    this.fuel = TANK;
    try {
      return action();
    } finally {
      this.#account = outerAccount;
      this.callsLeft = outerCallsLeft;
      LimitExceeded.isEndingRun = isEndingRun;
      this.culture = outerCulture;
    }
  }

  /** Counts work: a step is about one turn of a loop, or a few dozen characters scanned. */
  tick(steps = 1): void {
    this.fuel -= steps;
    if (this.fuel < 0) this.refuel();
  }

  refuel(): void {
    const account = this.#account;
    this.fuel = account.tank;
    const now = performance.now();
    if (now > account.deadline) {
      throw new LimitExceeded('time', `The script ran for more than ${account.limits.seconds} s.`);
    }
    if (now > account.nextHeapCheck) {
      account.nextHeapCheck = now + Math.max(1, (MILLISECONDS_BETWEEN_HEAP_CHECKS * account.tank) / TANK);
      this.#checkMemory(0);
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
    if (length - added > LARGE_ALLOCATION) this.#expectFlattening(length);
  }

  /** V8 copies a joined string only when it is first read, so from now on any step may take that much memory. */
  #expectFlattening(length: number): void {
    const account = this.#account;
    if (!account.environment) return;
    account.tank = Math.min(account.tank, Math.floor(CHARACTERS_A_TANK / length));
    this.fuel = Math.min(this.fuel, account.tank);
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
    this.#bytesEntered += total;
    account.largeBytes += large;
    account.smallBytes += total - large;
    this.#bytesUntilHeapCheck -= total;
    if (this.#bytesUntilHeapCheck < 0) {
      this.#bytesUntilHeapCheck = BYTES_BETWEEN_HEAP_CHECKS;
      this.#checkMemory(bytes);
      this.refuel();
    }
  }

  callsTooDeep(): LimitExceeded {
    const message = `Calls nested more than ${figure(this.#account.limits.callDepth)} deep.`;
    return new LimitExceeded('callDepth', message);
  }

  /** Since the heap's lowest point in this run; 0 where the heap cannot be seen. */
  #heapGrowth(): number {
    const account = this.#account;
    const heap = account.environment?.heapUsed?.() ?? 0;
    account.heapAtStart = Math.min(account.heapAtStart ?? heap, heap);
    return heap - account.heapAtStart;
  }

  #checkRoom(bytes: number): void {
    // A container that grows moves into a new one of twice its size, in one step.
    const needed = (): number => bytes + 2 * this.#heapGrowth();
    if (this.#account.environment?.hasRoomFor?.(needed) === false) {
      throw new LimitExceeded('memory', 'The script took more memory than the bot has left.');
    }
  }

  #checkMemory(bytesWanted: number): void {
    const account = this.#account;
    const growth = this.#heapGrowth();
    const used = account.environment?.heapUsed
      ? Math.max(account.largeBytes, growth)
      : account.smallBytes + account.largeBytes;
    if (used > account.limits.megabytes * MEGABYTE) {
      throw new LimitExceeded('memory', `The script took more than ${figure(account.limits.megabytes)} MB of memory.`);
    }
    // A run that takes nothing is not to blame for a full heap.
    if (bytesWanted > 0 || growth > BYTES_BETWEEN_HEAP_CHECKS) this.#checkRoom(bytesWanted);
  }
}

export const meter = new Meter();
