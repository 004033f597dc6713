// Fills a function's parameters by their types.
import { isBroken } from '../../../checker/tree/placeholder-types.js';
import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import { error } from '../../../diagnostics/diagnostic.js';
import type { Parameter } from '../../../types/members.js';
import { isSubtype } from '../../../types/relations.js';
import type { Type } from '../../../types/type.js';
import { argumentsIn, commandIn } from '../events/command-words.js';
import type { Binder, Filler, Library, Objection } from './binder.js';
import { fallbackOf, isOptional, parseArguments, type WordParameter, wordReaderOf } from './command-arguments.js';
import { type Handler, type Trigger, Usage } from './handler.js';

/** Whether a parameter is one that only a command's words can fill. */
export function isFromWords(parameter: Parameter, { parameters }: FunctionSymbol, library: Library): boolean {
  const { type } = parameter;
  const declared = library.parameterTypes.find((one) => one.type === type);
  if (!declared) return wordReaderOf(type, library) !== undefined;
  return declared.word !== undefined && parameter !== parameters.find((one) => one.type === type);
}

/** Undefined where the bot has nothing of this type. */
function fillerFor(type: Type, library: Library, triggers: readonly Trigger[]): Filler | Objection | undefined {
  const declared = library.parameterTypes.find((one) => one.type === type);
  if (declared) return declared.fillerFor(triggers, library.events);
  const services = [...library.globals.provided().values()];
  const service =
    services.find((one) => one.type === type) ??
    services.find((one) => type.definition.name !== 'object' && isSubtype(one.type, type));
  return service && (() => service.cell.value);
}

function objectionToWord(parameter: WordParameter, triggers: readonly Trigger[]): Objection | undefined {
  const { type, name, reader } = parameter;
  if (!reader) {
    const hint = 'A handler can take `Event`, `User`, `List<string>` and services; a command also text and numbers.';
    return [`the bot has no \`${type}\` to give`, hint];
  }
  if (!triggers.some(({ key }) => key)) {
    return ['only a command has words to read it from', `Take an \`Event e\`, and use \`e.Get<${type}>("${name}")\`.`];
  }
  if (triggers.every(({ key }) => key) || isOptional(parameter)) return undefined;
  return ['this function also runs without a command', 'Give the parameter a default value.'];
}

/** Reports each parameter that cannot be filled. */
export function bindParameters(
  binder: Binder,
  target: FunctionSymbol,
  triggers: readonly Trigger[],
): (trigger: Trigger) => NonNullable<Handler['prepare']> {
  const { library } = binder;
  const fromWords: WordParameter[] = [];
  const fillers = target.parameters.map((parameter): Filler | undefined => {
    const { type, name, modifier } = parameter;
    let found = isFromWords(parameter, target, library) ? undefined : fillerFor(type, library, triggers);
    if (modifier) found = [`it is marked \`${modifier}\``, 'Remove that word. `List<string>` holds all the words.'];
    if (typeof found === 'function') return found;
    const ofWord = { ...parameter, reader: wordReaderOf(type, library) };
    const objection = found ?? objectionToWord(ofWord, triggers);
    if (objection && !isBroken(type)) {
      const message = `The parameter \`${type} ${name}\` cannot be filled: ${objection[0]}.`;
      binder.diagnostics.push(error('handler-parameter', target.span, message, objection[1]));
    }
    fromWords.push(ofWord);
    return undefined;
  });

  return ({ key }) =>
    (event, store, match) => {
      const command = fromWords.length > 0 && key !== undefined ? commandIn(event) : undefined;
      const words = command ? parseArguments(command, argumentsIn(event), fromWords, store) : fromWords.map(fallbackOf);
      if (words instanceof Usage) return words;
      return (run) => {
        let taken = 0;
        return fillers.map((fill) => (fill ? fill(event, run, match) : words[taken++]));
      };
    };
}
