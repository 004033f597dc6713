import { meter } from './meter.js';

const ACCENT_PILE = /\p{M}{30}/gu;

/** Ordering a run of accents takes quadratic time and cannot be stopped. An invisible joiner ends the run. */
export function breakPiles(text: string): string {
  if (text.length < 30) return text;
  meter.tick(text.length >> 2);
  return text.replace(ACCENT_PILE, '$&\u034F');
}

let collator: Intl.Collator | undefined;

/** Orders strings as .NET's invariant culture does: by ICU's root collation, which English leaves as it is. */
export function compareText(a: string, b: string): number {
  collator ??= new Intl.Collator('en');
  return collator.compare(breakPiles(a), breakPiles(b));
}
