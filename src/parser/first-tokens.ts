// Reads the first tokens of each part out of the rules as Chevrotain has recorded them.
import {
  Alternation,
  Alternative,
  NonTerminal,
  Option,
  Repetition,
  Terminal,
  type IProduction,
  type Rule,
} from 'chevrotain';
import type { FirstTokens, RecordedRule } from './lookahead.js';

const ruleStarts = new WeakMap<Rule, FirstTokens>();

function startsOfRule(rule: Rule): FirstTokens {
  let starts = ruleStarts.get(rule);
  if (!starts) ruleStarts.set(rule, (starts = startsOf(rule.definition)));
  return starts;
}

function startsOf(parts: readonly IProduction[]): FirstTokens {
  const starts = new Set<number>();
  collect(parts, starts);
  return [...starts];
}

/** Returns whether the sequence can be empty. No rule can: what is optional is so where it is used. */
function collect(parts: readonly IProduction[], starts: Set<number>): boolean {
  return parts.every((part) => {
    if (part instanceof Terminal) {
      const { tokenTypeIdx = 0, categoryMatches = [] } = part.terminalType;
      for (const type of [tokenTypeIdx, ...categoryMatches]) starts.add(type);
      return false;
    }
    if (part instanceof NonTerminal) {
      for (const type of startsOfRule(part.referencedRule)) starts.add(type);
      return false;
    }
    if (part instanceof Alternation) {
      return part.definition.map((alternative) => collect([alternative], starts)).includes(true);
    }
    const canBeEmpty = collect((part as Alternative | Option | Repetition).definition, starts);
    return canBeEmpty || !(part instanceof Alternative);
  });
}

function addDecisions(parts: readonly IProduction[], rule: RecordedRule): void {
  for (const part of parts) {
    if (part instanceof Terminal || part instanceof NonTerminal) continue;
    if (part instanceof Option) rule.options[part.idx] = startsOf(part.definition);
    if (part instanceof Repetition) rule.repetitions[part.idx] = startsOf(part.definition);
    if (part instanceof Alternation) rule.alternatives[part.idx] = part.definition.map((one) => startsOf([one]));
    addDecisions((part as Alternative).definition, rule);
  }
}

export function firstTokensOf(rule: Rule): RecordedRule {
  const recorded: RecordedRule = { starts: startsOfRule(rule), options: {}, repetitions: {}, alternatives: {} };
  addDecisions(rule.definition, recorded);
  return recorded;
}
