import { printable } from '../../../diagnostics/printable.js';
import { type Explanation, explanationLines } from '../../core/handlers/explain.js';

export const WHY_COMMAND = { usage: ':why [TEXT]', doc: 'what ran for the last events, or those with this text' };

/** Viewers' text in them cannot steer the terminal. */
export function describeExplanations(explanations: readonly Explanation[]): string {
  if (explanations.length === 0) return 'No such event has come lately.';
  return explanations.flatMap(explanationLines).map(printable).join('\n');
}
