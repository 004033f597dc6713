import { CharType, StringType } from '../../types/core-types.js';
import { property } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { tickCountMembers } from '../time/stopwatch.js';
import { charMembers } from './char-members.js';
import { CompareOptionsType, StringComparerType, StringComparisonType } from './comparison.js';
import { registerFormattable } from './formattable.js';
import { registerNormalize } from './normalize.js';
import { StringSplitOptionsType } from './split.js';
import { stringMembers } from './string-members.js';

export const EnvironmentType = defineStatic('Environment', {
  doc: 'Facts about where the script runs.',
  namespace: 'System',
  members: () => [
    property('static string NewLine', 'A line end: `\\n` on every computer.', () => '\n'),
    ...tickCountMembers(),
  ],
});

export function registerText(registry: Registry): void {
  registry.add(StringComparisonType, StringComparerType, CompareOptionsType, StringSplitOptionsType, EnvironmentType);
  registry.extend(StringType, stringMembers);
  registry.extend(CharType, charMembers);
  registerNormalize(registry);
  registerFormattable(registry);
}
