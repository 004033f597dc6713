// The same algorithms in TAScript, Lua, QuickJS and plain JavaScript. Arguments choose workloads.
// Each is timed twice: in a process of its own, and in one process whose closures have seen every workload.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { ENGINES, type Runner, WORKLOADS_FOLDER } from './engines.js';

type EngineName = keyof typeof ENGINES;
type Times = Record<EngineName, number>;

const WARM_UPS = 2;
const ROUNDS = 5;
const NAMES = Object.keys(ENGINES) as EngineName[];
/** Lua's coroutines are so slow in WebAssembly that these ratios would flatter us, so its mean leaves them out. */
const ON_COROUTINES = ['awaits', 'iterators'];

async function load(workload: string): Promise<Runner[]> {
  const runners = await Promise.all(NAMES.map((name) => ENGINES[name](workload)));
  for (let round = 0; round < WARM_UPS; round++) {
    const results = await Promise.all(runners.map((run) => run()));
    if (new Set(results).size > 1) throw new Error(`${workload}: the engines disagree: ${results.join(' | ')}`);
  }
  return runners;
}

/** The engines take turns, and each keeps its best time, so that a busy moment favours none. */
async function measure(runners: readonly Runner[]): Promise<Times> {
  const best = runners.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, run] of runners.entries()) {
      const start = performance.now();
      await run();
      best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  return Object.fromEntries(NAMES.map((name, index) => [name, best[index]])) as Times;
}

function measureAlone(workload: string): Times {
  const args = [...process.execArgv, import.meta.filename, '--child', workload];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

function report(title: string, workloads: readonly string[], all: readonly Times[]): void {
  const rivals = NAMES.filter((name) => name !== 'tascript');
  const row = (label: string, cells: readonly string[]): void => {
    console.log(label.padEnd(16) + cells.map((cell) => cell.padStart(14)).join(''));
  };
  console.log(`\n${title}. Each ratio is the other engine's time over ours.`);
  row('', ['tascript, ms', ...rivals]);
  for (const [index, times] of all.entries()) {
    row(workloads[index], [
      times.tascript.toFixed(1),
      ...rivals.map((name) => (times[name] / times.tascript).toFixed(2)),
    ]);
  }
  const mean = (name: EngineName): number => {
    const counted = all.filter((_, index) => name !== 'lua' || !ON_COROUTINES.includes(workloads[index]));
    return counted.reduce((product, times) => product * (times[name] / times.tascript), 1) ** (1 / counted.length);
  };
  row('geometric mean', ['', ...rivals.map((name) => mean(name).toFixed(2))]);
}

const chosen = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const known = readdirSync(WORKLOADS_FOLDER).flatMap((name) => /^(.*)\.tas$/.exec(name)?.[1] ?? []);
const workloads = chosen.length > 0 ? chosen : known;

if (process.argv.includes('--child')) {
  console.log(JSON.stringify(await measure(await load(workloads[0]))));
} else {
  if (!process.argv.includes('--warm-only')) report('A process each', workloads, workloads.map(measureAlone));
  const loaded: Runner[][] = [];
  for (const workload of workloads) loaded.push(await load(workload));
  const times: Times[] = [];
  for (const runners of loaded) times.push(await measure(runners));
  report('One warm process', workloads, times);
}
