// Makes a script of TASagentBot's mean here what it meant there. No edit adds a line, so line numbers stay.
import { applyEdits, type Edit, type Fix } from '../../../../../diagnostics/fix.js';
import type { Mended, Mending } from '../../../../../diagnostics/mend.js';
import { SourceFile } from '../../../../../diagnostics/source-file.js';
import { libraryFixes, objectCastFixes } from './library-uses.js';
import { barePointFixes, imageAddressFixes, keywordFixes, singleQuoteFixes, wideLiteralFixes } from './spelling.js';
import { TypedCode } from './typed-code.js';

type Step = (text: string) => Fix[];

const editsOf = (fixes: readonly Fix[]): Edit[] => fixes.flatMap(({ edits }) => edits);

/** Where a fix's first edit comes to stand, once all the edits are made. */
function placeAfter({ edits: [own] }: Fix, all: readonly Edit[]): number {
  const earlier = all.filter(({ span }) => span.start < own.span.start);
  return earlier.reduce((offset, { span, text }) => offset + text.length - (span.end - span.start), own.span.start);
}

/** Leaves out the fixes that would stand in an error, as `"a"` does where only a `char` will do. */
function whereItCompiles(step: Step): Step {
  return (text) => {
    const fixes = step(text);
    if (fixes.length === 0) return [];
    const edits = editsOf(fixes);
    const { diagnostics } = new TypedCode(applyEdits(text, edits)).script;
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return fixes.filter((fix) => {
      const place = errors.length > 0 ? placeAfter(fix, edits) : 0;
      return !errors.some(({ span }) => span.start <= place && place < span.end);
    });
  };
}

/** A call's arguments are reported one at a time. */
const MOST_ARGUMENTS = 8;

/** In order: the checker can read the script only once it parses. */
const STEPS: readonly Step[] = [
  keywordFixes,
  barePointFixes,
  whereItCompiles(singleQuoteFixes),
  whereItCompiles(wideLiteralFixes),
  imageAddressFixes,
];

export function translate(written: string): Mended {
  let text = written;
  const mendings: Mending[] = [];
  const take = (step: Step): boolean => {
    const file = new SourceFile('', text);
    const fixes = step(text);
    for (const { title, edits } of fixes) mendings.push({ title, line: file.positionAt(edits[0].span.start).line });
    text = applyEdits(text, editsOf(fixes));
    return fixes.length > 0;
  };
  for (const step of STEPS) take(step);
  for (let round = 0; round < MOST_ARGUMENTS; round++) {
    if (!take(objectCastFixes)) break;
  }
  take(libraryFixes);
  return { text, mendings: mendings.sort((a, b) => a.line - b.line) };
}

/** A sentence for each kind of change, with its lines. */
export function describeMendings(mendings: readonly Mending[]): string[] {
  const linesByTitle = new Map<string, Set<number>>();
  for (const { title, line } of mendings)
    linesByTitle.set(title, (linesByTitle.get(title) ?? new Set<number>()).add(line));
  return [...linesByTitle].map(
    ([title, lines]) => `${lines.size > 1 ? 'Lines' : 'Line'} ${[...lines].join(', ')}: ${title}`,
  );
}
