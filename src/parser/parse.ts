import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Findings } from '../lexer/findings.js';
import { tokenize } from '../lexer/tokenize.js';
import { balanceBraces } from './braces.js';
import { pairBrackets } from './brackets.js';
import { Grammar, ParseState } from './grammar.js';
import { scriptFile } from './grammar/script.js';
import { MAX_LINKS, MAX_SOURCE_LENGTH, Refusal, refuseLongChains, tooDeep, tooLarge } from './limits.js';
import { Lookahead } from './lookahead.js';
import { recordGrammar } from './recorder.js';
import { Reporter } from './reporter.js';
import type { Attribute, Script } from './syntax.js';

export interface ParseOptions {
  /** For the REPL, where the last `;` may be left out. */
  readonly interactive?: boolean;
}

export interface ParseResult {
  readonly script: Script;
  readonly diagnostics: Diagnostic[];
  /** The names that `#define` has given. */
  readonly symbols: ReadonlySet<string>;
  /** Those in places that the tree keeps none for, such as on a lambda or an accessor. */
  readonly looseAttributes: readonly Attribute[];
  /** The text lacks only its ending, so another line may complete it. */
  readonly isIncomplete: boolean;
}

let sharedLookahead: Lookahead | undefined;

function parseWithinLimits(text: string, isInteractive: boolean): ParseResult {
  if (text.length > MAX_SOURCE_LENGTH) throw tooLarge();
  const findings = new Findings();
  const report = new Reporter(findings);
  const lexed = tokenize(text, findings);
  const tokens = balanceBraces(lexed.tokens, text, findings, !isInteractive);
  const lastSpareBrace = pairBrackets(tokens);

  sharedLookahead ??= new Lookahead(recordGrammar());
  const state = new ParseState(tokens, report, isInteractive, lastSpareBrace);
  const script = { ...scriptFile(new Grammar(state, sharedLookahead)), span: { start: 0, end: text.length } };
  if (state.links > MAX_LINKS) refuseLongChains(script);
  const asides = { symbols: lexed.symbols, looseAttributes: state.looseAttributes };
  return { script, ...asides, diagnostics: findings.inOrder(), isIncomplete: findings.lacksOnlyEnding };
}

/** Gives a tree for any text. What is broken is reported, and becomes an `invalid` node. */
export function parseScript(text: string, options: ParseOptions = {}): ParseResult {
  try {
    return parseWithinLimits(text, options.interactive ?? false);
  } catch (thrown) {
    // A caller that is already deep in the stack can run out of it below the nesting limit.
    const refusal = thrown instanceof RangeError ? tooDeep({ start: 0, end: 0 }) : thrown;
    if (!(refusal instanceof Refusal)) throw thrown;
    const span = { start: 0, end: text.length };
    const script: Script = { attributes: [], usings: [], members: [{ kind: 'invalid', span }], span };
    return { script, symbols: new Set(), looseAttributes: [], diagnostics: [refusal.diagnostic], isIncomplete: false };
  }
}
