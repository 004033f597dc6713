// A bot whose scripts ask a fake Twitch, through a real connection.
import { TwitchDesk } from '../../src/host/features/twitch/asking/twitch-desk.js';
import { serviceBot } from './service-bot.js';
import { ofKind, texts } from './test-bot.js';
import { connect } from './twitch-rig.js';

/** `!goN` says what `codes[N]` gives, or the message of its `TwitchException`. Statements give "done". */
export function askingScript(codes) {
  const handlers = codes.map((code, index) => {
    const body = code.endsWith(';') ? `${code} Tell("done");` : `Tell($"={(${code})}");`;
    return `[Command("!go${index}")] async Task Go${index}(User user)
      { try { ${body} } catch (TwitchException e) { Tell(e.Message); } }`;
  });
  return `extern ITwitch twitch; extern ICommunication communication;
    void Tell(string text) => communication.SendPublicChatMessage(text);
    string All<T>(List<T> items) => items.Count + ":" + string.Join(",", items.Take(3));
    ${handlers.join('\n')}`;
}

/** An offline bot, unless it is given a line. `start` gives the effects that come at once. */
export function askingBot(codes, { files = {}, ...surroundings } = {}) {
  const scripts = { 'scripts/events/ask.tas': askingScript(codes), ...files };
  const service = serviceBot('', { files: scripts, reachesOutside: false, ...surroundings });
  const start = (code) => {
    const user = { id: 'id-ann', username: 'ann' };
    service.bot.emit({ type: 'twitch.chat.message', data: { user, message: `!go${codes.indexOf(code)}` } });
    return service.take();
  };
  return { ...service, start };
}

export const said = (effects) => texts(ofKind(effects, 'chat')).map((text) => text.replace(/^=/, ''));

export async function askingRig(defer, codes, { files = {}, ...options } = {}) {
  const rig = await connect(defer, options);
  await rig.waitFor(() => rig.board.all.every(({ state }) => state !== 'starting'));
  // The connection's own question about the stream must not be taken for a script's.
  if (rig.is('ok', 'Other events')) await rig.waitFor(() => rig.twitch.count('/streams') > 0);
  rig.twitch.requests.length = 0;
  const asking = askingBot(codes, { files, clock: rig.clock, reachesOutside: true });
  asking.bot.surroundings.stateOf(TwitchDesk).line = rig.connection.line;
  defer(() => asking.bot.close());

  /** The clock runs only with `stepMs`. */
  async function answers(count, { effects = [], stepMs = 0 } = {}) {
    const all = () => [...said(effects), ...texts(ofKind(effects, 'error'))];
    await rig.runUntil(() => effects.push(...asking.take()) && all().length >= count, stepMs);
    return all();
  }
  const ask = async (code, stepMs = 0) => (await answers(1, { effects: asking.start(code), stepMs }))[0];
  return { ...rig, ...asking, clock: rig.clock, channel: rig.twitch.helix.channel, answers, ask };
}
