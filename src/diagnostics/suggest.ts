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

/** Lower is closer. Typos come first, then names that contain what was written (`Name` in `TwitchUserName`). */
function remoteness(written: string, candidate: string): number {
  const allowedEdits = Math.min(3, Math.floor(written.length / 3));
  if (Math.abs(written.length - candidate.length) <= allowedEdits) {
    const edits = editDistance(written, candidate);
    if (edits <= allowedEdits) return edits;
  }
  const [shorter, longer] = written.length < candidate.length ? [written, candidate] : [candidate, written];
  if (shorter.length >= 4 && longer.includes(shorter)) return LONGEST_NAME + longer.length - shorter.length;
  return Infinity;
}

export function closestName(written: string, candidates: Iterable<string>): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    if (candidate === written) continue;
    const score = remoteness(written.toLowerCase(), candidate.toLowerCase());
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

export function didYouMean(written: string, candidates: Iterable<string>): string | undefined {
  const closest = closestName(written, candidates);
  return closest && `Did you mean \`${closest}\`?`;
}
