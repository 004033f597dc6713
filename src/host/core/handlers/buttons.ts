import { didYouMean } from '../../../diagnostics/suggest.js';
import { foldName } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';

/** A misspelt label would otherwise look like a button that does nothing. Gives the label as its script has it. */
export function requireButton(label: string, buttons: readonly string[]): string {
  const found = buttons.find((button) => foldName(button) === foldName(label.trim()));
  if (found !== undefined) return found;
  const others = buttons.length > 0 ? `The buttons are: ${buttons.join(', ')}.` : 'A [Button] attribute makes one.';
  throw new UserError(`No running script has a button \`${label}\`. ${didYouMean(label, buttons) ?? others}`);
}
