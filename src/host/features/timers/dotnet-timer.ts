// .NET has two classes named `Timer`, in System.Timers and in System.Threading. This one is both.
import { failArgument } from '../../../runtime/failures.js';
import type { Value } from '../../../runtime/value.js';
import { callDelegate, type Waiting, type WaitingDelegate } from '../../../runtime/waiting/fiber.js';
import { withoutWaiting } from '../../../runtime/waiting/waits.js';
import { EventArgsType } from '../../../stdlib/core/delegates.js';
import { type Duration, FOR_EVER, millisecondsOf } from '../../../stdlib/tasks/time-outs.js';
import { DateTime } from '../../../stdlib/time/date-time.js';
import { ObjectType, VoidType } from '../../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineDelegate } from '../../../types/define.js';
import { DisposableType } from '../../../types/disposable.js';
import { currentRun } from '../../core/runs/run.js';
import { type ScriptTimer, SHORTEST_INTERVAL_SECONDS, startTimer, Timers } from './timers.js';

const namespace = 'System.Timers';

class Elapsed {
  constructor(readonly signalTime: Value) {}
}

class DotnetTimer {
  milliseconds = 100;
  repeats = true;
  handlers: WaitingDelegate | null = null;
  /** Several, since a run that fails takes back both its start of one and its cancelling of another. */
  #started: ScriptTimer[] = [];

  constructor(private readonly callback?: { readonly action: WaitingDelegate; readonly state: Value }) {}

  get isRunning(): boolean {
    return this.#started.some(({ isActive }) => isActive);
  }

  start(): void {
    if (!this.isRunning) this.change(this.milliseconds, this.repeats ? this.milliseconds : FOR_EVER);
  }

  restart(): void {
    if (!this.isRunning) return;
    this.dispose();
    this.start();
  }

  /** In milliseconds: until the first call, and between the later ones. */
  change(first: number, between: number): void {
    this.#started = this.#started.filter(({ hasEnded }) => !hasEnded);
    this.dispose();
    if (first === FOR_EVER) return;
    if (first === between && between > 0) this.#begin(between, true);
    else this.#begin(first, false, between > 0 ? () => this.#begin(between, true) : undefined);
  }

  dispose(): void {
    for (const timer of this.#started) timer.cancelIn(currentRun());
  }

  #begin(milliseconds: number, isRepeating: boolean, before?: () => void): void {
    const waiting = (): Waiting => {
      before?.();
      return this.#fire();
    };
    const action = Object.assign(() => withoutWaiting(waiting()), { waiting });
    const seconds = Math.max(milliseconds / 1000, isRepeating ? SHORTEST_INTERVAL_SECONDS : 0);
    this.#started.push(startTimer(currentRun().surroundings.stateOf(Timers), seconds, isRepeating, action));
  }

  *#fire(): Waiting {
    if (this.callback) yield* callDelegate(this.callback.action, this.callback.state);
    if (this.handlers) yield* callDelegate(this.handlers, this, new Elapsed(DateTime.utcNow().toLocal()));
    return null;
  }
}

function changeInterval(timer: DotnetTimer, milliseconds: number): DotnetTimer {
  if (!(milliseconds > 0)) failArgument('ArgumentException', 'interval', 'The interval must be above 0.');
  timer.milliseconds = milliseconds;
  timer.restart();
  return timer;
}

function change(timer: DotnetTimer, dueTime: Duration, period: Duration): true {
  timer.change(millisecondsOf(dueTime, 'dueTime'), millisecondsOf(period, 'period'));
  return true;
}

/** As in System.Timers. */
function eventMembers(): MemberDeclaration[] {
  const doc = 'One that raises `Elapsed`, once it is started.';
  const setRepeats = (timer: DotnetTimer, repeats: boolean): void => {
    if (timer.repeats === repeats) return;
    timer.repeats = repeats;
    timer.restart();
  };
  const setEnabled = (timer: DotnetTimer, isEnabled: boolean): void => (isEnabled ? timer.start() : timer.dispose());
  const setHandlers = (timer: DotnetTimer, handlers: WaitingDelegate | null): void => void (timer.handlers = handlers);
  return [
    construct('()', doc, () => new DotnetTimer()),
    construct('(double interval)', doc, (milliseconds: number) => changeInterval(new DotnetTimer(), milliseconds)),
    construct('(TimeSpan interval)', doc, (span: Duration) =>
      changeInterval(new DotnetTimer(), millisecondsOf(span, 'interval')),
    ),
    property(
      'ElapsedEventHandler? Elapsed',
      'What it calls. Add to it with `+=`.',
      (timer: DotnetTimer) => timer.handlers,
      setHandlers,
    ),
    property('double Interval', 'In milliseconds.', (timer: DotnetTimer) => timer.milliseconds, changeInterval),
    property('bool AutoReset', 'Whether it fires more than once.', (timer: DotnetTimer) => timer.repeats, setRepeats),
    property('bool Enabled', 'Whether it will still fire.', (timer: DotnetTimer) => timer.isRunning, setEnabled),
    method('void Start()', 'Starts it, unless it is running.', (timer: DotnetTimer) => timer.start()),
    ...['Stop', 'Close'].map((name) => method(`void ${name}()`, 'Stops it.', (timer: DotnetTimer) => timer.dispose())),
  ];
}

/** As in System.Threading. */
function callbackMembers(): MemberDeclaration[] {
  const started = (action: WaitingDelegate, state: Value, dueTime: Duration, period: Duration): DotnetTimer => {
    const timer = new DotnetTimer({ action, state });
    change(timer, dueTime, period);
    return timer;
  };
  return ['int', 'TimeSpan'].flatMap((type) => {
    const times = `${type} dueTime, ${type} period`;
    return [
      construct(
        `(TimerCallback callback, object? state, ${times})`,
        'One that calls a function, from now on.',
        started,
      ),
      method(`bool Change(${times})`, 'Sets the time until the next call, and between calls. -1 ms is never.', change),
    ];
  });
}

const ElapsedType = defineClass('ElapsedEventArgs', {
  doc: 'What a handler of `Elapsed` is told.',
  namespace,
  supertypes: () => [EventArgsType],
  instanceOf: Elapsed,
  members: () => [property('DateTime SignalTime', 'When the timer fired.', ({ signalTime }: Elapsed) => signalTime)],
});

export const DOTNET_TIMER_TYPES = [
  ElapsedType,
  defineDelegate('ElapsedEventHandler', [], () => ({ parameters: [ObjectType, ElapsedType], returnType: VoidType }), {
    doc: 'A function that a `Timer` calls through `Elapsed`.',
    namespace,
  }),
  defineDelegate('TimerCallback', [], () => ({ parameters: [ObjectType], returnType: VoidType }), {
    doc: 'A function that a `Timer` calls with its state.',
    namespace: 'System.Threading',
  }),
  defineClass('Timer', {
    doc: 'The timers of .NET, with the limits of `timers`: each call is a run, and saving the script stops them.',
    namespace,
    supertypes: () => [DisposableType],
    instanceOf: DotnetTimer,
    members: () => [...eventMembers(), ...callbackMembers()],
  }),
];
