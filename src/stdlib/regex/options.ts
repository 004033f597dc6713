import { fail, failOutOfRange } from '../../runtime/failures.js';

export const RegexOptions = {
  None: 0,
  IgnoreCase: 1,
  Multiline: 2,
  ExplicitCapture: 4,
  Compiled: 8,
  Singleline: 16,
  IgnorePatternWhitespace: 32,
  RightToLeft: 64,
  ECMAScript: 256,
  CultureInvariant: 512,
  NonBacktracking: 1024,
} as const;

export function failUnsupported(feature: string, hint: string): never {
  return fail('NotSupportedException', `Regex does not support ${feature}.`, hint);
}

export function requireOptions(options: number): void {
  const known = Object.values<number>(RegexOptions).reduce((all, option) => all | option);
  if (options & ~known) failOutOfRange('options');
  if (options & RegexOptions.RightToLeft) {
    failUnsupported('RegexOptions.RightToLeft', 'For the last match, take the last item of Matches.');
  }
  if (options & RegexOptions.ECMAScript) {
    failUnsupported('RegexOptions.ECMAScript', 'Leave it out, and write [0-9] for \\d and [a-zA-Z0-9_] for \\w.');
  }
}
