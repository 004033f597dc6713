import type { Advice } from './diagnostic.js';
import { rewrite } from './fix.js';
import type { Span } from './source-file.js';

const LONGEST_NAME = 64;

/** Edits between two words, where swapping neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1, isSwap ? rows[i - 2][j - 2] + 1 : Infinity);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Whether `part` starts one of the words of `whole`, as `Name` does in `TwitchUserName` and `rate` does not in `Operate`. */
function startsWordOf(whole: string, part: string): boolean {
  const words = whole.matchAll(/\p{Lu}\p{Ll}*|\p{Ll}+|./gu);
  return [...words].some(({ index }) => whole.slice(index).toLowerCase().startsWith(part));
}

/** `Sort` is a fair guess for `Sorted` and `Color` for `TwitchColor`, but `Next` is none for `NextBytes`. */
function isCoreOf(whole: string, part: string): boolean {
  const isMostOfIt = part.length * 3 >= whole.length * 2;
  const names = whole.toLowerCase().split(/\P{L}/u);
  return startsWordOf(whole, part) && (isMostOfIt || names.some((name) => name.endsWith(part)));
}

/** Lower is closer. Typos come first, then names that contain what was written (`Name` in `TwitchUserName`). */
function remoteness(writtenName: string, candidateName: string): number {
  const [written, candidate] = [writtenName.toLowerCase(), candidateName.toLowerCase()];
  const allowedEdits = Math.min(3, Math.floor(written.length / 3));
  if (Math.abs(written.length - candidate.length) <= allowedEdits) {
    const edits = editDistance(written, candidate);
    if (edits <= allowedEdits) return edits;
  }
  const [shorter, longer] = written.length < candidate.length ? [written, candidate] : [candidate, written];
  if (shorter.length < 4 || !longer.includes(shorter)) return Infinity;
  const isRelated = shorter === written ? startsWordOf(candidateName, written) : isCoreOf(writtenName, candidate);
  return isRelated ? LONGEST_NAME + longer.length - shorter.length : Infinity;
}

export function closestName(written: string, candidates: Iterable<string>): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    if (candidate === written) continue;
    const score = remoteness(written, candidate);
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

export function didYouMean(written: string, candidates: Iterable<string>): string | undefined {
  const closest = closestName(written, candidates);
  return closest && `Did you mean \`${closest}\`?`;
}

interface WrittenName {
  readonly text: string;
  readonly span: Span;
}

/** The fix is certain where only the letter case is wrong. */
export function adviseName({ text, span }: WrittenName, meant: string, isCertain?: boolean): Advice {
  const fix = rewrite(span, meant, isCertain ?? meant.toLowerCase() === text.toLowerCase());
  return { hint: `Did you mean \`${meant}\`?`, fix };
}

/** `didYouMean` for a name in a script. */
export function adviseClosest(written: WrittenName, candidates: readonly string[]): Advice | undefined {
  const closest = closestName(written.text, candidates);
  if (!closest) return undefined;
  const alike = new Set(candidates.filter((one) => one.toLowerCase() === written.text.toLowerCase()));
  return adviseName(written, closest, alike.size === 1 && alike.has(closest));
}
