// Reads a function's conditions from its attributes, and checks that they can hold.
import type { AppliedAttribute, FunctionSymbol } from '../../../checker/tree/symbols.js';
import { type Diagnostic, error, warning } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../diagnostics/source-file.js';
import { adviseClosest, didYouMean } from '../../../diagnostics/suggest.js';
import { BoolType } from '../../../types/core-types.js';
import { describeMethod } from '../../../types/members.js';
import type { KnownEvents } from '../events/known-events.js';
import { compilePattern } from '../events/pattern.js';
import type { Binder } from './binder.js';
import { DataCondition, UserCondition } from './conditions.js';
import { Cooldown } from './cooldowns.js';
import { FailureRule } from './failure-rule.js';
import { type HandlerFilter, Rules, type Trigger, Usage } from './handler.js';
import { OneAtATime } from './lines.js';
import { bindParameters } from './parameters.js';
import { Filter, HIDDEN, Priority } from './rule-attributes.js';

function checkPath(
  { name, path, isPathFixed }: DataCondition,
  patterns: string[],
  events: KnownEvents,
  span: Span,
): Diagnostic[] {
  const fields = events.fieldsOf(patterns);
  const [first] = path.toLowerCase().split('.');
  if (!fields || fields.includes(first)) return [];
  const message = `\`[${name}]\` never holds: this function's events have no \`${first}\`.`;
  if (isPathFixed) {
    const hint = `It goes with \`[OnEvent("${events.all.find((event) => path in event.fields)?.type}")]\`.`;
    return [error('handler-condition', span, message, hint)];
  }
  const listing = fields.length > 0 ? `They have ${fields.join(', ')}.` : 'Remove it.';
  return [warning('handler-condition', span, message, didYouMean(first, fields) ?? listing)];
}

function bindFilter(binder: Binder, name: string, triggers: readonly Trigger[], span: Span): HandlerFilter[] {
  const { script, diagnostics } = binder;
  const namesakes = script.functions.filter((one) => one.name === name);
  const shape = `\`bool ${name}(Event e)\``;
  if (namesakes.length === 0) {
    const names = script.functions.map((one) => one.name);
    const start = span.start + script.file.textOf(span).lastIndexOf(name);
    const written = { text: name, span: { start, end: start + name.length } };
    const advice = start < span.start ? didYouMean(name, names) : adviseClosest(written, names);
    const hint = advice ?? `Add ${shape} at the top level of the script.`;
    diagnostics.push(error('handler-filter', span, `There is no function \`${name}\` to filter with.`, hint));
    return [];
  }
  // Without their keys, the triggers offer no words to typed parameters.
  const wordless = triggers.map((trigger) => ({ ...trigger, key: undefined, regex: undefined }));
  for (const candidate of namesakes) {
    if (candidate.returnType !== BoolType || candidate.typeParameters.length > 0) continue;
    const trial = binder.trial();
    const prepare = bindParameters(trial, candidate, wordless)(wordless[0]);
    if (trial.diagnostics.length > 0) continue;
    const admits: HandlerFilter['admits'] = (event, run) => {
      const args = prepare(event, run.store);
      return !(args instanceof Usage) && script.call(candidate, args(run)) === true;
    };
    return [{ name, admits }];
  }
  const message = `\`${describeMethod(namesakes[0])}\` is not the shape of a filter.`;
  diagnostics.push(error('handler-filter', span, message, `Write it as ${shape}.`));
  return [];
}

export const isRule = (value: unknown): boolean =>
  value === HIDDEN ||
  [UserCondition, DataCondition, Cooldown, Filter, Priority, OneAtATime, FailureRule].some(
    (Kind) => value instanceof Kind,
  );

function apply(binder: Binder, rules: Rules, triggers: readonly Trigger[], { value, span }: AppliedAttribute): void {
  const { diagnostics, library } = binder;
  const patterns = triggers.map(({ pattern }) => pattern);
  if (value instanceof UserCondition) {
    rules.who.push(value);
    if (library.events.canHaveUser(patterns)) return;
    const message = `\`[${value.name}]\` has nobody to check: no user sets this function off.`;
    diagnostics.push(warning('handler-condition', span, message, 'Remove it.'));
  } else if (value instanceof DataCondition) {
    rules.data.push(value);
    diagnostics.push(...checkPath(value, patterns, library.events, span));
  } else if (value instanceof Cooldown) {
    if (rules.cooldowns.some(({ isPerUser }) => isPerUser === value.isPerUser)) {
      const hint = 'A function can have one for each user, and one with `PerUser = false`.';
      diagnostics.push(error('repeated-attribute', span, 'There is such a `[Cooldown]` here already.', hint));
    }
    rules.cooldowns.push(value);
  } else if (value instanceof FailureRule) {
    rules.onFailure.push(value);
    if (patterns.some((pattern) => compilePattern(pattern)(value.eventType))) return;
    const message = `\`[${value.name}]\` does nothing for this function's events.`;
    diagnostics.push(warning('handler-condition', span, message, `It goes with \`[OnEvent("${value.eventType}")]\`.`));
  } else if (value instanceof Filter) rules.filters.push(...bindFilter(binder, value.functionName, triggers, span));
  else if (value instanceof Priority) rules.priority = value.level;
  else if (value instanceof OneAtATime) rules.line = value;
  else if (value === HIDDEN) rules.isHidden = true;
}

export function bindRules(binder: Binder, target: FunctionSymbol, triggers: readonly Trigger[]): Rules {
  const position = binder.script.functions.filter(({ name }) => name === target.name).indexOf(target);
  const rules = new Rules(position > 0 ? `${target.name} #${position + 1}` : target.name);
  for (const attribute of target.attributes) apply(binder, rules, triggers, attribute);
  return rules;
}
