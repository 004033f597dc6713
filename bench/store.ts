// The ranking, what it costs a write, the migration to it, and the memory of export and import.
// Times are the processor's, so they leave out waiting for the disk.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Connection } from '../src/host/core/store/connection.js';
import { DATABASE_NAME } from '../src/host/core/store/data-folder.js';
import { DataTable } from '../src/host/core/store/data-table.js';
import { openStore, type Store } from '../src/host/core/store/store.js';
import { folderWith, many, report, TAS } from './support.js';

const USERS = 1_000_000;
const EXPORTED_USERS = 400_000;
const WRITES = 1_000;
const VERSION_1 = join(import.meta.dirname, '..', 'test', 'fixtures', 'data-1', DATABASE_NAME);

/** Half of the users tie, and the rest are scattered around them, with fractions and debts. */
const POINTS = 'iif(n % 2, 100, (n * 7919 % 1000003 - 300000) / 4.0)';

const counting = (count: number): string =>
  `WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < ${count})`;

const idAt = (turn: number): string => `${(turn * 611_953) % USERS}`;

function processorMilliseconds(action: () => void): number {
  const before = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function version1With(sql: string): string {
  const folder = folderWith({});
  copyFileSync(VERSION_1, join(folder, DATABASE_NAME));
  const connection = new Connection(join(folder, DATABASE_NAME));
  connection.execute(`DELETE FROM data; DELETE FROM users; ${sql}; PRAGMA wal_checkpoint(TRUNCATE)`);
  connection.close();
  return folder;
}

const addingPoints = (users: number): string =>
  `${counting(users)} INSERT INTO data SELECT 'user', 'points', n, ${POINTS} FROM numbers`;

function migrated(): Store {
  const folder = version1With(addingPoints(USERS));
  let store!: Store;
  const milliseconds = processorMilliseconds(() => (store = openStore(folder)));
  report('migrating 1,000,000 numbers from version 1', `${(milliseconds / 1000).toFixed(1)} s`);
  return store;
}

function questions({ ranking, transactions, userData }: Store): void {
  const ahead = `SELECT count(*) FROM data WHERE scope = 'user' AND key = 'points' AND json + 0 > ?`;
  const [countedAhead] = transactions.connection.row<[number]>(ahead, Number(userData.get('points', '1'))) ?? [NaN];
  if (ranking.placeOf('points', '1') !== countedAhead + 1 || ranking.count('points') !== USERS) {
    throw new Error('The ranking is wrong.');
  }
  const asks: Record<string, (turn: number) => unknown> = {
    'the top 10': () => ranking.top('points', 10),
    'the count': () => ranking.count('points'),
    "one user's place": (turn) => ranking.placeOf('points', idAt(turn)),
  };
  for (const [name, ask] of Object.entries(asks)) {
    const times = many(2_000, (turn) => processorMilliseconds(() => ask(turn))).sort((a, b) => a - b);
    report(`${name} of 1,000,000`, `${times[1_000].toFixed(2)} ms; 99th percentile ${times[1_980].toFixed(2)} ms`);
  }
}

/** The same writes in a scope that is not ranked show what the ranking costs. */
function writes({ transactions, userData }: Store): void {
  transactions.connection.execute(`INSERT INTO data SELECT 'temporary user', key, owner, json FROM data`);
  let turn = 0;
  const writing = (table: DataTable, perCommit: number) => (): void => {
    for (let written = 1; written <= WRITES; written++) {
      table.set('points', `${(++turn * 31) % 100_000}`, idAt(turn));
      if (written % perCommit === 0) transactions.commitRun();
    }
  };
  for (const perCommit of [1, 100]) {
    const tables = [userData, new DataTable(transactions, 'temporary user')];
    const rounds = many(5, () => tables.map((table) => processorMilliseconds(writing(table, perCommit))));
    const [ranked, plain] = tables.map((_, index) => Math.min(...rounds.map((round) => round[index])) / WRITES);
    report(
      `storing a number, ${perCommit} to a commit`,
      `${ranked.toFixed(3)} ms ranked; ${plain.toFixed(3)} ms unranked`,
    );
  }
}

const PRINT_PEAK = "process.on('exit', () => console.error(process.resourceUsage().maxRSS));";

function peakMegabytesOf(args: string[], folder: string): string {
  const options = { cwd: folder, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, ['--require', './peak.cjs', TAS, 'data', ...args], options);
  if (status !== 0) throw new Error(stderr);
  return `${(Number(stderr) / 1024).toFixed(0)} MB at most`;
}

function transfer(): void {
  const addingUsers = `INSERT INTO users SELECT n, 'viewer' || n, 'Viewer' || n, '#FF7F50', 'vip', n FROM numbers`;
  const source = version1With(`${addingPoints(EXPORTED_USERS)}; ${counting(EXPORTED_USERS)} ${addingUsers}`);
  const folder = folderWith({ 'peak.cjs': PRINT_PEAK });
  const [first, second] = [join(folder, 'first.json'), join(folder, 'second.json')];
  const peak = peakMegabytesOf(['export', first, '--data', source], folder);
  report(`exporting a file of ${(statSync(first).size / 1e6).toFixed(0)} MB`, peak);
  report('importing it', peakMegabytesOf(['import', first, '--data', 'copy'], folder));
  peakMegabytesOf(['export', second, '--data', 'copy'], folder);
  if (!readFileSync(first).equals(readFileSync(second))) throw new Error('The import changed the data.');
}

// First, since a child's peak starts from what this process holds.
transfer();
const store = migrated();
writes(store);
questions(store);
store.close();
