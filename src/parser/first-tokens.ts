import {
  Alternation,
  Alternative,
  LLkLookaheadStrategy,
  NonTerminal,
  Option,
  Repetition,
  Terminal,
  type BaseParser,
  type IOrAlt,
  type IProduction,
  type IToken,
  type Rule,
} from 'chevrotain';

type Decision = Alternation | Option | Repetition;
type DecisionKind = typeof Alternation | typeof Option | typeof Repetition;
type TokenSet = Set<number>;

function nextTokenType(parser: BaseParser): number {
  return (parser as unknown as { LA(distance: number): IToken }).LA(1).tokenTypeIdx;
}

function findDecision(parts: readonly IProduction[], kind: DecisionKind, index: number): Decision | undefined {
  for (const part of parts) {
    if (part instanceof Terminal || part instanceof NonTerminal) continue;
    if (part instanceof kind && part.idx === index) return part;
    const inner = findDecision((part as Decision).definition, kind, index);
    if (inner) return inner;
  }
  return undefined;
}

/**
 * One token of lookahead, which differs from Chevrotain's own in two ways. A decision's table is built when it
 * is first needed, so start-up pays for none. And where no alternative fits, the last is taken and reports
 * what is missing, so a mistake never unwinds the tree built so far. The validations are Chevrotain's.
 */
export class FirstTokenLookahead extends LLkLookaheadStrategy {
  readonly #ruleStarts = new Map<Rule, TokenSet>();

  constructor() {
    super({ maxLookahead: 1 });
  }

  startsOf(rule: Rule): TokenSet {
    let starts = this.#ruleStarts.get(rule);
    if (!starts) this.#ruleStarts.set(rule, (starts = this.#startsOfSequence(rule.definition)));
    return starts;
  }

  override buildLookaheadForAlternation(options: {
    prodOccurrence: number;
    rule: Rule;
  }): (this: BaseParser, alternatives?: IOrAlt<unknown>[]) => number {
    let candidates: number[][] | undefined;
    const buildTable = (): number[][] => {
      const table: number[][] = [];
      const alternation = findDecision(options.rule.definition, Alternation, options.prodOccurrence) as Alternation;
      alternation.definition.forEach((alternative, choice) => {
        for (const type of this.#startsOfSequence([alternative])) (table[type] ??= []).push(choice);
      });
      return table;
    };
    return function choose(alternatives = []) {
      candidates ??= buildTable();
      for (const choice of candidates[nextTokenType(this)] ?? []) {
        if (alternatives[choice].GATE?.() !== false) return choice;
      }
      return alternatives.length - 1;
    };
  }

  override buildLookaheadForOptional(options: {
    prodOccurrence: number;
    prodType: string;
    rule: Rule;
  }): (this: BaseParser) => boolean {
    let starts: TokenSet | undefined;
    const buildSet = (): TokenSet => {
      const kind = options.prodType === 'Option' ? Option : Repetition;
      const decision = findDecision(options.rule.definition, kind, options.prodOccurrence) as Decision;
      return this.#startsOfSequence(decision.definition);
    };
    return function enters() {
      return (starts ??= buildSet()).has(nextTokenType(this));
    };
  }

  #startsOfSequence(parts: readonly IProduction[]): TokenSet {
    const starts: TokenSet = new Set();
    this.#collect(parts, starts);
    return starts;
  }

  /** Returns whether the sequence can be empty. No rule can: what is optional is so where it is used. */
  #collect(parts: readonly IProduction[], starts: TokenSet): boolean {
    return parts.every((part) => {
      if (part instanceof Terminal) {
        const { tokenTypeIdx = 0, categoryMatches = [] } = part.terminalType;
        for (const type of [tokenTypeIdx, ...categoryMatches]) starts.add(type);
        return false;
      }
      if (part instanceof NonTerminal) {
        for (const type of this.startsOf(part.referencedRule)) starts.add(type);
        return false;
      }
      if (part instanceof Alternation) {
        return part.definition.map((alternative) => this.#collect([alternative], starts)).includes(true);
      }
      const canBeEmpty = this.#collect((part as Alternative | Option | Repetition).definition, starts);
      return canBeEmpty || !(part instanceof Alternative);
    });
  }
}
