import { ScriptException } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Delegate } from '../../runtime/value.js';
import { requireActivity } from '../../runtime/waiting/activity.js';
import type { Waiting } from '../../runtime/waiting/fiber.js';
import { ScriptTask } from '../../runtime/waiting/task.js';
import { resultOf, startAsync } from '../../runtime/waiting/waits.js';
import { construct, method, property } from '../../types/declare.js';
import { defineClass, defineStruct } from '../../types/define.js';
import { DisposableType, disposeMember } from '../../types/disposable.js';
import { type Duration, FOR_EVER, millisecondsOf, timed } from './time-outs.js';

const namespace = 'System.Threading';

export class CancellationSource {
  isCanceled = false;
  readonly token: Token = new Token(this);
  readonly #callbacks = new Set<() => void>();
  #stopTimer: (() => void) | undefined;

  /** Gives a function that takes the callback back. */
  onCancel(callback: () => void): () => void {
    meter.allocateItems(this.#callbacks.size + 1, 1, 64);
    if (this.isCanceled) callback();
    else this.#callbacks.add(callback);
    return () => void this.#callbacks.delete(callback);
  }

  /** As in .NET, the callback that was added last is called first. */
  cancel(): void {
    this.isCanceled = true;
    this.#stopTimer?.();
    for (const callback of [...this.#callbacks].reverse()) if (this.#callbacks.delete(callback)) callback();
  }

  cancelAfter(duration: Duration): CancellationSource {
    const milliseconds = millisecondsOf(duration, 'delay');
    this.#stopTimer?.();
    if (milliseconds === FOR_EVER || this.isCanceled) return this;
    // A task that waits for the time, so that a script's callbacks are called inside a run.
    const due = new ScriptTask();
    const stopClock = requireActivity().scheduler.after(milliseconds, () => due.resolve(true));
    this.#stopTimer = () => {
      stopClock();
      due.resolve(false);
    };
    startAsync(this.#cancelWhen(due));
    return this;
  }

  dispose(): void {
    this.#stopTimer?.();
  }

  *#cancelWhen(due: ScriptTask): Waiting<void> {
    if (yield* resultOf(due, false)) this.cancel();
  }
}

export class Token {
  constructor(readonly source?: CancellationSource) {}

  get isCanceled(): boolean {
    return this.source?.isCanceled ?? false;
  }

  /** Cancels the task when the token is, unless the task has ended by then. */
  govern(task: ScriptTask, cause?: () => ScriptException): ScriptTask {
    if (this.source) task.onEnd(this.source.onCancel(() => task.cancel(cause?.())));
    return task;
  }
}

export const NO_TOKEN = new Token();

export const operationCanceled = (): ScriptException =>
  new ScriptException('OperationCanceledException', 'The operation was canceled.');

class Registration {
  constructor(readonly dispose = (): void => {}) {}
}

const RegistrationType = defineStruct('CancellationTokenRegistration', {
  doc: 'A function that a token will call.',
  namespace,
  instanceOf: Registration,
  supertypes: () => [DisposableType],
  traits: () => ({ defaultValue: new Registration() }),
  members: () => [disposeMember('Takes the function back.')],
});

const TokenType = defineStruct('CancellationToken', {
  doc: 'Tells work that it should stop. It comes from a `CancellationTokenSource`.',
  namespace,
  instanceOf: Token,
  traits: () => ({ defaultValue: NO_TOKEN }),
  members: () => [
    construct('(bool canceled)', 'One that is canceled already, or never will be.', (isCanceled: boolean) => {
      return isCanceled ? Object.assign(new CancellationSource(), { isCanceled }).token : NO_TOKEN;
    }),
    property('static CancellationToken None', 'One that is never canceled.', () => NO_TOKEN),
    property('bool IsCancellationRequested', 'Whether it is canceled.', (token: Token) => token.isCanceled),
    property('bool CanBeCanceled', 'Whether it has a source.', ({ source }: Token) => source !== undefined),
    method(
      'void ThrowIfCancellationRequested()',
      'Throws an `OperationCanceledException` if it is canceled.',
      (token: Token) => {
        if (token.isCanceled) throw operationCanceled();
      },
    ),
    method(
      'CancellationTokenRegistration Register(Action callback)',
      'Calls a function when it is canceled.',
      ({ source }: Token, callback: Delegate) => {
        return new Registration(source?.onCancel(() => void callback()));
      },
    ),
  ],
});

function linkedTo(tokens: Token[]): CancellationSource {
  const linked = new CancellationSource();
  for (const { source } of tokens) {
    if (source) linked.onCancel(source.onCancel(() => linked.cancel()));
  }
  return linked;
}

const SourceType = defineClass('CancellationTokenSource', {
  doc: 'Cancels the waits that were given its `Token`.',
  namespace,
  instanceOf: CancellationSource,
  supertypes: () => [DisposableType],
  members: () => [
    construct('()', 'One that is not canceled yet.', () => new CancellationSource()),
    ...['(int millisecondsDelay)', '(TimeSpan delay)'].map((parameters) =>
      construct(parameters, 'One that cancels itself after this time.', (delay: Duration) =>
        new CancellationSource().cancelAfter(delay),
      ),
    ),
    method(
      'static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)',
      'One that is canceled when any of these is.',
      linkedTo,
    ),
    property('CancellationToken Token', 'What is handed to the work.', ({ token }: CancellationSource) => token),
    property(
      'bool IsCancellationRequested',
      'Whether it is canceled.',
      ({ isCanceled }: CancellationSource) => isCanceled,
    ),
    method('void Cancel()', 'Cancels it now.', (source: CancellationSource) => source.cancel()),
    method('Task CancelAsync()', 'Cancels it now, and gives a task that has ended.', (source: CancellationSource) => {
      source.cancel();
      return ScriptTask.of(null);
    }),
    ...timed(
      'void CancelAfter(TIME delay)',
      'Cancels it after this time, in place of any earlier such time.',
      (source: CancellationSource, delay: Duration) => void source.cancelAfter(delay),
    ),
    disposeMember('Stops its timer.'),
  ],
});

export const CANCELLATION_TYPES = [TokenType, SourceType, RegistrationType];
