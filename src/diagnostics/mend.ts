// Applies fixes to a text until none is left.
import type { Diagnostic } from './diagnostic.js';
import { applyEdits, type Fix } from './fix.js';
import { SourceFile } from './source-file.js';

/** A fix that was applied. */
export interface Mending {
  readonly line: number;
  readonly title: string;
}

export interface Mended {
  readonly text: string;
  readonly mendings: readonly Mending[];
}

export type Diagnose = (text: string) => readonly Diagnostic[];

type Fixable = Diagnostic & { readonly fix: Fix };

/** One fix often uncovers the next, but no real script needs this many checks. */
const MOST_CHECKS = 200;

/** Leaves out each that touches an earlier one. It comes up again in the next round, if it still applies. */
function withoutClashes(text: string, found: readonly Fixable[]): Fixable[] {
  const isTaken = new Uint8Array(text.length + 1);
  return found.filter(({ fix: { edits } }) => {
    if (edits.some(({ span }) => isTaken.subarray(span.start, span.end + 1).includes(1))) return false;
    for (const { span } of edits) isTaken.fill(1, span.start, span.end + 1);
    return true;
  });
}

class Draft implements Mended {
  readonly errorCount: number;

  constructor(
    readonly text: string,
    readonly diagnostics: readonly Diagnostic[],
    readonly mendings: readonly Mending[] = [],
  ) {
    this.errorCount = diagnostics.filter(({ severity }) => severity === 'error').length;
  }
}

class Mender {
  #checksLeft = MOST_CHECKS;

  constructor(
    private readonly diagnose: Diagnose,
    private readonly isWanted: (diagnostic: Fixable) => boolean,
  ) {}

  /** Applies every fix, round after round. The errors may grow on the way, as broken code becomes readable. */
  all(start: Draft): Draft {
    const seen = new Set<string>();
    let draft = start;
    while (!seen.has(draft.text) && this.#checksLeft > MOST_CHECKS / 2) {
      seen.add(draft.text);
      const found = this.#fixableIn(draft);
      if (found.length > 0) draft = this.#apply(draft, withoutClashes(draft.text, found));
    }
    return draft;
  }

  /** Applies only those that add no error. Halving finds the few that do. */
  harmless(start: Draft): Draft {
    const tryOut = (found: readonly Fixable[]): Draft | undefined => {
      if (found.length === 0 || this.#checksLeft <= 0) return undefined;
      const next = this.#apply(start, withoutClashes(start.text, found));
      if (next.errorCount <= start.errorCount && next.text !== start.text) return next;
      const half = found.length >> 1;
      return half > 0 ? (tryOut(found.slice(0, half)) ?? tryOut(found.slice(half))) : undefined;
    };
    const better = tryOut(this.#fixableIn(start));
    return better ? this.harmless(better) : start;
  }

  #fixableIn({ diagnostics }: Draft): Fixable[] {
    return diagnostics.filter((one): one is Fixable => one.fix !== undefined).filter(this.isWanted);
  }

  #apply({ text, mendings }: Draft, chosen: readonly Fixable[]): Draft {
    this.#checksLeft--;
    const file = new SourceFile('', text);
    const added = chosen.map(({ span, fix }) => ({ line: file.positionAt(span.start).line, title: fix.title }));
    const edits = chosen.flatMap(({ fix }) => fix.edits);
    const edited = applyEdits(text, edits);
    return new Draft(edited, this.diagnose(edited), [...mendings, ...added]);
  }
}

/** The result never has more errors than the text had. Unless told otherwise, it takes the fixes that are certain. */
export function mend(
  text: string,
  diagnose: Diagnose,
  isWanted = ({ fix }: Fixable): boolean => fix.isCertain,
): Mended {
  const start = new Draft(text, diagnose(text));
  const mender = new Mender(diagnose, isWanted);
  const whole = mender.all(start);
  const result = whole.errorCount <= start.errorCount ? whole : mender.harmless(start);
  return { text: result.text, mendings: result.mendings.toSorted((a, b) => a.line - b.line) };
}
