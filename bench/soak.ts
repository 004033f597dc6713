// A long stream in compressed time, through a fake Twitch and the built `tas start` with the starter scripts.
// It fails unless every event is accounted for, memory is flat and Ctrl+C is clean. Its argument is in seconds.
import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FakeTwitch } from '../test/support/fake-twitch.js';
import { KNOWN_TOPICS } from '../test/support/fake-twitch/eventsub.js';
import { starterProject } from '../test/support/live-tas.js';
import { type Memory, OverlayClient, SoakedBot } from './soak/bot.js';
import { Audience, tallyScript } from './soak/stream.js';
import { report, TAS } from './support.js';

const SECONDS = Number(process.argv[2] ?? 60);
const FEWEST_ROUNDS = 12;
const FLOOD_EVERY_ROUNDS = 12;
const DROP_EVERY_MS = 12_000;
const MOST_HEAP_GROWTH_MB = 3;
const MOST_PROCESS_GROWTH_MB = 40;
const LONGEST_STOP_MS = 1_000;
const TALLY = 'scripts/events/tally.tas';

function check(measure: string, figure: string, holds: boolean): void {
  report(measure, `${figure}${holds ? '' : '  FAILED'}`);
  if (!holds) process.exitCode = 1;
}

const checkCount = (measure: string, sent: number, handled: number): void =>
  check(`${measure}, in and out`, `${sent} ${handled}`, sent === handled && sent > 0);

/** Compares the second half with the quarter before it. The first quarter fills the caches. */
function checkFlat(measure: string, samples: readonly number[], mostGrowth: number): void {
  const median = (from: number, to: number): number => {
    const part = samples.slice(Math.floor(samples.length * from), Math.ceil(samples.length * to));
    return part.sort((a, b) => a - b)[part.length >> 1];
  };
  const [early, late] = [median(0.25, 0.5), median(0.75, 1)];
  check(`${measure}, early and late`, `${early.toFixed(1)} ${late.toFixed(1)}`, late - early <= mostGrowth);
}

function storedCounts(folder: string): Map<string, number> {
  const text = execFileSync(process.execPath, [TAS, 'data', 'export'], { cwd: folder, maxBuffer: Infinity });
  const counts = new Map<string, number>();
  for (const { scope, key, value } of JSON.parse(String(text)).data) {
    if (scope === 'global' || scope === 'user') counts.set(key, (counts.get(key) ?? 0) + value);
  }
  return counts;
}

const folder = starterProject({ [TALLY]: tallyScript(0) });
const twitch = await FakeTwitch.start();
twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
const bot = new SoakedBot(folder, twitch.environment);
const audience = new Audience(twitch);
const overlay = new OverlayClient(await bot.until('the overlay address', () => bot.overlayUrl));
const memory: Memory[] = [];
let drops = 0;

async function untilConnected(): Promise<void> {
  const hasJoined = (): boolean => [...twitch.chat.clients].some(({ isJoined }) => isJoined);
  await bot.until('Twitch', () => hasJoined() && twitch.eventSub.topics.length === KNOWN_TOPICS.size);
}

/** As on Twitch, what is on its way when a socket drops is lost, so this comes between rounds. */
async function dropSockets(): Promise<void> {
  drops++;
  twitch.dropConnections();
  await bot.until('the drop', () => twitch.chat.clients.size === 0 && twitch.eventSub.topics.length === 0);
  await untilConnected();
}

async function playRound(round: number): Promise<void> {
  writeFileSync(join(folder, TALLY), tallyScript(round));
  if (round % FLOOD_EVERY_ROUNDS === 2) audience.flood();
  overlay.reloadAtNextAlert();
  audience.playRound(round);
  await bot.until(`the reload of round ${round}`, () => bot.version === round);
  audience.mark(round);
  await bot.until(`the end of round ${round}`, () => bot.mark === round && overlay.alerts >= audience.alerts);
  memory.push(await bot.memory());
  for (const record of [twitch.requests, twitch.chat.said]) record.length = 0;
}

try {
  await untilConnected();
  const start = performance.now();
  for (let round = 1; round <= FEWEST_ROUNDS || performance.now() - start < SECONDS * 1000; round++) {
    await playRound(round);
    if (performance.now() - start > (drops + 1) * DROP_EVERY_MS || (drops === 0 && round > 5)) await dropSockets();
  }
  overlay.close();
  const { code, milliseconds } = await bot.stop();
  const leftInLog = statSync(join(folder, 'data', 'tas.sqlite-wal'), { throwIfNoEntry: false })?.size ?? 0;
  const stored = storedCounts(folder);

  report('Rounds, each reloading a script and the overlay', String(memory.length));
  report('Dropped connections to Twitch', String(drops));
  for (const [type, sent] of audience.sent) {
    checkCount(type, sent, (stored.get(type) ?? 0) + (type === 'twitch.chat.message' ? bot.shed : 0));
  }
  report('Of that chat, shed in floods', String(bot.shed));
  checkCount('Commands and their points', audience.commands, stored.get('soak points') ?? 0);
  checkCount('Commands and their replies', audience.commands, bot.replies);
  checkCount('Alerts', audience.alerts, overlay.alerts);
  const seriesOf = (name: keyof Memory): number[] => memory.map((sample) => sample[name]);
  checkFlat('Heap (MB)', seriesOf('heap'), MOST_HEAP_GROWTH_MB);
  checkFlat('Whole process (MB)', seriesOf('whole'), MOST_PROCESS_GROWTH_MB);
  checkFlat('Timers and sockets', seriesOf('handles'), 5);
  check('Errors', [bot.errors.length, ...bot.errors.slice(0, 5)].join('\n'), bot.errors.length === 0);
  check('Ctrl+C: exit code, and bytes left in the log', `${code} ${leftInLog}`, code === 0 && leftInLog === 0);
  check('Ctrl+C (ms)', milliseconds.toFixed(0), milliseconds < LONGEST_STOP_MS);
} finally {
  overlay.close();
  await bot.stop();
  twitch.close();
}
