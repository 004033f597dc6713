import { win32 } from 'node:path';
import { foldName } from '../../base/files/file-system.js';
import { defineAnswer } from '../../core/answers/define-answer.js';
import { COUNT, type DataOf, NAME, optional, TEXT } from '../../core/events/fields.js';
import { ProgramResult } from './result.js';

const FIELDS = { name: NAME, exit_code: optional(COUNT), output: optional(TEXT), error_output: optional(TEXT) };

export const PROGRAM_ANSWER = defineAnswer('program', {
  title: 'Program',
  doc: 'How a program ends, whatever its arguments. `exit_code` is 0 unless given.',
  fields: FIELDS,
  sample: { name: 'lights', exit_code: 0, output: 'Some text' },
  key: ({ name = '' }) => foldName(win32.parse(name).name),
});

export function resultOf({ exit_code = 0, output, error_output }: DataOf<typeof FIELDS>): ProgramResult {
  return ProgramResult.exited(exit_code, output, error_output);
}
