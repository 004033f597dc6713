import { tokenMatcher, type TokenType } from 'chevrotain';
import type { Hint } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source-file.js';
import { makeToken, type Token } from '../lexer/tokens.js';
import { QUERY_WORDS } from '../lexer/words.js';
import type { Lookahead, RuleLookahead } from './lookahead.js';
import { MAX_NESTING, tooDeep } from './limits.js';
import { endOf, type Reporter } from './reporter.js';
import type { Attribute, Invalid } from './syntax.js';

export interface GrammarRule<Result, Setting = never> {
  (g: Grammar, setting?: Setting): Result;
  readonly ruleName: string;
}

/** The body of each rule, by its name. */
export const RULE_BODIES: [name: string, body: (g: Grammar) => unknown][] = [];

/**
 * Defines a rule, which other rules call like a function. Chevrotain runs each body once, on dummy values and
 * with no setting, to record the grammar; so a body keeps its `or`, `option` and `many` out of any `if`.
 */
export function rule<Result, Setting = never>(
  ruleName: string,
  body: (g: Grammar, setting?: Setting) => Result,
): GrammarRule<Result, Setting> {
  RULE_BODIES.push([ruleName, body]);
  let own: RuleLookahead | undefined;
  function invoke(g: Grammar, setting?: Setting): Result {
    if (g.recordCall) return g.recordCall(ruleName) as Result;
    const outer = g.inRule;
    g.inRule = own ??= g.lookahead.of(ruleName);
    const result = body(g, setting);
    g.inRule = outer;
    return result;
  }
  return Object.assign(invoke, { ruleName });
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

export interface Alternative<Result> {
  readonly GATE?: (g: Grammar) => boolean;
  readonly ALT: (g: Grammar) => Result;
  /** It wins over a later one that starts alike, and Chevrotain's validation is not to mind. */
  readonly IGNORE_AMBIGUITIES?: boolean;
}

export type Optional<Result> = (() => Result) | { readonly GATE?: () => boolean; readonly DEF: () => Result };

/**
 * One parse. The rules in grammar/ are written in Chevrotain's terms, and it works out their lookahead (`recorder.ts`).
 * They do not run on its parser, which would record them again at each start, and stacks five calls for each rule or
 * repetition: too many for 200 levels of nesting.
 */
export class Grammar {
  readonly RECORDING_PHASE: boolean = false;
  /** Stands in for each call of a rule while the grammar is recorded. */
  readonly recordCall: ((ruleName: string) => unknown) | undefined;
  /** The decisions of the rule that is being parsed. Every decision is inside one. */
  inRule!: RuleLookahead;
  next: Token;

  constructor(
    readonly state: ParseState,
    readonly lookahead: Lookahead,
  ) {
    this.next = state.tokens[0];
  }

  /** Where no alternative fits, the last is taken and reports what is missing, so a mistake never unwinds the tree. */
  or<Result>(index: number, alternatives: readonly Alternative<Result>[]): Result {
    const fitting = this.inRule.alternatives[index][this.next.tokenTypeIdx];
    for (let turn = 0; fitting !== undefined && turn < fitting.length; turn++) {
      const { GATE, ALT } = alternatives[fitting[turn]];
      if (GATE?.(this) !== false) return ALT(this);
    }
    return alternatives[alternatives.length - 1].ALT(this);
  }

  option<Result>(index: number, part: Optional<Result>): Result | undefined {
    if (!this.inRule.options[index][this.next.tokenTypeIdx]) return undefined;
    if (typeof part === 'function') return part();
    return part.GATE?.() === false ? undefined : part.DEF();
  }

  /** An `option` for `g.prefer(…) ?? usual(g)`: a choice of two that stacks no calls under the usual one. */
  prefer<Result>(index: number, part: Optional<Result>): Result | undefined {
    const result = this.option(index, part);
    return this.RECORDING_PHASE ? undefined : result;
  }

  /** Ends when a round consumes nothing. */
  many(index: number, part: Optional<unknown>): void {
    const starts = this.inRule.repetitions[index];
    const body = typeof part === 'function' ? part : part.DEF;
    const gate = typeof part === 'function' ? undefined : part.GATE;
    for (let before: Token | undefined; before !== this.next && gate?.() !== false && starts[this.next.tokenTypeIdx];) {
      before = this.next;
      body();
    }
  }

  /** For what cannot work on the dummy values of a recording. */
  ACTION<Result>(action: () => Result): Result {
    return action();
  }

  get report(): Reporter {
    return this.state.report;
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
    return tokens[index < 0 ? 0 : index < tokens.length ? index : tokens.length - 1];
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

  canStart({ ruleName }: { readonly ruleName: string }, token = this.next): boolean {
    return !this.RECORDING_PHASE && this.lookahead.of(ruleName).starts[token.tokenTypeIdx] === 1;
  }

  /** Consumes a token. If it is not there, reports that and goes on as if it had been, with an empty one. */
  take(type: TokenType, wanted?: string, hint?: Hint): Token {
    const token = this.next;
    if (token.tokenType === type || tokenMatcher(token, type)) {
      this.next = this.peek(1);
      if (token.reading?.isBroken) this.report.isRecovering = true;
      return token;
    }
    this.report.missing(wanted ?? type.LABEL ?? type.name, this.previous, token, hint);
    return makeToken(type, '', this.previous.span.end);
  }

  /** Passes over tokens that have been reported. */
  skipTo(index: number): void {
    if (this.next.index < index) this.next = this.tokenAt(index);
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
