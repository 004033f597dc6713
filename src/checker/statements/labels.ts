// Labels, and the `goto`s that lead to them.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Context } from '../context/context.js';
import type { Label } from '../context/scope.js';
import { requireConstant } from '../conversions/constants.js';
import { block } from '../tree/build.js';
import type { Statement } from '../tree/tree.js';

/** Where a label stands among the statements of its block. */
export interface Mark {
  readonly kind: 'mark';
  readonly label: Pick<Label, 'symbol' | 'isUsed'>;
  readonly span: Span;
}

function findLabel(context: Context, name: string): Label | undefined {
  for (const scope of context.scope.outward()) {
    if (scope.code !== context.code) break;
    const label = scope.labels?.get(name);
    if (label) return label;
  }
  return undefined;
}

function reachOf(label: Syntax.Label, statements: readonly Syntax.Statement[]): Span {
  const usings = statements.filter((one) => one.kind === 'variables' && one.isUsing).map(({ span }) => span.start);
  const [before, after] = [usings.findLast((at) => at < label.span.start), usings.find((at) => at > label.span.start)];
  if (before === undefined) return { start: 0, end: after ?? Infinity };
  return { start: before, end: after ?? statements[statements.length - 1].span.end };
}

/** Call it before the statements are checked, since a `goto` can lead forwards. */
export function declareLabels(context: Context, statements: readonly Syntax.Statement[]): void {
  for (const syntax of statements) {
    if (syntax.kind !== 'label') continue;
    const { text, span } = syntax.name;
    if (findLabel(context, text))
      context.error('duplicate-name', span, `There is a label \`${text}\` here already.`, 'Choose another name.');
    const label = { symbol: Symbol(text), reach: reachOf(syntax, statements), finallyBlock: context.at.finallyBlock };
    (context.scope.labels ??= new Map()).set(text, label);
  }
}

export function markOf(context: Context, { name }: Syntax.Label): Mark {
  return { kind: 'mark', label: findLabel(context, name.text) as Label, span: name.span };
}

/** Call it once every `goto` that could lead to the marks has been checked. */
export function withLabels(context: Context, parts: readonly (Statement | Mark)[]): Statement[] {
  const sections: Statement[][] = [[]];
  const labels = new Map<symbol, number>();
  let span: Span | undefined;
  for (const part of parts) {
    if (part.kind !== 'mark') sections[sections.length - 1].push(part);
    else if (part.label.isUsed) {
      span ??= part.span;
      labels.set(part.label.symbol, sections.push([]) - 1);
    } else {
      const message = `${context.quote(part.span)} with a \`:\` after it is a label, but no \`goto\` leads here.`;
      context.warn('unused-label', part.span, message, 'Remove it.');
    }
  }
  if (!span) return sections[0];
  // A jump can pass over a variable's declaration.
  for (const symbol of context.scope.locals) symbol.needsDefault = true;
  return [{ kind: 'labeled', span, labels, sections: sections.map((section) => block(section)) }];
}

function refuseLeavingFinally(context: Context, target: Pick<Label, 'finallyBlock'>, span: Span): void {
  if (target.finallyBlock !== context.at.finallyBlock)
    context.error('misplaced-jump', span, 'A `finally` block cannot be left with `goto`.');
}

export function checkGoto(context: Context, { label: name, span }: Syntax.Goto): Statement {
  const label = findLabel(context, name.text);
  if (label) {
    label.isUsed = true;
    refuseLeavingFinally(context, label, span);
    if (span.start < label.reach.start || span.start >= label.reach.end)
      context.error('misplaced-jump', span, '`goto` cannot pass a `using` declaration.', 'Write `using (…) { … }`.');
  } else if (name.text !== '') {
    const hint = 'A label must stand in the block of its `goto`, or in one around that, in the same function.';
    context.error('unknown-label', name.span, `There is no label \`${name.text}\` in reach.`, hint);
  }
  return { kind: 'goto', label: label?.symbol ?? Symbol() };
}

/** Its `switch` finds the section, once all of them are known. */
export function checkGotoCase(context: Context, { value, span }: Syntax.GotoCase): Statement {
  const { caseJumps } = context.at;
  const label = Symbol('case');
  const wanted = value && requireConstant(context, context.value(value), 'The value after `goto case`');
  if (caseJumps) refuseLeavingFinally(context, caseJumps, span);
  else context.error('misplaced-jump', span, `\`goto ${value ? 'case' : 'default'}\` only works inside a \`switch\`.`);
  if (wanted || !value) caseJumps?.pending.push({ label, value: wanted, span });
  return { kind: 'goto', label };
}
