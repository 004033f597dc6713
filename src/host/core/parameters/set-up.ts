// Applies tas.toml to a script that is compiled and has not run yet.
import { type Problem, problemsIn } from '../../../diagnostics/problem.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import type { Script } from '../../../engine/script.js';
import type { Value } from '../../../runtime/value.js';
import type { Binder, Library } from '../handlers/binder.js';
import { isOptional } from '../handlers/command-arguments.js';
import type { Handler, Trigger } from '../handlers/handler.js';
import { isFromWords } from '../handlers/parameters.js';
import type { ScriptCopy } from './copies.js';
import { type Declarations, declarationsOf } from './declarations.js';
import { findParameter, type Parameter, type PlainValue } from './parameter.js';

const LONGEST_QUOTE = 60;

export interface Setup extends Declarations {
  readonly name: string;
  /** What tas.toml gives, where that is right. */
  readonly values: Map<Parameter, Value>;
  /** Filled as the script's initialisers run. */
  readonly defaults: Map<Parameter, PlainValue | null>;
}

interface SetUpScript {
  readonly handlers: readonly Handler[];
  readonly problems: readonly Problem[];
}

export const setups = new WeakMap<Script, Setup>();

export function describeWrongValue({ name, wanted }: Parameter, place: string, value: unknown): string {
  const written = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return `\`${name}\` ${place} must be ${wanted}, not ${written.slice(0, LONGEST_QUOTE)}.`;
}

export function suggestParameter(written: string, parameters: readonly Parameter[]): string {
  const names = parameters.map(({ name }) => name);
  if (names.length === 0) return 'A variable becomes one with `[Parameter("Question")]`.';
  return didYouMean(written, names) ?? `It has \`${names.join('`, `')}\`.`;
}

function readValues({ fileName, settings, general, binding }: ScriptCopy, { parameters, values }: Setup): Problem[] {
  const problems: Problem[] = [];
  for (const section of [general, binding].filter((one) => one !== undefined)) {
    const seen = new Set<Parameter>();
    for (const [key, written] of Object.entries(section.values)) {
      const refuse = (message: string, hint?: string): void => {
        problems.push(settings.problemAt([...section.valuesPath, key], message, hint));
      };
      const parameter = findParameter(parameters, key);
      const value = parameter?.read(written);
      if (!parameter) refuse(`${fileName} has no parameter \`${key}\`.`, suggestParameter(key, parameters));
      else if (seen.has(parameter)) refuse(`\`${parameter.name}\` is set twice ${section.place}.`, 'Keep one.');
      else if (value === undefined) refuse(describeWrongValue(parameter, section.place, written));
      else values.set(parameter, value);
      if (parameter) seen.add(parameter);
    }
  }
  return problems;
}

/** One handler for each function that a binding could mean. Those of the binding's own kind come first. */
function candidatesFor({ pattern }: Trigger, handlers: readonly Handler[]): Handler[] {
  const bindable = handlers.filter(({ key, label }) => key ?? label);
  const alike = bindable.filter((handler) => handler.pattern === pattern);
  return [...new Map((alike.length > 0 ? alike : bindable).map((handler) => [handler.target, handler])).values()];
}

/** A bound copy answers its binding alone, so that the script's timers and other handlers do not run twice. */
function rebind(
  { fileName, settings, binding }: ScriptCopy,
  handlers: readonly Handler[],
  library: Library,
): SetUpScript {
  if (!binding?.trigger) return { handlers, problems: [] };
  const candidates = candidatesFor(binding.trigger, handlers);
  const [only] = candidates;
  if (candidates.length === 1) {
    const problem = objectionToButton(binding.trigger, only, library);
    if (problem) return { handlers: [], problems: [settings.problemAt(binding.path, `${fileName} ${problem}`)] };
    return { handlers: [{ ...only, key: undefined, label: undefined, ...binding.trigger }], problems: [] };
  }
  const names = candidates.map(({ target }) => `\`${target?.name}\``).join(', ');
  const message = only
    ? `${fileName} has several functions that a binding could mean: ${names}.`
    : `${fileName} has no command or button to bind.`;
  const hint = 'A script that is bound needs one function with `[Command]` or `[Button]`, or a `HandleMessage`.';
  return { handlers: [], problems: [settings.problemAt(binding.path, message, hint)] };
}

function objectionToButton({ label }: Trigger, { target }: Handler, library: Library): string | undefined {
  if (!label || !target) return undefined;
  const needed = target.parameters.find((one) => isFromWords(one, target, library) && !isOptional(one));
  return needed && `cannot be bound to a button, since \`${needed.name}\` must come from a command's words.`;
}

/** Without a copy, the script is outside a scripts folder and keeps its defaults. */
export function setUp({ script, library }: Binder, handlers: readonly Handler[], copy?: ScriptCopy): SetUpScript {
  const declarations = declarationsOf(script);
  const setup: Setup = {
    ...declarations,
    name: copy?.name ?? script.file.name,
    values: new Map(),
    defaults: new Map(),
  };
  setups.set(script, setup);
  const problems = problemsIn(script.file, setup.diagnostics);
  // A mistake in the script can hide a parameter or a handler, and tas.toml would get the blame.
  if (!copy || script.hasErrors || problems.length > 0) return { handlers: copy?.binding ? [] : handlers, problems };

  problems.push(...readValues(copy, setup));
  for (const parameter of setup.parameters) {
    script.initialization.adjust(parameter.variable, (initial) => {
      setup.defaults.set(parameter, parameter.toPlain(initial));
      return setup.values.get(parameter) ?? initial;
    });
  }
  const bound = rebind(copy, handlers, library);
  return { handlers: bound.handlers, problems: [...problems, ...bound.problems] };
}
