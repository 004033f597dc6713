// `CPH` does what it can through the members of our own services, and so has their checks, effects and limits.
import { ScriptException } from '../../../../runtime/failures.js';
import type { Delegate, Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import type { ScriptTask } from '../../../../runtime/waiting/task.js';
import { resultOf } from '../../../../runtime/waiting/waits.js';
import { blocking, type MemberDeclaration, method } from '../../../../types/declare.js';
import type { Type } from '../../../../types/type.js';
import { currentRun } from '../../../core/runs/run.js';
import type { StateKind } from '../../../core/runs/surroundings.js';
import { EffectsType } from '../../alerts/effects-service.js';
import { CommunicationType } from '../../chat/communication.js';
import { ObsType } from '../../obs/obs-service.js';
import { TwitchType } from '../../twitch/twitch-service.js';

/** Calls a member of a service by its name, with every argument written out. Overloads must share their implementation. */
export type ServiceCall = (name: string, ...args: Value[]) => Value;

function callerOf({ definition: { options } }: Type): ServiceCall {
  let members: readonly MemberDeclaration[] | undefined;
  return (name, ...args) => {
    members ??= options.members?.() ?? [];
    const member = members.find(({ signature }) => signature.includes(` ${name}(`));
    const service = currentRun().surroundings.stateOf(options.instanceOf as StateKind);
    return (member?.run as Delegate)(service, ...args);
  };
}

export const chat = callerOf(CommunicationType);
export const twitch = callerOf(TwitchType);
export const obs = callerOf(ObsType);
export const effects = callerOf(EffectsType);

export const finished = (task: Value): Waiting => resultOf(task as ScriptTask, true);

/** What went wrong outside, or with a viewer's words. A refusal of the sandbox is not among them. */
const MISHAPS = ['TwitchException', 'InvalidOperationException', 'ArgumentException', 'ArgumentOutOfRangeException'];

/** Streamer.bot's members throw nothing when Twitch or OBS says no. They log it, and give false or null. */
export function logMishap(thrown: unknown): void {
  if (!(thrown instanceof ScriptException && MISHAPS.includes(thrown.typeName))) throw thrown;
  const run = currentRun();
  run.warn(`${run.owner.name}: ${thrown.message}`);
}

export function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (thrown) {
    logMishap(thrown);
    return false;
  }
}

/** Waits for the task that `start` gives. Undefined if it fails. */
export function* attempt<Result = NonNullable<Value> | null>(start: () => Value): Waiting<Result | undefined> {
  try {
    return (yield* finished(start())) as Result;
  } catch (thrown) {
    return void logMishap(thrown);
  }
}

/** A member of `CPH` that needs only its arguments. */
export function plain(signature: string, doc: string, run: (...args: never[]) => unknown): MemberDeclaration {
  return method(signature, doc, (_board: unknown, ...args: never[]) => run(...args));
}

/** The same for one that waits. */
export function waiting(signature: string, doc: string, run: (...args: never[]) => Waiting): MemberDeclaration {
  const body = blocking((_board: unknown, ...args: never[]) => run(...args));
  return method(signature, doc, body);
}

/** One that waits for the task that `start` gives, and tells whether it has worked. */
export function tried(signature: string, doc: string, start: (...args: never[]) => Value): MemberDeclaration {
  return waiting(signature, doc, function* (...args) {
    return (yield* attempt(() => start(...args))) !== undefined;
  });
}
