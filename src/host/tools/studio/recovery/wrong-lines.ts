// Finds the lines of tas.toml that keep the bot from starting, by trying the file without them.
import { BadSettings, parseToml, SETTINGS_NAME } from '../../../base/settings/read-settings.js';
import { settingsIn } from '../../../bot/load-settings.js';

/** Each line costs a reading of the whole. A longer file is left to the editor. */
const MOST_LINES = 1_000;
const MOST_LINES_OF_A_VALUE = 100;

/** A heading, or a setting with all the lines of its value. It holds their indexes. */
type Statement = readonly number[];

const isHeading = (line: string): boolean => /^\s*\[/.test(line);
const saysNothing = (line: string): boolean => /^[ \t]*(#\P{Cc}*)?$/u.test(line.replaceAll('\t', ' '));

class Trial {
  readonly #lines: readonly string[];

  constructor(text: string) {
    this.#lines = text.split(/\r?\n/);
  }

  /** The lines that say something. */
  get indexes(): number[] {
    return [...this.#lines.keys()].filter((index) => !saysNothing(this.#lines[index]));
  }

  isHeading(index: number): boolean {
    return isHeading(this.#lines[index]);
  }

  /** Undefined if they are not TOML. */
  mistakesIn(statements: readonly Statement[]): readonly string[] | undefined {
    const text = statements.flatMap((statement) => statement.map((index) => this.#lines[index])).join('\n');
    let written;
    try {
      written = parseToml(text, SETTINGS_NAME);
    } catch {
      return undefined;
    }
    try {
      settingsIn(written, SETTINGS_NAME);
      return [];
    } catch (thrown) {
      if (thrown instanceof BadSettings) return thrown.message.split('\n');
      throw thrown;
    }
  }
}

/** All that is TOML. Without its heading, a setting would fall under the one before, so a wrong heading takes its own. */
function soundStatements(trial: Trial): Statement[] {
  const { indexes } = trial;
  const statements: Statement[] = [];
  let isUnderWrongHeading = false;
  for (let next = 0; next < indexes.length;) {
    const ahead = indexes.slice(next, next + MOST_LINES_OF_A_VALUE);
    const length = 1 + ahead.findIndex((_index, last) => trial.mistakesIn([...statements, ahead.slice(0, last + 1)]));
    if (trial.isHeading(ahead[0])) isUnderWrongHeading = length === 0;
    if (length > 0 && !isUnderWrongHeading) statements.push(ahead.slice(0, length));
    next += Math.max(length, 1);
  }
  return statements;
}

/** Leaves out each suspect without which there are fewer mistakes. */
function withoutCulprits(trial: Trial, all: Statement[], suspects: readonly Statement[][]): Statement[] {
  const countIn = (statements: Statement[]): number => trial.mistakesIn(statements)?.length ?? Infinity;
  return suspects.reduce((kept, suspect) => {
    const rest = kept.filter((statement) => !suspect.includes(statement));
    return countIn(rest) < countIn(kept) ? rest : kept;
  }, all);
}

function sectionsOf(trial: Trial, statements: readonly Statement[]): Statement[][] {
  const sections: Statement[][] = [[]];
  for (const statement of statements) {
    if (trial.isHeading(statement[0])) sections.push([]);
    sections[sections.length - 1].push(statement);
  }
  return sections;
}

/** The lines without which the text is right, counted from 1. None if no such lines are found. */
export function wrongLinesIn(text: string): number[] {
  const trial = new Trial(text);
  if (trial.indexes.length > MOST_LINES) return [];
  const sound = soundStatements(trial);
  const settings = sound.filter(([first]) => !trial.isHeading(first)).map((statement) => [statement]);
  const narrowed = withoutCulprits(trial, sound, settings);
  const kept = new Set(withoutCulprits(trial, narrowed, sectionsOf(trial, narrowed)));
  if (trial.mistakesIn([...kept])?.length !== 0) return [];
  const keptIndexes = new Set([...kept].flat());
  return trial.indexes.filter((index) => !keptIndexes.has(index)).map((index) => index + 1);
}

export function commentedOut(text: string, lines: readonly number[]): string {
  // A control character is a mistake even in a comment.
  const asComment = (line: string): string => `# ${line.replace(/(?![\t\r])\p{Cc}/gu, ' ')}`;
  return text
    .split('\n')
    .map((line, index) => (lines.includes(index + 1) ? asComment(line) : line))
    .join('\n');
}
