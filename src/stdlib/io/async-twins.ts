import type { Value } from '../../runtime/value.js';
import { newTask } from '../../runtime/waiting/activity.js';
import { endWith } from '../../runtime/waiting/fiber.js';
import { ScriptTask } from '../../runtime/waiting/task.js';
import { type Implementation, type MemberDeclaration, method } from '../../types/declare.js';
import type { Token } from '../tasks/cancellation.js';

const SIGNATURE = /^(static )?(.+?) (\w+)\((.*)\)$/;

/** A task that has ended already, in what the action gives or throws. */
export function endedTask(action: () => Value): ScriptTask {
  const task = newTask();
  try {
    task.resolve(action() ?? null);
  } catch (thrown) {
    endWith(task, thrown);
  }
  return task;
}

/** `int Read(…)` becomes `Task<int> ReadAsync(…)`. */
export function taskSignatureOf(signature: string, suffix = 'Async'): string {
  const [, modifier = '', result, name, parameters] = SIGNATURE.exec(signature) ?? [];
  return `${modifier}${result === 'void' ? 'Task' : `Task<${result}>`} ${name}${suffix}(${parameters})`;
}

/** The same, with a token as its last parameter. */
export function asyncSignatureOf(signature: string): string {
  const token = `${signature.endsWith('()') ? '' : ', '}CancellationToken cancellationToken = default)`;
  return taskSignatureOf(signature).slice(0, -1) + token;
}

/** A method that takes no time, and its form to await. */
export function withAsyncTwin(signature: string, doc: string, run: Implementation): MemberDeclaration[] {
  const runAsTask = (...args: never[]): ScriptTask => {
    const token: Token = args[args.length - 1];
    return token.isCanceled ? token.govern(new ScriptTask()) : endedTask(() => run(...args.slice(0, -1)));
  };
  return [method(signature, doc, run), method(asyncSignatureOf(signature), 'The same, to await.', runAsTask)];
}
