// The tests of "If/Else" and "Switch".
import type { Fields } from '../export/fields.js';
import { call, quoted } from './csharp.js';
import { numberCode, onlyArgumentIn, textCode, textOf, valueCode } from './text.js';

const OPERATIONS = [
  'equal',
  'unequal',
  'contains',
  'regex',
  'less',
  'greater',
  'absent',
  'same',
  'different',
  'empty',
] as const;

/** Whether "Auto Type" could make more of it than text. */
const mayBeTyped = (text: string): boolean => valueCode(text, true) !== quoted(text);

/** `input` is code, and `value` as the export has it. */
export function equality(input: string, value: string, isTyped: boolean, isWanted = true): string {
  if (isTyped && mayBeTyped(value)) return `${isWanted ? '' : '!'}${call('Equal', input, textCode(value))}`;
  return `${input} ${isWanted ? '==' : '!='} ${textCode(value)}`;
}

export function conditionOf(fields: Fields): string {
  // Before 1.0 it names an argument.
  const name = fields.has('input') ? onlyArgumentIn(fields.text('input')) : fields.text('variableName');
  const input = fields.has('input') ? textOf(fields, 'input') : call('Arg', textOf(fields, 'variableName'));
  const value = fields.text('value');
  const isTyped = fields.flag('autoType', true);
  const operation = fields.choice('operation', OPERATIONS);
  switch (operation) {
    case 'equal':
    case 'unequal':
      return equality(input, value, isTyped, operation === 'equal');
    case 'same':
    case 'different':
      return `${operation === 'same' ? '' : '!'}${call('Same', input, textCode(value))}`;
    case 'contains':
      return call(`${input}.Contains`, textCode(value));
    case 'regex':
      return call('Matches', input, textCode(value));
    case 'less':
    case 'greater': {
      const sign = operation === 'less' ? '<' : '>';
      if (isTyped) return `${call('Number', input)} ${sign} ${numberCode(value)}`;
      return `${call('string.CompareOrdinal', input, textCode(value))} ${sign} 0`;
    }
    case 'absent':
      return `${call('KeyOf', name === undefined ? input : quoted(name))} == null`;
    case 'empty':
      return name === undefined ? `${input} == ""` : `${call('ValueOf', quoted(name))} is null or ""`;
  }
}
