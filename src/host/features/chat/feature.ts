import { List, ListOf } from '../../../stdlib/containers/list.js';
import { MatchType } from '../../../stdlib/regex/match-types.js';
import { StringType } from '../../../types/core-types.js';
import { argumentsIn, commandIn, textOf, wordsOf } from '../../core/events/command-words.js';
import type { Feature } from '../../core/feature.js';
import type { ParameterType } from '../../core/handlers/binder.js';
import { BuiltInCommands } from './built-in-commands.js';
import { CHAT_ATTRIBUTES } from './chat-attributes.js';
import { commandScripts } from './command-scripts.js';
import { Communication, CommunicationType } from './communication.js';

const WORDS: ParameterType = {
  type: ListOf.of(StringType),
  fillerFor: () => (event) => new List(wordsOf(commandIn(event) === undefined ? textOf(event) : argumentsIn(event))),
};

const MATCH: ParameterType = {
  type: MatchType,
  fillerFor(triggers) {
    if (triggers.some(({ regex }) => regex)) return (_event, _run, match) => match ?? null;
    return ['only `[Regex]` gives a `Match`', 'Add `[Regex("…")]`, or remove the parameter.'];
  },
};

export const CHAT_COMMANDS: Feature = {
  types: CHAT_ATTRIBUTES,
  services: { communication: CommunicationType },
  parameterTypes: [WORDS, MATCH],
  kinds: [commandScripts],
  state: [Communication, BuiltInCommands],
  attach: (bot) => bot.surroundings.stateOf(BuiltInCommands).attach(bot),
};
