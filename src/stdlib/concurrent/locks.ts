// The two halves of a `lock` statement, as members.
import { fail } from '../../runtime/failures.js';
import type { Ref, Value } from '../../runtime/value.js';
import { Fiber, type Waiting } from '../../runtime/waiting/fiber.js';
import { enterLock, holderOf } from '../../runtime/waiting/waits.js';
import { blocking, construct, method } from '../../types/declare.js';
import { defineClass, defineStatic } from '../../types/define.js';

const namespace = 'System.Threading';
const ENTER_DOC = 'Takes the lock, waiting while another chain of calls holds it.';
const TRY_DOC = 'Takes the lock if it is free, and tells whether it was.';
const EXIT_DOC = 'Gives the lock back.';

class Lock {}

function* enterAndNote(gate: Value, isTaken: Ref): Waiting<void> {
  yield* enterLock(gate);
  isTaken.value = true;
}

function* tryEnter(gate: Value): Waiting<boolean> {
  if (holderOf(gate)) return false;
  yield* enterLock(gate);
  return true;
}

function exit(gate: Value): void {
  // Locks are noted only in a chain of calls that can wait.
  if (!Fiber.current) return;
  const held = Fiber.current.locks ?? [];
  if (!held.includes(gate)) {
    fail(
      'SynchronizationLockException',
      'Object synchronization method was called from an unsynchronized block of code.',
    );
  }
  held.splice(held.lastIndexOf(gate), 1);
}

export const MonitorType = defineStatic('Monitor', {
  doc: 'Takes and gives back the lock on an object, as a `lock` statement does.',
  namespace,
  members: () => [
    method('static void Enter(object obj)', ENTER_DOC, blocking(enterLock)),
    method('static void Enter(object obj, ref bool lockTaken)', ENTER_DOC, blocking(enterAndNote)),
    method('static bool TryEnter(object obj)', TRY_DOC, blocking(tryEnter)),
    method('static void Exit(object obj)', EXIT_DOC, exit),
  ],
});

export const LockType = defineClass('Lock', {
  doc: 'Something to `lock` on.',
  namespace,
  instanceOf: Lock,
  members: () => [
    construct('()', 'A lock that is free.', () => new Lock()),
    method('void Enter()', ENTER_DOC, blocking(enterLock)),
    method('bool TryEnter()', TRY_DOC, blocking(tryEnter)),
    method('void Exit()', EXIT_DOC, exit),
  ],
});
