// Searches that keep to the time limit. JavaScript's own can take the product of both lengths, with no way to stop them.
import { meter } from '../../runtime/meter.js';
import type { UnitTest } from './white-space.js';

/** Only this much of what is sought goes to JavaScript's search. */
const LONGEST_PROBE = 32;

function matchesAt(text: string, sought: string, index: number): boolean {
  meter.tick(1 + (sought.length >> 4));
  return sought.length <= LONGEST_PROBE || text.startsWith(sought, index);
}

export function findText(text: string, sought: string, start = 0): number {
  const probe = sought.slice(0, LONGEST_PROBE);
  for (let from = start; ;) {
    const index = text.indexOf(probe, from);
    meter.tick(((index < 0 ? text.length : index) - from) >> 4);
    if (index < 0 || matchesAt(text, sought, index)) return index;
    from = index + 1;
  }
}

export function findLastText(text: string, sought: string): number {
  const probe = sought.slice(0, LONGEST_PROBE);
  for (let from = text.length - sought.length; from >= 0;) {
    const index = text.lastIndexOf(probe, from);
    meter.tick((from - index) >> 4);
    if (index < 0 || matchesAt(text, sought, index)) return index;
    from = index - 1;
  }
  return -1;
}

export function findUnit(text: string, matches: UnitTest, start = 0): number {
  for (let index = start; index < text.length; index++) {
    meter.tick();
    if (matches(text.charCodeAt(index))) return index;
  }
  return -1;
}

export function findLastUnit(text: string, matches: UnitTest): number {
  for (let index = text.length - 1; index >= 0; index--) {
    meter.tick();
    if (matches(text.charCodeAt(index))) return index;
  }
  return -1;
}
