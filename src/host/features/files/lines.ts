import { meter } from '../../../runtime/meter.js';

export function linesOf(text: string): string[] {
  meter.allocateString(text.length);
  const lines = text.split(/\r\n|\r|\n/, meter.limits.containerItems + 2);
  if (lines.at(-1) === '') lines.pop();
  meter.allocateItems(lines.length);
  return lines;
}

export function textOfLines(lines: Iterable<string | null>): string {
  let text = '';
  for (const line of lines) {
    meter.tick();
    const added = `${line ?? ''}\n`;
    meter.allocateString(text.length + added.length, added.length);
    text += added;
  }
  return text;
}
