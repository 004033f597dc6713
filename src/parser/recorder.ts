// Has Chevrotain record and analyse the grammar. The build puts the result in this file's place.
import { EmbeddedActionsParser, type ParserMethod, type TokenType } from 'chevrotain';
import { Findings } from '../lexer/findings.js';
import { makeToken, T, type Token, VOCABULARY } from '../lexer/tokens.js';
import { firstTokensOf } from './first-tokens.js';
import { type Alternative, Grammar, type Optional, ParseState, RULE_BODIES } from './grammar.js';
import { Lookahead, type RecordedGrammar } from './lookahead.js';
import { Reporter } from './reporter.js';

/** A rule's own name could be that of one of the parser's members. */
const methodName = (ruleName: string): string => `${ruleName}Rule`;

class Analyser extends EmbeddedActionsParser {
  declare public or: EmbeddedActionsParser['or'];
  declare public option: EmbeddedActionsParser['option'];
  declare public many: EmbeddedActionsParser['many'];
  declare public consume: EmbeddedActionsParser['consume'];
  declare public subrule: EmbeddedActionsParser['subrule'];

  readonly rules = new Map<string, ParserMethod<[], unknown>>();

  constructor(validate: boolean) {
    super(VOCABULARY, { maxLookahead: 1, skipValidations: !validate });
    const recorder = new Recorder(this);
    for (const [name, body] of RULE_BODIES) {
      const method = this.RULE(methodName(name), () => body(recorder));
      this.rules.set(name, method);
    }
    this.performSelfAnalysis();
  }
}

/** Tells Chevrotain what a rule asks for, and stays at the end of an empty text. */
class Recorder extends Grammar {
  override readonly RECORDING_PHASE = true;
  #occurrences = 0;

  constructor(private readonly analyser: Analyser) {
    super(new ParseState([makeToken(T.End, '', 0)], new Reporter(new Findings()), false), new Lookahead({}));
  }

  override readonly recordCall = (ruleName: string): unknown =>
    this.analyser.subrule(this.#nextOccurrence(), this.analyser.rules.get(ruleName) as ParserMethod<[], unknown>);

  override or<Result>(index: number, alternatives: readonly Alternative<Result>[]): Result {
    const bound = alternatives.map(({ GATE, ALT, ...rest }) => ({
      ...rest,
      ...(GATE && { GATE: () => GATE(this) }),
      ALT: () => ALT(this),
    }));
    return this.analyser.or(index, bound);
  }

  override option<Result>(index: number, part: Optional<Result>): Result | undefined {
    return this.analyser.option(index, part);
  }

  override many(index: number, part: Optional<unknown>): void {
    this.analyser.many(index, part);
  }

  override ACTION<Result>(): Result {
    return undefined as Result;
  }

  override take(type: TokenType): Token {
    this.analyser.consume(this.#nextOccurrence(), type);
    return this.next;
  }

  /** Chevrotain wants the uses of a token or rule within one rule numbered. */
  #nextOccurrence(): number {
    return this.#occurrences++ % 256;
  }
}

/** Of the rules that have been imported. */
export function recordGrammar({ validate = false } = {}): RecordedGrammar {
  const rules = new Analyser(validate).getGAstProductions();
  return Object.fromEntries(RULE_BODIES.map(([name]) => [name, firstTokensOf(rules[methodName(name)])]));
}
