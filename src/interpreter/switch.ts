import type { Expression, Switch } from '../checker/tree/tree.js';
import type { Value } from '../runtime/value.js';
import type { Compiler } from './basics/compiler.js';
import { BREAK, type Evaluator, type Frame } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';
import { inSequence } from './blocks.js';

export const NO_SECTION = -1;

/** The two sides of a test that a `Map` can make instead. */
function asLookup(test: Expression): { subject: Expression; value: Value } | undefined {
  if (test.kind !== 'binary' || test.operator !== '==' || test.operands === 'decimal') return undefined;
  return test.right.kind === 'constant' ? { subject: test.left, value: test.right.value } : undefined;
}

const lookUp = defineNode(
  (_kit, subject: Evaluator, sections: ReadonlyMap<Value, number>, otherwise: number) => (frame: Frame) =>
    sections.get(subject(frame)) ?? otherwise,
);

export function compileChoice(compiler: Compiler, { cases }: Switch): Evaluator<number> {
  const last = cases.at(-1);
  const fallback = last?.test.kind === 'constant' && last.test.value ? last : undefined;
  const otherwise = fallback?.section ?? NO_SECTION;
  const tested = cases.filter((one) => one !== fallback);
  const lookups = tested.flatMap(({ test }) => asLookup(test) ?? []);

  if (lookups.length === tested.length && lookups.length > 0) {
    const subject = compiler.value(lookups[0].subject);
    const sections = new Map(lookups.map(({ value }, index) => [value, tested[index].section]));
    return lookUp(subject, sections, otherwise);
  }
  const tests = tested.map(({ test }) => compiler.value<boolean>(test));
  return (frame) => {
    for (let index = 0; index < tests.length; index++) if (tests[index](frame)) return tested[index].section;
    return otherwise;
  };
}

export function compileSwitch(compiler: Compiler, node: Switch): Evaluator {
  const choose = compileChoice(compiler, node);
  const sections = node.sections.map((section) => inSequence(compiler.statement(section)));
  return (frame) => {
    const index = choose(frame);
    const jump = index === NO_SECTION ? null : sections[index](frame);
    return jump === BREAK ? null : jump;
  };
}
