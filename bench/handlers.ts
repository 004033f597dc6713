// The handlers of the benchmarks that play chat.
import { many } from './support.js';

/** Beside the commands: keywords, regexes, listeners to all chat, and handlers of other events. */
const OTHERS = { keywords: 20, regexes: 3, listeners: 2, ofOtherEvents: 25 };
export const OTHER_COUNT = Object.values(OTHERS).reduce((sum, count) => sum + count);
/** With the others, that makes 200 handlers. */
export const COMMAND_COUNT = 200 - OTHER_COUNT;
export const LISTENER_COUNT = OTHERS.listeners;

/** Each command answers in chat, and each listener adds to `lines`. */
export function scriptWith(commands: number): string {
  return [
    'extern ICommunication communication; int lines;',
    ...many(
      commands,
      (n) => `[Command("!c${n}")] void C${n}(User u, int n) => communication.SendPublicChatMessage($"{u} {n}");`,
    ),
    ...many(OTHERS.keywords, (n) => `[Keyword("word${n}", "other${n}")] void K${n}() { }`),
    ...many(OTHERS.regexes, (n) => `[Regex(@"remind${n} (\\d+)")] void R${n}(Match m) { }`),
    ...many(OTHERS.listeners, (n) => `[OnEvent("twitch.chat.message"), NotBot] void L${n}() => lines++;`),
    ...many(OTHERS.ofOtherEvents, (n) => `[OnEvent("twitch.cheer"), MinBits(${n})] void E${n}() { }`),
  ].join('\n');
}
