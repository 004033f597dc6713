import type { Paint, Style } from '../../diagnostics/render.js';

const CODES: Readonly<Record<Style, string>> = { error: '1;31', warning: '1;33', strong: '1', faint: '2' };

/** Colours only for a terminal, and not if NO_COLOR is set. */
export function paintFor(stream: { readonly isTTY?: boolean }, environment = process.env): Paint {
  if (!stream.isTTY || environment.NO_COLOR || environment.TERM === 'dumb') return (_style, text) => text;
  return (style, text) => `\x1B[${CODES[style]}m${text}\x1B[0m`;
}
