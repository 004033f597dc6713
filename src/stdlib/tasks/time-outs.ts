import { failArgument } from '../../runtime/failures.js';
import { requireActivity } from '../../runtime/waiting/activity.js';
import type { ScriptTask } from '../../runtime/waiting/task.js';
import { type Body, type MemberDeclaration, method } from '../../types/declare.js';
import { TICKS_PER_MILLISECOND } from '../time/calendar.js';

const LONGEST_MILLISECONDS = 2 ** 31 - 1;

export const FOR_EVER = -1;

/** A wait is given as an `int` of milliseconds or as a `TimeSpan`. */
export type Duration = number | bigint;

export function millisecondsOf(duration: Duration, name: string): number {
  const milliseconds = typeof duration === 'number' ? duration : Number(duration / TICKS_PER_MILLISECOND);
  if (milliseconds >= FOR_EVER && milliseconds <= LONGEST_MILLISECONDS) return milliseconds;
  return failArgument('ArgumentOutOfRangeException', name, 'A wait is from 0 ms to 24 days, or -1 ms for no end.');
}

/** The overloads for `int` and for `TimeSpan`. The signature has `TIME name` for that parameter. */
export function timed(signature: string, doc: string, run: Body): MemberDeclaration[] {
  const inMilliseconds = signature.replace(/TIME (\w)/, (_, first: string) => `int milliseconds${first.toUpperCase()}`);
  return [inMilliseconds, signature.replace('TIME', 'TimeSpan')].map((overload) => method(overload, doc, run));
}

/** Calls `onTimeOut` unless the task has ended by then. */
export function limitTime(task: ScriptTask, milliseconds: number, onTimeOut: () => void): void {
  if (!task.isPending || milliseconds === FOR_EVER) return;
  if (milliseconds === 0) onTimeOut();
  else task.onEnd(requireActivity().scheduler.after(milliseconds, onTimeOut));
}
