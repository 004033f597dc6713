import { closestName } from '../../../diagnostics/suggest.js';

const SCRIPT_SECTIONS = ['scripts', 'bindings'];

/** The section about single scripts that a name is, or was meant to be. A mistake in those stops no command. */
export function scriptSectionLike(name: string): string | undefined {
  return SCRIPT_SECTIONS.includes(name) ? name : closestName(name, SCRIPT_SECTIONS);
}
