import type * as Syntax from '../../parser/syntax.js';
import { StringType } from '../../types/core-types.js';
import { adviseBreak } from '../advice/statement-advice.js';
import type { Context } from '../context/context.js';
import { commonTypeOf } from '../fitting/convertibility.js';
import { checkCondition, plainFormsOf } from '../operators/binary-operators.js';
import { isWhole } from '../operators/built-in-operators.js';
import { choiceOf } from '../operators/conditionals.js';
import { Coverage } from '../patterns/pattern-coverage.js';
import { checkPattern, reportIfImpossible, saveSubject } from '../patterns/patterns.js';
import {
  block,
  boolConstant,
  conditional,
  evaluate,
  evaluateOnce,
  intrinsic,
  sequence,
  shortCircuit,
} from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import type { Expression, Statement } from '../tree/tree.js';
import { checkPart, prepareScope } from './blocks.js';
import { withDisposals } from './disposal.js';
import { declareLabels } from './labels.js';
import { caseMarks, runsOff, type SectionParts, switchWithJumps } from './switch-jumps.js';

type Guarded = Pick<Syntax.SwitchLabel, 'guard' | 'span'> & { readonly pattern: Syntax.Pattern };

/** Checks the cases of one switch in order, and reports one that an earlier one leaves nothing for. */
class Cases {
  readonly #values = new Set<string>();
  #isExhausted = false;
  readonly #coverage: Coverage;

  constructor(readonly subject: Expression) {
    this.#coverage = new Coverage(subject);
  }

  test(context: Context, { pattern, guard }: Guarded): Expression {
    const test = checkPattern(context, this.subject, pattern);
    const isPlainValue = pattern.kind === 'constant' && test.kind === 'binary' && test.right.kind === 'constant';
    const value = isPlainValue ? `${typeof test.right.value} ${String(test.right.value)}` : undefined;
    const isRepeated = value !== undefined && this.#values.has(value);
    const isImpossible = reportIfImpossible(context, this.subject, test, pattern.span);
    if (!isImpossible && (this.#isExhausted || isRepeated || this.#coverage.isUnreachable(test))) {
      const message = 'An earlier case takes all that this one would.';
      context.error('duplicate-case', pattern.span, message, 'Remove one, or change their order.');
    }
    if (guard) return shortCircuit('and', test, checkCondition(context, guard));
    if (value !== undefined) this.#values.add(value);
    this.#coverage.add(test);
    this.#isExhausted ||= pattern.kind === 'discard';
    return test;
  }
}

/** The variables of a case's pattern are its own, but their storage is the enclosing block's. */
function inCaseScope<T>(context: Context, check: (inner: Context) => T): T {
  const inner = context.inNewScope();
  const result = check(inner);
  context.scope.locals.push(...inner.scope.locals);
  return result;
}

function checkSection(context: Context, labelled: Context, section: Syntax.SwitchSection): SectionParts {
  const { labels, statements } = section;
  // As in C#, a variable that one section declares is in reach in the later ones.
  const patternNames = [...labelled.scope.symbols];
  for (const [name, symbol] of patternNames) context.scope.symbols.set(name, symbol);
  const parts = statements.flatMap((statement) => checkPart(context, statement));
  const body = withDisposals(context, parts);
  for (const [name] of patternNames) context.scope.symbols.delete(name);
  // As in TASagentBot, those can also declare it anew.
  context.scope.ofEarlierSections = new Set(context.scope.symbols.values());

  if (runsOff(body)) {
    const message = 'This case has no `break`. It ends here all the same, and does not run on into the next.';
    context.warn('missing-break', labels[labels.length - 1].span, message, adviseBreak(context, section));
  }
  return body;
}

/** A value of a script's type that turns into just one whole number or text is switched on as that. */
function asSwitched(context: Context, subject: Expression, steps: Expression[]): Expression {
  const [, ...forms] = plainFormsOf(context, subject);
  const fitting = forms.filter(({ type }) => isWhole(type) || type === StringType);
  return fitting.length === 1 ? evaluateOnce(fitting[0], steps) : subject;
}

export function checkSwitch(outer: Context, syntax: Syntax.Switch): Statement {
  const steps: Expression[] = [];
  const tester = new Cases(asSwitched(outer, saveSubject(outer, syntax.subject, steps), steps));
  const context = outer.inNewScope({ canBreak: true, caseJumps: { finallyBlock: outer.at.finallyBlock, pending: [] } });
  const cases: { test: Expression; section: number }[] = [];
  let fallback: { test: Expression; section: number } | undefined;

  const allStatements = syntax.sections.flatMap(({ statements }) => statements);
  const finishScope = prepareScope(context, allStatements);
  for (const { statements } of syntax.sections) declareLabels(context, statements);
  const bodies = syntax.sections.map((section, index) => {
    return inCaseScope(context, (labelled) => {
      for (const { pattern, guard, span } of section.labels) {
        if (pattern) cases.push({ test: tester.test(labelled, { pattern, guard, span }), section: index });
        else if (fallback) context.error('duplicate-case', span, 'This `switch` has a `default` already.');
        else fallback = { test: boolConstant(true, span), section: index };
      }
      return checkSection(context, labelled, section);
    });
  });
  finishScope();
  if (fallback) cases.push(fallback);
  // A later section can read a variable whose declaration was jumped over.
  for (const symbol of context.scope.locals) symbol.needsDefault = true;
  const sections = caseMarks(context, syntax, tester.subject.type).map((marks, index) => [...marks, ...bodies[index]]);
  const statement: Statement = sections.flat().some(({ kind }) => kind === 'mark')
    ? switchWithJumps(context, cases, sections, syntax.subject.span)
    : { kind: 'switch', cases, sections: sections.map((parts) => block(parts as Statement[])) };
  return block([...steps.map(evaluate), statement], context.scope.locals);
}

export function checkSwitchExpression(context: Context, { subject, arms, span }: Syntax.SwitchExpression): Operand {
  const steps: Expression[] = [];
  const tester = new Cases(saveSubject(context, subject, steps));
  const checked = arms.map((arm) => {
    return inCaseScope(context, (inner) => ({ test: tester.test(inner, arm), value: inner.operand(arm.value) }));
  });
  const tests = checked.map(({ test }) => test);
  const values = checked.map(({ value }) => value);
  return choiceOf(context, values, commonTypeOf(context.registry, values), span, (converted, type) => {
    const noMatch = intrinsic('noArmMatched', type, [tester.subject], span);
    const chosen = converted.reduceRight((rest, value, index) => conditional(tests[index], value, rest), noMatch);
    return sequence(steps, chosen);
  });
}
