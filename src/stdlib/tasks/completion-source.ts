import { fail, type ScriptException } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { ScriptTask } from '../../runtime/waiting/task.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineEnum, defineGeneric } from '../../types/define.js';
import type { TypeOptions } from '../../types/type.js';

const namespace = 'System.Threading.Tasks';
const OPTIONS = { None: 0, RunContinuationsAsynchronously: 64 };

class CompletionSource {
  readonly task = new ScriptTask();

  constructor(options = OPTIONS.None) {
    this.task.defersWaiters = options !== OPTIONS.None;
  }
}

/** `SetX`, which throws if the task has ended, and `TrySetX`. */
function ending<Given>(
  signature: string,
  doc: string,
  end: (task: ScriptTask, given: Given) => boolean,
): MemberDeclaration[] {
  const message = 'An attempt was made to transition a task to a final state when it had already completed.';
  return [
    method(`void Set${signature}`, doc, ({ task }: CompletionSource, given: Given) => {
      if (!end(task, given)) fail('InvalidOperationException', message, 'The `TrySet` form does nothing then.');
    }),
    method(
      `bool TrySet${signature}`,
      `${doc} False if it had ended already.`,
      ({ task }: CompletionSource, given: Given) => end(task, given),
    ),
  ];
}

function sourceOptions(task: string, result: string): TypeOptions {
  return {
    doc: 'A task that the script ends by hand, as from another handler.',
    namespace,
    members: () => [
      construct('()', 'One whose task has not ended.', () => new CompletionSource()),
      construct(
        '(TaskCreationOptions creationOptions)',
        'The same, with options.',
        (options: number) => new CompletionSource(options),
      ),
      property(`${task} Task`, 'What others await.', (source: CompletionSource) => source.task),
      ...ending(`Result(${result})`, 'Ends the task well.', (one, value: Value) => one.resolve(value)),
      ...ending('Exception(Exception exception)', 'Makes the task fail.', (one, exception: ScriptException) =>
        one.reject(exception),
      ),
      ...ending('Canceled()', 'Cancels the task.', (one) => one.cancel()),
    ],
  };
}

export const COMPLETION_TYPES = [
  defineClass('TaskCompletionSource', sourceOptions('Task', '')),
  defineGeneric('class', 'TaskCompletionSource', ['TResult'], sourceOptions('Task<TResult>', 'TResult result')),
  defineEnum('TaskCreationOptions', OPTIONS, {
    doc: 'Whether what awaits a task goes on only after whatever ends it.',
    namespace,
    isFlags: true,
  }),
];
