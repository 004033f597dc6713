import {
  EmbeddedActionsParser,
  tokenMatcher,
  type DSLMethodOpts,
  type ParserMethod,
  type Rule,
  type TokenType,
} from 'chevrotain';
import type { Hint } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source-file.js';
import { Findings } from '../lexer/findings.js';
import { makeToken, T, type Token, VOCABULARY } from '../lexer/tokens.js';
import { QUERY_WORDS } from '../lexer/words.js';
import { FirstTokenLookahead } from './first-tokens.js';
import { MAX_NESTING, tooDeep } from './limits.js';
import { endOf, Reporter } from './reporter.js';
import type { Attribute, Invalid } from './syntax.js';

export interface GrammarRule<Result, Setting = never> {
  (g: Grammar, setting?: Setting): Result;
  readonly index: number;
}

const DEFINITIONS: { name: string; body: (g: Grammar, setting?: never) => unknown }[] = [];

/**
 * Defines a rule, which other rules call like a function. Chevrotain runs each body once, on dummy values and
 * with no setting, to record the grammar; so a body keeps its `or`, `option` and `many` out of any `if`.
 */
export function rule<Result, Setting = never>(
  name: string,
  body: (g: Grammar, setting?: Setting) => Result,
): GrammarRule<Result, Setting> {
  const index = DEFINITIONS.push({ name: `${name}Rule`, body }) - 1;
  function invoke(g: Grammar, setting?: Setting): Result {
    if (g.RECORDING_PHASE) return g.subrule(g.nextOccurrence(), g.rules[index]) as Result;
    // What `subrule` would call, two stack frames sooner: see the note on the class.
    return g.rules[index].coreRule.call(g, setting) as Result;
  }
  return Object.assign(invoke, { index });
}

/** What one parse keeps beside its position. */
export class ParseState {
  nesting = 0;
  /** All the links of all chains: a cheap bound on those along one path. */
  links = 0;
  /** How many `?` or `case` are waiting for their `:`. */
  awaitedColons = 0;
  openQueries = 0;
  /** Until then, `await (x)` may be a call of the script's own function. */
  hasMetAsync = false;
  readonly looseAttributes: Attribute[] = [];
  /** The index after the type that starts at an index, or -1. */
  readonly typeEnds = new Map<number, number>();

  constructor(
    readonly tokens: Token[],
    readonly report: Reporter,
    readonly isInteractive: boolean,
    /** The index of the last `}` that closes nothing. */
    readonly lastSpareBrace = -1,
  ) {}
}

const NO_TOKEN = makeToken(T.End, '', 0);

function idleState(): ParseState {
  return new ParseState([NO_TOKEN], new Reporter(new Findings()), false);
}

type DefinedRule = ParserMethod<unknown[], unknown> & { coreRule(setting: unknown): unknown };
type Optional<Result> = (() => Result) | DSLMethodOpts<Result>;

/**
 * The Chevrotain parser. Its rules are in grammar/, so the methods that they need are public.
 *
 * Chevrotain stacks five calls for each rule or repetition, which is too many for 200 levels of nesting. So
 * `option` and `many` ask it only for the decision, and run the body once its calls have returned.
 */
export class Grammar extends EmbeddedActionsParser {
  declare public or: EmbeddedActionsParser['or'];

  declare public subrule: EmbeddedActionsParser['subrule'];
  declare public ACTION: EmbeddedActionsParser['ACTION'];

  state = idleState();
  readonly rules: DefinedRule[];
  readonly #lookahead: FirstTokenLookahead;
  readonly #recorded: Rule[];
  #occurrences = 0;
  #hasEntered = false;
  readonly #noteEntry = (): boolean => (this.#hasEntered = true);

  constructor({ validate = false } = {}) {
    const lookahead = new FirstTokenLookahead();
    super(VOCABULARY, { lookaheadStrategy: lookahead, maxLookahead: 1, skipValidations: !validate });
    this.#lookahead = lookahead;
    this.rules = DEFINITIONS.map(
      ({ name, body }) => this.RULE(name, body.bind(undefined, this) as () => unknown) as DefinedRule,
    );
    this.performSelfAnalysis();
    const recorded = this.getGAstProductions();
    this.#recorded = DEFINITIONS.map(({ name }) => recorded[name]);
  }

  run<Result>(start: GrammarRule<Result>, state: ParseState): Result {
    this.state = state;
    this.input = state.tokens;
    try {
      return this.rules[start.index].call(this) as Result;
    } finally {
      this.state = idleState();
      this.input = [];
    }
  }

  override option<Result>(index: number, part: Optional<Result>): Result | undefined {
    if (!super.option(index, this.#noteEntry)) return undefined;
    if (typeof part === 'function') return part();
    return part.GATE?.() === false ? undefined : part.DEF();
  }

  /** An `option` for `g.prefer(…) ?? usual(g)`: a choice of two that stacks no calls under the usual one. */
  prefer<Result>(index: number, part: Optional<Result>): Result | undefined {
    const result = this.option(index, part);
    return this.RECORDING_PHASE ? undefined : result;
  }

  /** Ends, as Chevrotain's does, when a round consumes nothing. */
  override many(index: number, part: Optional<unknown>): void {
    const body = typeof part === 'function' ? part : part.DEF;
    const gate = typeof part === 'function' ? undefined : part.GATE;
    for (let before: Token | undefined; before !== this.next && gate?.() !== false;) {
      this.#hasEntered = false;
      super.many(index, this.#noteEntry);
      if (!this.#hasEntered) return;
      before = this.next;
      body();
    }
  }

  /** Chevrotain wants the uses of a token or rule within one rule numbered, but only while it records. */
  nextOccurrence(): number {
    return this.RECORDING_PHASE ? this.#occurrences++ % 256 : 0;
  }

  get report(): Reporter {
    return this.state.report;
  }

  get next(): Token {
    return this.RECORDING_PHASE ? NO_TOKEN : (this.LA(1) as Token);
  }

  get previous(): Token {
    return this.peek(-1);
  }

  /** Counted from the next token, which is 0. */
  peek(distance: number): Token {
    return this.tokenAt(this.next.index + distance);
  }

  tokenAt(index: number): Token {
    const { tokens } = this.state;
    return tokens[Math.max(0, Math.min(index, tokens.length - 1))];
  }

  at(type: TokenType): boolean {
    return this.next.tokenType === type;
  }

  /** Whether the next token is this contextual word or operator. `@when` is not `when`. */
  atWord(word: string): boolean {
    return this.next.image === word;
  }

  /** Within a query its words end a value, so that `x is int select x` declares no `select`. */
  isQueryWord(token: Token): boolean {
    return this.state.openQueries > 0 && QUERY_WORDS.includes(token.image);
  }

  canStart({ index }: { readonly index: number }, token = this.next): boolean {
    return !this.RECORDING_PHASE && this.#lookahead.startsOf(this.#recorded[index]).has(token.tokenTypeIdx);
  }

  /** Consumes a token. If it is not there, reports that and goes on as if it had been, with an empty one. */
  take(type: TokenType, wanted?: string, hint?: Hint): Token {
    const token = this.next;
    if (this.RECORDING_PHASE || tokenMatcher(token, type)) {
      this.consume(this.nextOccurrence(), type);
      if (token.reading?.isBroken) this.report.isRecovering = true;
      return token;
    }
    this.report.missing(wanted ?? type.LABEL ?? type.name, this.previous, token, hint);
    return makeToken(type, '', this.previous.span.end);
  }

  /** Passes over tokens that have been reported. */
  skipTo(index: number): void {
    while (this.next.index < index && !this.at(T.End)) this.SKIP_TOKEN();
  }

  skip(): void {
    this.skipTo(this.next.index + 1);
  }

  /** From a token to the last one consumed. */
  spanFrom(first: Token): Span {
    const { previous } = this;
    if (this.next.index === 0) return { start: 0, end: 0 };
    return previous.index < first.index ? endOf(previous) : { start: first.span.start, end: previous.span.end };
  }

  /** The node with its span. After a spread, V8 would give each one a shape of its own, which slows all that read it. */
  spanned<Node extends object>(first: Token, node: Node): Node & { span: Span } {
    return Object.assign({}, node, { span: this.spanFrom(first) });
  }

  invalidFrom(first: Token): Invalid {
    return { kind: 'invalid', span: this.spanFrom(first) };
  }

  /** Goes one level deeper, and returns the level to give to `leave`. */
  enter(): number {
    if (this.state.nesting >= MAX_NESTING) throw tooDeep(this.next.span);
    return this.RECORDING_PHASE ? 0 : this.state.nesting++;
  }

  /** Comes back to a level, and hands on what was parsed below it. */
  leave<Result>(level: number, result: Result): Result {
    this.state.nesting = level;
    return result;
  }
}
