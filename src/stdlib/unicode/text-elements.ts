// Text elements: what a reader sees as one character, like a letter with its accents or a whole emoji.
import { meter } from '../../runtime/meter.js';

/** `Intl.Segmenter` takes time by the length of its text for each element, so it is given a little at a time. */
const WINDOW = 32;
const CARRIAGE_RETURN = 0x0d;
/** Before this come no marks, joiners or other characters that cling to a neighbour. */
const FIRST_CLINGING = 0x300;

let segmenter: Intl.Segmenter | undefined;

/** Where the element that starts here ends. */
export function endOfElement(text: string, start: number): number {
  meter.tick();
  const unit = text.charCodeAt(start);
  const standsAlone = unit < FIRST_CLINGING && unit !== CARRIAGE_RETURN && text.charCodeAt(start + 1) < FIRST_CLINGING;
  if (standsAlone || start + 1 >= text.length) return Math.min(start + 1, text.length);
  segmenter ??= new Intl.Segmenter('en');
  for (let size = WINDOW; ; size *= 2) {
    meter.tick(size >> 2);
    const { length } = segmenter.segment(text.slice(start, start + size)).containing(0)?.segment ?? '';
    // What reaches the window's last unit may go on, since that unit can be half of a pair.
    if (length < size - 1) return start + length;
  }
}

export function elementStarts(text: string): number[] {
  const starts: number[] = [];
  for (let start = 0; start < text.length; start = endOfElement(text, start)) {
    meter.allocateItems(starts.length + 1, 1);
    starts.push(start);
  }
  return starts;
}
