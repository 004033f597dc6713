import { LRUMap } from 'mnemonist';
import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { TextBuilder } from '../text/text-builder.js';
import { compilePattern } from './compile.js';
import { Match, MatchCollection } from './match.js';
import { Matcher } from './matcher.js';
import { RegexOptions, requireOptions } from './options.js';
import type { Program } from './program.js';
import { type Evaluator, parseReplacement } from './substitution.js';

const CACHED_PATTERNS = 64;
/** In characters, and in instructions. */
const LARGEST_CACHED = 2_000;
const ALL = -1;
const BYTES_PER_PIECE = 40;

let cache: LRUMap<string, Program> | undefined;

function programFor(pattern: string, options: number): Program {
  if (pattern.length > LARGEST_CACHED) return compilePattern(pattern, options);
  cache ??= new LRUMap(CACHED_PATTERNS);
  const key = `${options} ${pattern}`;
  let program = cache.get(key);
  if (!program) {
    program = compilePattern(pattern, options);
    if (program.instructions.length <= LARGEST_CACHED) cache.set(key, program);
  }
  return program;
}

function requireWithin(parameterName: string, value: number, most: number): void {
  if (value >= 0 && value <= most) return;
  const subject = parameterName === 'length' ? 'Length' : 'Start index';
  const rule = parameterName === 'length' ? 'exceed' : 'greater than';
  failOutOfRange(parameterName, `${subject} cannot be less than 0 or ${rule} input length.`);
}

function requireCount(count: number, least: number): void {
  if (count < least) failOutOfRange('count', 'Count cannot be less than -1.');
}

/** Compiling works outside a run too, and throws a ScriptException. Matching has limits only inside a run. */
export class Regex {
  readonly program: Program;

  constructor(
    readonly pattern: string,
    readonly options: number = RegexOptions.None,
  ) {
    requireOptions(options);
    this.program = programFor(pattern, options);
  }

  match(input: string, startAt = 0): Match {
    requireWithin('startat', startAt, input.length);
    return Match.find({ matcher: new Matcher(this.program, input), input, offset: 0 }, startAt);
  }

  /** Anchors and lookarounds see nothing outside the part. */
  matchPart(input: string, offset: number, length: number): Match {
    requireWithin('beginning', offset, input.length);
    requireWithin('length', length, input.length - offset);
    return Match.find({ matcher: new Matcher(this.program, input.slice(offset, offset + length)), input, offset }, 0);
  }

  matches(input: string, startAt = 0): MatchCollection {
    requireWithin('startat', startAt, input.length);
    return new MatchCollection(() => this.match(input, startAt));
  }

  count(input: string): number {
    let count = 0;
    this.#forEachMatch(input, 0, ALL, () => count++);
    return count;
  }

  replace(input: string, replacement: string | Evaluator, count = ALL, startAt = 0): string {
    requireCount(count, ALL);
    const evaluate = typeof replacement === 'string' ? parseReplacement(replacement, this.program.groups) : replacement;
    const result = new TextBuilder();
    let copied = 0;
    this.#forEachMatch(input, startAt, count, (match) => {
      result.append(input.slice(copied, match.index));
      result.append(evaluate(match) ?? '');
      copied = match.end;
    });
    result.append(input.slice(copied));
    return result.toString();
  }

  /** A `count` of 0 sets no limit. */
  split(input: string, count = 0, startAt = 0): string[] {
    requireCount(count, 0);
    const pieces: string[] = [];
    const add = (piece: string): void => {
      meter.allocateItems(pieces.length + 1, 1, BYTES_PER_PIECE);
      pieces.push(piece);
    };
    let copied = 0;
    this.#forEachMatch(input, startAt, count - 1, (match) => {
      add(input.slice(copied, match.index));
      for (const group of match.groups) if (group !== match && group.success) add(group.value);
      copied = match.end;
    });
    add(input.slice(copied));
    return pieces;
  }

  #forEachMatch(input: string, startAt: number, most: number, visit: (match: Match) => void): void {
    requireWithin('startat', startAt, input.length);
    let match: Match | undefined;
    for (let visited = 0; visited !== most; visited++) {
      match = match?.nextMatch() ?? this.match(input, startAt);
      if (!match.success) return;
      visit(match);
    }
  }
}
