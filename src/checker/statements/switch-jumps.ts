// A `switch` with a `goto` between its sections.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { isPolymorphic } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { CaseJumps, Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { block, boolConstant } from '../tree/build.js';
import { canComplete } from '../tree/flow.js';
import { isBroken, NullType } from '../tree/placeholder-types.js';
import type { Expression, Statement, Switch } from '../tree/tree.js';
import { type Mark, withLabels } from './labels.js';

export type SectionParts = readonly (Statement | Mark)[];

/** The same for two constants exactly if they are the same case. */
function caseKey(context: Context, value: Expression, subjectType: Type): string | undefined {
  const isWidened = !isPolymorphic(subjectType) && value.type !== NullType;
  const held = isWidened ? convert(context, value, subjectType.nonNullable) : value;
  if (held.kind !== 'constant') return undefined;
  return held.value === null ? 'null' : `${held.type} ${String(held.value)}`;
}

const DEFAULT_KEY = 'default';

function sectionsByKey(context: Context, { sections }: Syntax.Switch, subjectType: Type): Map<string, number> {
  // Each label has been checked as a pattern already.
  const scratch = context.with({ diagnostics: [], probe: undefined });
  const keyOf = ({ pattern, guard }: Syntax.SwitchLabel): string | undefined => {
    if (!pattern) return DEFAULT_KEY;
    return pattern.kind === 'constant' && !guard
      ? caseKey(scratch, scratch.value(pattern.value), subjectType)
      : undefined;
  };
  const keys = sections.map(({ labels }) => labels.flatMap((label) => keyOf(label) ?? []));
  return new Map(keys.flatMap((ofSection, index) => ofSection.map((key) => [key, index])));
}

/** For each section, the marks of the `goto case`s that lead to it. */
export function caseMarks(context: Context, syntax: Syntax.Switch, subjectType: Type): Mark[][] {
  const marks = syntax.sections.map((): Mark[] => []);
  const { pending } = context.at.caseJumps as CaseJumps;
  if (pending.length === 0 || isBroken(subjectType)) return marks;
  const sections = sectionsByKey(context, syntax, subjectType);
  for (const { label, value, span } of pending) {
    const key = value ? caseKey(context, value, subjectType) : DEFAULT_KEY;
    if (key === undefined) continue;
    const index = sections.get(key);
    const wanted = value ? `case for ${context.quote(value.span)}` : '`default`';
    if (index === undefined) context.error('unknown-label', span, `This \`switch\` has no ${wanted}.`);
    else marks[index].push({ kind: 'mark', label: { symbol: label, isUsed: true }, span });
  }
  return marks;
}

/** Whether the end of a section can be reached, from its start or from a label in it. */
export function runsOff(parts: SectionParts): boolean {
  return canComplete(block(parts.slice(parts.findLastIndex(({ kind }) => kind === 'mark') + 1) as Statement[]));
}

/** The cases only choose a label. The sections stand in a row after them, in a `switch` that takes their `break`s. */
export function switchWithJumps(
  context: Context,
  cases: Switch['cases'],
  sections: readonly SectionParts[],
  span: Span,
): Statement {
  const starts = sections.map(() => Symbol('section'));
  const choice: Statement = { kind: 'switch', cases, sections: starts.map((label) => ({ kind: 'goto', label })) };
  const ended = (parts: SectionParts): SectionParts => (runsOff(parts) ? [...parts, { kind: 'break' }] : parts);
  const row = sections.flatMap((parts, index): SectionParts => {
    return [{ kind: 'mark', label: { symbol: starts[index], isUsed: true }, span }, ...ended(parts)];
  });
  const body = block(withLabels(context, [...ended([choice]), ...row]));
  return { kind: 'switch', cases: [{ test: boolConstant(true, span), section: 0 }], sections: [body] };
}
