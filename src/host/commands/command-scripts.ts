import { List } from '../../stdlib/containers/list.js';
import type { TwitchEventData } from '../events/twitch-events.js';
import type { ScriptKind } from '../scripts/script-kind.js';
import { User } from '../users/user.js';
import { wordsOf } from './command-words.js';

export const commandScripts: ScriptKind = {
  folder: 'commands',
  objectionTo(name) {
    const oneWord = name.replace(/^!+|\s/g, '');
    if (oneWord === name) return undefined;
    return `A command's file is named in one word, without the "!": ${oneWord}.tas answers !${oneWord}.`;
  },
  bind(binder, name) {
    const entryPoint = binder.entryPoint('void HandleMessage(User user, List<string> remainingCommand)');
    if (!entryPoint) return;
    binder.handlers.push({
      pattern: 'twitch.chat.message',
      key: `!${name}`,
      handle(event, run) {
        const { user, message } = event.data as TwitchEventData['twitch.chat.message'];
        binder.script.call(entryPoint, [User.fromEvent(run.store, user), new List(wordsOf(message).slice(1))]);
      },
    });
  },
};
