import { didYouMean } from '../../../diagnostics/suggest.js';
import { foldName } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';

/** A misspelt label would otherwise look like a button that does nothing. */
export function requireButton(label: string, buttons: readonly string[]): void {
  if (buttons.some((button) => foldName(button) === foldName(label.trim()))) return;
  const others = buttons.length > 0 ? `The buttons are: ${buttons.join(', ')}.` : 'A [Button] attribute makes one.';
  throw new UserError(`No running script has a button \`${label}\`. ${didYouMean(label, buttons) ?? others}`);
}
