// Turns the attributes on a script's functions into handlers.
import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import { error, hasErrors, warning } from '../../../diagnostics/diagnostic.js';
import { VoidType } from '../../../types/core-types.js';
import { TaskType } from '../../../types/task-types.js';
import { CHAT_MESSAGE } from '../events/event.js';
import { bindRules, isRule } from './bind-rules.js';
import type { Binder } from './binder.js';
import type { Handler, Trigger } from './handler.js';
import { bindParameters } from './parameters.js';
import { OnEvent, TriggerAttribute } from './trigger-attributes.js';

/** Beside a command, a keyword or a regex, `[OnEvent("twitch.chat.message")]` only lends them its options. */
function triggersOf({ attributes }: FunctionSymbol): Trigger[] {
  const all = attributes.flatMap(({ value }) => (value instanceof TriggerAttribute ? value.triggers() : []));
  const ofChat = all.filter(({ key, regex, accepts }) => key ?? regex ?? accepts);
  const others = all.filter((trigger) => !ofChat.includes(trigger));
  if (ofChat.length === 0) return others;
  const options = others.find(({ pattern }) => pattern === CHAT_MESSAGE);
  return [
    ...ofChat.map((trigger) => ({ ...options, ...trigger })),
    ...others.filter(({ pattern }) => pattern !== CHAT_MESSAGE),
  ];
}

function checkShape(
  { diagnostics, library }: Binder,
  { attributes, name, span, returnType, typeParameters }: FunctionSymbol,
): void {
  for (const attribute of attributes) {
    const mistake =
      attribute.value instanceof OnEvent && library.events.checkPattern(attribute.value.pattern, attribute.span);
    if (mistake) diagnostics.push(mistake);
  }
  if (typeParameters.length > 0) {
    diagnostics.push(error('handler-shape', span, 'A handler cannot be generic.', 'Remove its type parameters.'));
  } else if (returnType !== VoidType && returnType !== TaskType) {
    diagnostics.push(warning('handler-shape', span, `Nothing uses what \`${name}\` returns.`, 'Make it `void`.'));
  }
}

function reportMissingTrigger({ script, diagnostics }: Binder, { attributes, name }: FunctionSymbol): void {
  const rule = attributes.find(({ value }) => isRule(value));
  // A mistake that is reported already may be all that hides the trigger or the entry point.
  if (!rule || script.hasErrors || hasErrors(diagnostics.filter(({ code }) => code === 'entry-point'))) return;
  const message = `Nothing runs \`${name}\`: it has a condition, but no trigger.`;
  const hint = 'Add `[Command]`, `[OnEvent]`, `[Keyword]`, `[Regex]`, `[Every]` or `[Button]`.';
  diagnostics.push(error('no-trigger', rule.span, message, hint));
}

function handlersOf(binder: Binder, target: FunctionSymbol): Handler[] {
  const triggers = triggersOf(target);
  const entries = binder.handlers.filter(
    (entry) => entry.target === target && !(entry.key && triggers.some(({ key }) => key === entry.key)),
  );
  if (triggers.length + entries.length === 0) {
    reportMissingTrigger(binder, target);
    return [];
  }
  const rules = bindRules(binder, target, [...entries, ...triggers]);
  // After a spread, V8 would give each handler a shape of its own, which slows every event.
  const ruled = entries.map((entry) => Object.assign({}, entry, { rules }));
  if (triggers.length === 0) return ruled;

  checkShape(binder, target);
  const preparerFor = bindParameters(binder, target, triggers);
  const handle: Handler['handle'] = (_event, _run, args) => binder.script.start(target, args);
  return [
    ...ruled,
    ...triggers.map((trigger) => Object.assign({}, trigger, { target, rules, handle, prepare: preparerFor(trigger) })),
  ];
}

/** All of a script's handlers: the entry points that its folder's kind has bound, and its functions with triggers. */
export function bindHandlers(binder: Binder): Handler[] {
  return [
    ...binder.handlers.filter(({ target }) => !target),
    ...binder.script.functions.flatMap((target) => handlersOf(binder, target)),
  ];
}
