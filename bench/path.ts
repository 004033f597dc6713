// The rest of the path, through the built package: start-up, compiling, storing and memory.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openStore } from '../src/host/core/store/store.js';
import { bestOf, DIST, folderWith, many, report, scriptOfLines, TAS, timed } from './support.js';

const { Engine } = await import(pathToFileURL(join(DIST, 'index.js')).href);

// With this set, each Node process first reads all its certificates, which would flatter the ratio to an empty one.
delete process.env.NODE_EXTRA_CA_CERTS;

const EARN = `extern ICommunication communication;
void HandleMessage(User user, List<string> words)
{
    int points = user.GetDatum<int>("points") + 1;
    user.SetDatum("points", points);
    communication.SendPublicChatMessage($"{user.TwitchUserName} has {points}");
}`;

function node(args: readonly string[], cwd?: string): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 30 });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

const chatLine = (user: number, message: string): string =>
  JSON.stringify({
    type: 'twitch.chat.message',
    data: { user: { id: `${user}`, username: `viewer${user}` }, message },
  });

function startUp(): void {
  const folder = folderWith({ 'empty.js': '', 'one.tas': 'void Main() => Console.WriteLine("hi");' });
  const [empty, ours] = bestOf(15, [() => node(['empty.js'], folder), () => node([TAS, 'run', 'one.tas'], folder)]);
  const times = `${ours.toFixed(0)} ms against ${empty.toFixed(0)} ms`;
  report('tas run on one line', `${(ours / empty).toFixed(2)} times an empty Node process (${times})`);
}

function compiling(): void {
  const engine = new Engine();
  const [short, long] = bestOf(
    20,
    [300, 10_000].map(scriptOfLines).map((text) => () => engine.load('a.tas', text)),
  );
  report('compiling 300 lines, warm', `${short.toFixed(1)} ms`);
  report('compiling 10,000 lines', `${(long / 10_000 / (short / 300)).toFixed(2)} times the time for each line`);
}

/** Undefined where the system has no /proc. */
function residentMegabytes(pid: number | undefined): number | undefined {
  if (process.platform !== 'linux') return undefined;
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

async function startWith(folder: string): Promise<{ readonly milliseconds: number; readonly megabytes?: number }> {
  const start = performance.now();
  const child = spawn(process.execPath, [TAS, 'start', '--port', '0'], { cwd: folder });
  let output = '';
  while (!output.includes('Ctrl+C')) output += await once(child.stdout, 'data');
  const milliseconds = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, 1_000));
  const megabytes = residentMegabytes(child.pid);
  child.kill();
  await once(child, 'close');
  return { milliseconds, megabytes };
}

function denseProject(): string {
  const scripts = many(200, (n) => [`scripts/commands/c${n}.tas`, `${EARN}\n${scriptOfLines(42)}`]);
  return folderWith(Object.fromEntries(scripts));
}

async function starting(): Promise<void> {
  const folder = denseProject();
  const runs = [await startWith(folder), await startWith(folder), await startWith(folder)];
  report('tas start with 200 scripts, to ready', `${Math.min(...runs.map((run) => run.milliseconds)).toFixed(0)} ms`);
  report('its memory when idle', `${runs[2].megabytes?.toFixed(0) ?? 'not measured here:'} MB`);
}

function checking(): void {
  const folder = denseProject();
  const [milliseconds] = bestOf(3, [() => node([TAS, 'check'], folder)]);
  report('tas check on 200 scripts', `${milliseconds.toFixed(0)} ms`);
}

function storing(): void {
  const count = 50_000;
  const events = many(count, (n) => chatLine(n % 1_000, '!earn')).join('\n');
  const folder = folderWith({ 'scripts/commands/earn.tas': EARN, 'events.txt': events });
  const [milliseconds, output] = timed(() => node([TAS, 'simulate', 'events.txt', '--data', 'data', '--json'], folder));
  if (output.trimEnd().split('\n').length !== count) throw new Error('Some commands gave no answer.');
  report('commands that store a datum, durably', `${((count / milliseconds) * 1000).toFixed(0)} a second`);
}

/** Reads and writes one user's datum and commits, for users picked all over the table. */
function datumWorkWith(users: number): () => void {
  const { transactions, userData } = openStore(folderWith({}));
  for (let user = 0; user < users; user++) userData.set('points', '1', `${user}`);
  transactions.commitRun();
  let user = 0;
  return () => {
    for (let turn = 0; turn < 500; turn++) {
      user = (user + 611_953) % users;
      userData.set('points', `${Number(userData.get('points', `${user}`)) + 1}`, `${user}`);
      transactions.commitRun();
    }
  };
}

function manyUsers(): void {
  const [few, million] = bestOf(5, [datumWorkWith(1_000), datumWorkWith(1_000_000)]);
  report("a datum's read and write among 1,000,000 users", `${(million / few).toFixed(2)} times that among 1,000`);
}

async function memoryUnderLoad(): Promise<void> {
  const folder = folderWith({
    'scripts/commands/earn.tas': EARN,
    'scripts/commands/done.tas': EARN.replace(' has ', ' is done '),
  });
  const child = spawn(process.execPath, [TAS, 'simulate', '--data', 'data'], { cwd: folder });
  let marks = 0;
  child.stdout.on('data', (text) => (marks += String(text).split('is done').length - 1));
  const settled = async (): Promise<number | undefined> => {
    const awaited = marks + 1;
    child.stdin.write(`${chatLine(0, '!done')}\n`);
    while (marks < awaited) await once(child.stdout, 'data');
    return residentMegabytes(child.pid);
  };
  const idle = await settled();
  for (let sent = 0; sent < 1_000_000; sent += 1_000) {
    const lines = many(1_000, (n) => chatLine((sent + n) % 100_000, n % 5 === 0 ? '!earn' : 'what a jump'));
    if (!child.stdin.write(`${lines.join('\n')}\n`)) await once(child.stdin, 'drain');
  }
  const after = await settled();
  child.stdin.end();
  await once(child, 'close');
  if (idle && after)
    report(
      'memory after 1,000,000 events from 100,000 users',
      `${(after - idle).toFixed(0)} MB over the ${idle.toFixed(0)} MB before`,
    );
}

const MEASURES = { startUp, compiling, starting, checking, storing, manyUsers, memoryUnderLoad };
const chosen = process.argv.slice(2);
for (const [name, measure] of Object.entries(MEASURES)) {
  if (chosen.length === 0 || chosen.includes(name)) await measure();
}
