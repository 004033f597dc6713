import type { Culture } from '../cultures/culture.js';
import type { Environment } from '../environment.js';
import { fail, type ScriptException } from '../failures.js';
import { meter } from '../meter.js';
import { Fiber, type Wait, type Waiting } from './fiber.js';
import { ScriptTask, type TaskState } from './task.js';

/** As in .NET, what awaited a task goes on inside whatever ends it, unless that has nested too deeply. */
const MOST_NESTED_RESUMES = 100;
const MOST_UNOBSERVED = 100;

/** What the host does for one activity. */
export interface Scheduler {
  /** Throws into the script if no more may wait. */
  admit(): void;
  /** Hears each change in the number that wait. */
  count(change: 1 | -1): void;
  /** Has the stretch called as a run of its own, once no other run is in progress. */
  resume(stretch: () => void): void;
  /** Calls the action later, outside any run. Gives a function that prevents it. */
  after(milliseconds: number, action: () => void): () => void;
  /** Tells of an exception that nothing awaited. */
  report(exception: ScriptException): void;
}

/** An environment in which scripts can wait. */
export interface WaitingEnvironment extends Environment {
  readonly activity: Activity | undefined;
}

/** That of the run in progress, if scripts can wait in it. */
export const currentActivity = (): Activity | undefined => (meter.environment as WaitingEnvironment).activity;

export function requireActivity(): Activity {
  return (
    currentActivity() ??
    fail('NotSupportedException', 'A script cannot wait here.', 'In a test, let time pass with `test.Wait`.')
  );
}

/** A task whose failure is reported if nothing awaits it. */
export const newTask = (): ScriptTask => new ScriptTask(currentActivity()?.noteFault);

interface Parking {
  readonly fiber: Fiber;
  readonly stretch: number;
  /** What it waits for. */
  readonly task: ScriptTask;
  readonly isCounted: boolean;
  readonly listener: () => void;
  /** As in .NET, a chain of calls keeps its culture over a wait. */
  readonly culture: Culture;
}

/** All that comes of one call into a script: the chains of calls that wait, and the tasks that have failed unseen. */
export class Activity {
  /** Those of every activity that wait while they hold a lock, each with a task that ends when it has moved on. */
  static readonly lockHolders = new Map<Fiber, ScriptTask>();
  /** The task of the call itself. If it fails, so does the stretch in which it does. */
  #root: ScriptTask | undefined;
  #isRootSettled = false;
  /** The task whose work this stretch is: that of the fiber which began it, then that of whatever awaited this. */
  #leader: ScriptTask | undefined;
  /** By the fiber's own task. Whoever awaits one of these is part of the same wait, and is not counted again. */
  readonly #parked = new Map<ScriptTask, Parking>();
  #faults: ScriptTask[] = [];
  #stretch = 0;
  /** It is made inside its first stretch. */
  #isRunning = true;
  #nesting = 0;

  constructor(readonly scheduler: Scheduler) {}

  get isWaiting(): boolean {
    return this.#parked.size > 0;
  }

  /** How the call itself stands. One that never waited has no task, and is done. */
  get state(): TaskState {
    return this.#root?.state ?? 'done';
  }

  readonly noteFault = (task: ScriptTask): void => {
    if (task.isObserved) return;
    this.#faults.push(task);
    if (!this.#isRunning) this.#reportFaults(this.#takeFaults());
  };

  /** Throws into the script if it may not wait for this. */
  admit(task: ScriptTask): void {
    if (!this.#parked.has(task)) this.scheduler.admit();
  }

  startRoot(steps: Waiting): void {
    this.#root = new ScriptTask();
    this.advance(new Fiber(steps, this.#root));
  }

  /** Makes the task of one of its waiting fibers the call's own, which spares a fiber that only awaits it. */
  adoptRoot(task: ScriptTask): boolean {
    if (!this.#parked.has(task)) return false;
    task.isObserved = true;
    this.#root = task;
    return true;
  }

  /** Runs a fiber up to its next wait. */
  advance(fiber: Fiber): void {
    const wait = fiber.advance();
    if (wait) this.park(fiber, wait);
  }

  park(fiber: Fiber, { task, isDeferred }: Wait): void {
    const listener = (): void => {
      const goesOnInside = this.#isRunning && !isDeferred && this.#nesting < MOST_NESTED_RESUMES;
      if (goesOnInside) this.#resume(fiber);
      else this.scheduler.resume(() => this.#beginStretch(fiber));
    };
    const isCounted = !this.#parked.has(task);
    this.#parked.set(fiber.task, { fiber, stretch: this.#stretch, task, isCounted, listener, culture: meter.culture });
    if (isCounted) this.scheduler.count(1);
    if (fiber.locks?.length) Activity.lockHolders.set(fiber, new ScriptTask());
    task.onEnd(listener);
  }

  /** Call it last in each run. It throws what fails the stretch. */
  endStretch(): void {
    if (this.#root?.isPending === false && !this.#isRootSettled) {
      this.#isRootSettled = true;
      this.#root.outcome();
    }
    const faults = this.#takeFaults();
    this.#reportFaults(faults.filter((task) => task !== this.#leader));
    faults.find((task) => task === this.#leader)?.outcome();
  }

  /** Call it as soon as the script has stopped. A task that the host ends after this is awaited in a new run. */
  leaveStretch(): void {
    this.#isRunning = false;
  }

  /** Call it after each run. What began to wait in a stretch that is undone does not go on. */
  afterStretch(isCommitted: boolean): void {
    this.leaveStretch();
    if (!isCommitted) this.#drop((parking) => parking.stretch === this.#stretch);
    this.#isRootSettled ||= this.#root?.isPending === false;
    if (!this.isWaiting) this.#reportFaults(this.#takeFaults());
  }

  /** Nothing more of it runs, not even a `finally`. Whoever awaits one of its tasks finds it canceled. */
  end(): void {
    this.#isRunning = false;
    this.#drop(() => true);
    this.#root?.cancel();
  }

  #beginStretch(fiber: Fiber): void {
    this.#stretch++;
    this.#isRunning = true;
    this.#leader = fiber.task;
    this.#resume(fiber);
  }

  #resume(fiber: Fiber): void {
    const parking = this.#parked.get(fiber.task);
    if (!parking) return;
    if (parking.task === this.#leader) this.#leader = fiber.task;
    const movedOn = this.#unpark(parking);
    const outerCulture = meter.culture;
    meter.culture = parking.culture;
    this.#nesting++;
    try {
      this.advance(fiber);
    } catch (thrown) {
      this.#isRunning = false;
      fiber.task.cancel();
      throw thrown;
    } finally {
      this.#nesting--;
      meter.culture = outerCulture;
      movedOn?.resolve();
    }
  }

  #unpark({ fiber, task, listener, isCounted }: Parking): ScriptTask | undefined {
    task.offEnd(listener);
    this.#parked.delete(fiber.task);
    if (isCounted) this.scheduler.count(-1);
    const movedOn = Activity.lockHolders.get(fiber);
    Activity.lockHolders.delete(fiber);
    return movedOn;
  }

  #drop(isMeant: (parking: Parking) => boolean): void {
    const dropped = [...this.#parked.values()].filter(isMeant);
    for (const { task } of dropped) task.isDeserted = true;
    for (const movedOn of dropped.map((parking) => this.#unpark(parking))) movedOn?.resolve();
    for (const { fiber } of dropped) fiber.task.cancel();
  }

  /** Those that nothing will await. While some chain still waits, it may yet get to a task that a script holds. */
  #takeFaults(): ScriptTask[] {
    const unseen = this.#faults.filter(({ isObserved }) => !isObserved);
    const isHopeless = (task: ScriptTask, index: number): boolean =>
      task.isAbandoned || !this.isWaiting || index < unseen.length - MOST_UNOBSERVED;
    this.#faults = unseen.filter((task, index) => !isHopeless(task, index));
    return unseen.filter(isHopeless);
  }

  #reportFaults(faults: readonly ScriptTask[]): void {
    for (const { exceptions, startedAt } of faults.slice(0, MOST_UNOBSERVED)) {
      exceptions[0].location ??= startedAt;
      this.scheduler.report(exceptions[0]);
    }
  }
}
