// A long stream in compressed time, through a fake Twitch and the built `tas start` with the starter scripts.
// It fails unless every event is accounted for, memory is flat and Ctrl+C is clean. Its argument is in seconds.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FakeTwitch } from '../test/support/fake-twitch.js';
import { KNOWN_TOPICS } from '../test/support/fake-twitch/eventsub.js';
import { starterProject } from '../test/support/live-tas.js';
import { type Memory, OverlayClient, SoakedBot } from './soak/bot.js';
import { HANGING_SCRIPT, hangingScript, PING_SCRIPT, Storms } from './soak/storm.js';
import { Audience, tallyScript } from './soak/stream.js';
import { report, TAS } from './support.js';

const SECONDS = Number(process.argv[2] ?? 60);
const FEWEST_ROUNDS = 12;
const FLOOD_EVERY_ROUNDS = 12;
const STORM_EVERY_ROUNDS = 100;
/** The first meets an empty outbox, and the others a full one. */
const isStormDue = (round: number): boolean => round === 1 || round % STORM_EVERY_ROUNDS === 7;
/** Well past what a pipe holds, so that a bot which wrote by itself would have stood still. */
const LEAST_HELD_KB = 400;
/** After this the outbox drops a reply. */
const LONGEST_REPLY_MS = 120_000;
const DROP_EVERY_MS = 12_000;
/** The bot waits longer after each drop, up to half a minute. */
const LONGEST_RECONNECT_MS = 60_000;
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

const folder = starterProject({ [TALLY]: tallyScript(0), 'scripts/events/ping.tas': PING_SCRIPT });
const LOG = join(folder, 'data', 'logs', 'tas.log');
const twitch = await FakeTwitch.start();
twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
const bot = new SoakedBot(folder, twitch.environment);
const audience = new Audience(twitch);
const storms = new Storms(audience);
const overlayUrl = await bot.until('the overlay address', () => bot.overlayUrl);
const overlay = new OverlayClient(overlayUrl, (text) => storms.countAlert(text));
const heldKilobytes: number[] = [];
const memory: Memory[] = [];
let drops = 0;
let connectedAt = 0;

async function untilConnected(): Promise<void> {
  const hasJoined = (): boolean => [...twitch.chat.clients].some(({ isJoined }) => isJoined);
  const hasTopics = (): boolean => twitch.eventSub.topics.length === KNOWN_TOPICS.size;
  await bot.until('Twitch', () => hasJoined() && hasTopics(), LONGEST_RECONNECT_MS);
  connectedAt = performance.now();
}

/** As on Twitch, what is on its way when a socket drops is lost, so this comes between rounds. */
async function dropSockets(): Promise<void> {
  drops++;
  twitch.dropConnections();
  await bot.until('the drop', () => twitch.chat.clients.size === 0 && twitch.eventSub.topics.length === 0);
  await untilConnected();
}

/** The terminal stays paused until the overlay has shown it all. */
async function playStorm(round: number): Promise<void> {
  writeFileSync(join(folder, HANGING_SCRIPT), hangingScript(round));
  await bot.until(`the script of storm ${round}`, () => bot.storm === round);
  let takenBytes = 0;
  await bot.whileTerminalIsPaused(async () => {
    await overlay.whileBusy(async () => {
      storms.send();
      audience.mark(-round);
      await bot.until('the storm to reach the log', () => readFileSync(LOG, 'utf8').includes(`soak mark -${round}\n`));
    });
    await bot.until(`the alerts of storm ${round}`, () => storms.isAllShown);
    takenBytes = bot.noiseBytes;
  });
  await bot.until('the terminal to catch up', () => bot.mark === -round);
  heldKilobytes.push((bot.noiseBytes - takenBytes) / 1024);
}

async function playRound(round: number): Promise<void> {
  if (isStormDue(round)) await playStorm(round);
  writeFileSync(join(folder, TALLY), tallyScript(round));
  if (round % FLOOD_EVERY_ROUNDS === 2) audience.flood();
  overlay.reloadAtNextAlert();
  audience.playRound(round);
  await bot.until(`the reload of round ${round}`, () => bot.version === round);
  audience.mark(round);
  await bot.until(`the end of round ${round}`, () => bot.mark === round && overlay.alerts >= audience.alerts);
  memory.push(await bot.memory());
  storms.countChat(twitch.chat.said);
  for (const record of [twitch.requests, twitch.chat.said]) record.length = 0;
}

try {
  await untilConnected();
  const start = performance.now();
  for (let round = 1; round <= FEWEST_ROUNDS || performance.now() - start < SECONDS * 1000; round++) {
    await playRound(round);
    if (performance.now() - connectedAt > DROP_EVERY_MS || (drops === 0 && round > 5)) await dropSockets();
  }
  const hasAllPongs = (): boolean => {
    storms.countChat(twitch.chat.said.splice(0));
    return storms.pongs.size >= storms.sent.pings;
  };
  await bot.until('the answers to the storms', hasAllPongs, LONGEST_REPLY_MS);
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
  checkCount('Storms, and hanging handlers paused', heldKilobytes.length, bot.pauses);
  checkCount('Their follows and those shown', storms.sent.follows, storms.followsShown);
  checkCount('Their paid events and those shown', storms.sent.paid, storms.paidShown.size);
  checkCount("Another script's commands and answers", storms.sent.pings, storms.pongs.size);
  const leastHeld = Math.min(...heldKilobytes);
  check('Output held by the paused terminal (kB)', leastHeld.toFixed(0), leastHeld >= LEAST_HELD_KB);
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
