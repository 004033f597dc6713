import { List } from '../../../stdlib/containers/list.js';
import { argumentsIn, wordsOf } from '../../core/events/command-words.js';
import { CHAT_MESSAGE } from '../../core/events/event.js';
import type { ScriptKind } from '../../core/folder/script-kind.js';
import { User } from '../users/user.js';

export const commandScripts: ScriptKind = {
  folder: 'commands',
  rank: 2,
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
        binder.script.start(entryPoint, [User.causing(event, run.store), new List(wordsOf(argumentsIn(event)))]);
      },
    });
  },
};
