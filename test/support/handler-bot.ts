import { testBot, texts } from './test-bot.js';

/** On one line, so that it moves no line number. */
export const PRELUDE =
  'extern ICommunication communication; extern IEventBus events; void Say(object text) => communication.SendPublicChatMessage($"{text}"); ';

/** A bot with one script, events/a.tas, which can use `Say` and `events`. It throws if that does not load cleanly. */
export function handlerBot(source, { files = {}, ...options } = {}) {
  const tested = testBot({ 'events/a.tas': PRELUDE + source, ...files }, options);
  const failure = tested.atLoad.find(({ script }) => script === 'events/a.tas');
  if (failure) throw new Error(failure.message);
  return {
    ...tested,
    fire: (type, data = {}) => texts(tested.emit(type, data)),
    typed: (line) => texts(tested.type(line)),
    at(seconds) {
      tested.bot.surroundings.clock.advanceTo(seconds * 1000);
      return texts(tested.take());
    },
  };
}
