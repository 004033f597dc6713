import { property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';

export class ProgramResult {
  constructor(
    readonly exitCode: number,
    readonly error: string | null,
    readonly output = '',
    readonly errorOutput = '',
  ) {}

  static exited(code: number, output?: string, errorOutput?: string): ProgramResult {
    return new ProgramResult(code | 0, code === 0 ? null : `It ended with exit code ${code}.`, output, errorOutput);
  }
}

export const ProgramResultType = defineClass('ProgramResult', {
  doc: 'How a program ended.',
  instanceOf: ProgramResult,
  members: () => [
    property(
      'int ExitCode',
      'Its exit code; -1 if it did not start or was ended.',
      ({ exitCode }: ProgramResult) => exitCode,
    ),
    property('bool IsSuccess', 'Whether its exit code is 0.', ({ error }: ProgramResult) => error === null),
    property('string Output', 'What it printed.', ({ output }: ProgramResult) => output),
    property('string ErrorOutput', 'What it printed as errors.', ({ errorOutput }: ProgramResult) => errorOutput),
    property('string Error', 'Why it was no success, or null.', ({ error }: ProgramResult) => error),
  ],
});
