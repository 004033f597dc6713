import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { ObjectType } from '../../types/core-types.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import { formatComposite } from '../text/composite-format.js';

export function print(text: string): void {
  meter.tick(text.length >> 4);
  meter.environment.write(text);
}

function printers(name: string, ending: string, doc: string): MemberDeclaration[] {
  const format = formatterOf(ObjectType);
  return [
    method(`static void ${name}(string? value)`, doc, (text: string | null) => print((text ?? '') + ending)),
    method(`static void ${name}(object? value)`, doc, (value: Value) => print(format(value) + ending)),
    method(`static void ${name}(char[]? buffer)`, doc, (units: number[] | null) => {
      print((units ?? []).map((unit) => String.fromCharCode(unit)).join('') + ending);
    }),
    method(
      `static void ${name}(string format, params object[]? args)`,
      `${doc} \`{0}\` in the format stands for the first of the others.`,
      (pattern: string, args: Value[] | null) => print(formatComposite(pattern, args ?? [null]) + ending),
    ),
  ];
}

export const ConsoleType = defineStatic('Console', {
  doc: 'Prints to the terminal. Viewers do not see it.',
  namespace: 'System',
  members: () => [
    ...printers('Write', '', 'Prints a value.'),
    ...printers('WriteLine', '\n', 'Prints a value and ends the line.'),
    method('static void WriteLine()', 'Ends the line.', () => print('\n')),
  ],
});
