import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const DIST = join(import.meta.dirname, '..', 'dist');
export const TAS = join(DIST, 'tas.js');

export function many<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A new folder that goes when the process ends. */
export function folderWith(files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(join(tmpdir(), 'tas-bench-'));
  process.setMaxListeners(0).once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function timed<T>(action: () => T): [milliseconds: number, result: T] {
  const start = performance.now();
  const result = action();
  return [performance.now() - start, result];
}

/** The actions take turns, and each keeps its best time, so that a busy moment favours none. */
export function bestOf(rounds: number, actions: readonly (() => unknown)[]): number[] {
  const best = actions.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, action] of actions.entries()) best[index] = Math.min(best[index], timed(action)[0]);
  }
  return best;
}

export function report(measure: string, figure: string): void {
  console.log(`${measure.padEnd(52)}${figure}`);
}

const functionNumbered = (n: number): string => `string Rank${n}(Dictionary<string, int> points, List<string> words)
{
    if (words.Count == 0 || !int.TryParse(words[0], out int most)) most = ${n + 3};
    var top = points.Where(pair => pair.Value > 0).OrderByDescending(pair => pair.Value).Take(most).ToList();
    var text = new StringBuilder();
    for (int i = 0; i < top.Count; i++)
    {
        string name = top[i].Key.Trim().ToLower();
        double share = top[i].Value * 100.0 / Math.Max(1, points.Count);
        text.Append($"{i + 1}. {name} ({share:F1}%) ");
    }
    return text.Length > 0 ? text.ToString() : "Nobody has points yet.";
}

`;

/** Everyday code, with lambdas, overloads and interpolation in it. */
export function scriptOfLines(lines: number): string {
  return many(Math.ceil(lines / 14), functionNumbered).join('');
}
