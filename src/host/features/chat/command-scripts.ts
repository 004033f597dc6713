import { List } from '../../../stdlib/containers/list.js';
import { CHAT_MESSAGE } from '../../core/events/event.js';
import { senderOf } from '../../core/events/event-data.js';
import type { ScriptKind } from '../../core/handlers/binder.js';
import { argumentsIn, wordsOf } from '../../core/events/command-words.js';

export const commandScripts: ScriptKind = {
  folder: 'commands',
  objectionTo(name) {
    const oneWord = name.replace(/^!+|\s/g, '');
    if (oneWord === name) return undefined;
    return `A command's file is named in one word, without the "!": ${oneWord}.tas answers !${oneWord}.`;
  },
  triggerOf: (name) => ({ pattern: CHAT_MESSAGE, key: `!${name}` }),
  bind(binder, name) {
    const entryPoint = binder.entryPoint('void HandleMessage(User user, List<string> remainingCommand)');
    if (!entryPoint) return;
    binder.handlers.push({
      pattern: CHAT_MESSAGE,
      key: `!${name}`,
      target: entryPoint,
      handle(event, run) {
        binder.script.call(entryPoint, [senderOf(event, run.store), new List(wordsOf(argumentsIn(event)))]);
      },
    });
  },
};
