// One token of lookahead: which types of token can start each rule, and each part that a rule may choose.
import { VOCABULARY } from '../lexer/tokens.js';

/** Each is a `tokenTypeIdx`. */
export type FirstTokens = readonly number[];

/** The decisions are by the number that the rule gives them. All of it can be written as JSON. */
export interface RecordedRule {
  readonly starts: FirstTokens;
  readonly options: Record<number, FirstTokens>;
  readonly repetitions: Record<number, FirstTokens>;
  readonly alternatives: Record<number, readonly FirstTokens[]>;
}

export type RecordedGrammar = Readonly<Record<string, RecordedRule>>;

/** By type of token, 1 if it can come first. */
type Flags = readonly number[];
/** By type of token, the alternatives that it can start. */
type Choices = readonly (readonly number[] | undefined)[];

const TABLE_LENGTH = Math.max(...VOCABULARY.map(({ tokenTypeIdx = 0 }) => tokenTypeIdx)) + 1;

function flagsOf(types: FirstTokens): Flags {
  const flags = new Array<number>(TABLE_LENGTH).fill(0);
  for (const type of types) flags[type] = 1;
  return flags;
}

function choicesOf(alternatives: readonly FirstTokens[]): Choices {
  const choices = new Array<number[] | undefined>(TABLE_LENGTH).fill(undefined);
  alternatives.forEach((types, choice) => types.forEach((type) => (choices[type] ??= []).push(choice)));
  return choices;
}

function byNumber<Recorded, Table>(decisions: Record<number, Recorded>, tableOf: (one: Recorded) => Table): Table[] {
  const tables: Table[] = [];
  for (const [index, recorded] of Object.entries(decisions)) tables[Number(index)] = tableOf(recorded);
  return tables;
}

export class RuleLookahead {
  readonly starts: Flags;
  readonly options: readonly Flags[];
  readonly repetitions: readonly Flags[];
  readonly alternatives: readonly Choices[];

  constructor(recorded: RecordedRule) {
    this.starts = flagsOf(recorded.starts);
    this.options = byNumber(recorded.options, flagsOf);
    this.repetitions = byNumber(recorded.repetitions, flagsOf);
    this.alternatives = byNumber(recorded.alternatives, choicesOf);
  }
}

/** A rule's tables are built when it is first met. */
export class Lookahead {
  readonly #rules = new Map<string, RuleLookahead>();

  constructor(private readonly recorded: RecordedGrammar) {}

  of(ruleName: string): RuleLookahead {
    let rule = this.#rules.get(ruleName);
    if (!rule) this.#rules.set(ruleName, (rule = new RuleLookahead(this.recorded[ruleName])));
    return rule;
  }
}
