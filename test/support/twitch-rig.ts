// A real connection to a fake Twitch, on a clock that the test moves.
import { Socket } from 'node:net';
import { logChanges, StatusBoard } from '../../src/host/base/status-board.js';
import { VirtualClock } from '../../src/host/base/virtual-clock.js';
import { EFFECTS } from '../../src/host/bot/features.js';
import { openStore } from '../../src/host/core/store/store.js';
import { TwitchConnection } from '../../src/host/features/twitch/twitch-connection.js';
import { FakeTwitch } from './fake-twitch.js';
import { until } from './live-tas.js';
import { tempFolder } from './temp-folder.js';

const STEP_MS = 100;

/** `logins` maps roles to names. `prepare` gets the fake and the data folder before the bot starts. */
export async function connect(defer, { logins = { broadcaster: 'home' }, prepare = undefined, ...more } = {}) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  // The variable is never taken back, so that a straggling request cannot reach the real Twitch.
  Object.assign(process.env, twitch.environment);
  const dataFolder = tempFolder();
  for (const [role, name] of Object.entries(logins)) twitch.auth.logIn(dataFolder, role, name);
  prepare?.(twitch, dataFolder);

  const [events, logged, clock, board] = [[], [], new VirtualClock(Date.now()), new StatusBoard()];
  const log = (_level, text) => logged.push(text);
  logChanges(board, log);
  const raise = (event) => events.push(event);
  const store = openStore(undefined);
  const connection = new TwitchConnection({ channel: 'home', dataFolder, store, clock, board, log, raise, ...more });
  defer(() => connection.close());
  connection.start();
  const send = (effect, event, script) => EFFECTS.get(effect.effect).send(effect, connection, event, script);
  Object.assign(connection, { send });

  const pass = (milliseconds) => clock.advanceTo(clock.elapsed + milliseconds);
  const waitFor = (ask) => until(ask, () => `${ask} after:\n${logged.join('\n')}`);
  return {
    ...{ twitch, connection, dataFolder, events, logged, clock, board, pass, waitFor },
    /** Like `waitFor`, while the clock runs. */
    runUntil: (ask, stepMs = STEP_MS) => waitFor(async () => (await ask()) || void pass(stepMs)),
    is: (state, ...names) => names.every((name) => board.get(name)?.state === state),
    logs: (text) => waitFor(() => logged.some((line) => line.includes(text))),
    say: (text) => connection.send({ effect: 'chat', text }),
  };
}

/** Every new connection of this process fails with such an error, until `end` is called. */
export function failConnections(defer, details) {
  const { connect } = Socket.prototype;
  const failures = { count: 0, end: () => void (Socket.prototype.connect = connect) };
  Socket.prototype.connect = function () {
    this.connecting = true;
    setImmediate(() => ++failures.count && this.destroy(Object.assign(new Error('No connection.'), details)));
    return this;
  };
  defer(failures.end);
  return failures;
}

export const ALL_FEEDS = ['Chat', 'Follows', 'Channel points', 'Other events'];

export async function connectFully(defer, options = {}) {
  const rig = await connect(defer, options);
  // Its last step is to ask whether the stream is live.
  await rig.waitFor(() => rig.is('ok', ...ALL_FEEDS) && rig.twitch.count('/streams') > 0);
  return rig;
}
