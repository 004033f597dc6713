// A fresh Windows 10 under Wine, without a display, which all the tests of one run share.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { forwardingDll } from './forwarding-dll.js';

/** Mono and Gecko would be downloaded, the desktop would keep a child's pipes open, and menus would reach the real home. */
export const DISABLED_DLLS = 'mscoree,mshtml,explorer.exe,winemenubuilder.exe=';

/** Wine refuses keep-alive on a socket that has not connected yet, and `fetch` asks for just that. */
const WITHOUT_KEEP_ALIVE = `const { emitWarning } = process;
process.emitWarning = () => {};
process.binding('tcp_wrap').TCP.prototype.setKeepAlive = () => 0;
process.emitWarning = emitWarning;`;

const PATIENCE_MS = 20 * 60_000;
const IDLE_SECONDS = 600;
const MOST_BREAKDOWNS = 5;

class Wine {
  folder = mkdtempSync(join(tmpdir(), 'tas-wine-'));
  driveC = join(this.folder, 'prefix', 'drive_c');
  /** How often Wine's own server has died, and with it all that was running. */
  breakdowns = 0;
  #logCount = 0;
  #running = new Set();
  #serverWatch;
  #environment = {
    PATH: process.env.PATH,
    // Wine links the Desktop and its like to those of this home, where it has any.
    HOME: this.folder,
    WINEPREFIX: join(this.folder, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: DISABLED_DLLS,
    LC_ALL: 'C.UTF-8',
    NODE_OPTIONS: '--require C:/without-keep-alive.cjs',
  };

  async boot() {
    process.once('exit', () => this.#remove());
    if (spawnSync('wine', ['--version']).error) throw new Error("These tests need Debian's wine and wine64.");
    mkdirSync(this.#environment.WINEPREFIX);
    this.#startServer();
    await this.succeed(['wineboot', '--init']);
    await this.succeed(['winecfg', '-v', 'win10']);
    // Wine 8 lacks this DLL, from which Rust and Go programs take their random numbers.
    const dll = forwardingDll('bcryptprimitives.dll', 'ProcessPrng', 'advapi32.SystemFunction036');
    writeFileSync(this.fileAt('C:\\windows\\system32\\bcryptprimitives.dll'), dll);
    writeFileSync(this.fileAt('C:\\without-keep-alive.cjs'), WITHOUT_KEEP_ALIVE);
    return this;
  }

  /** Where a path of drive C is on this system. */
  fileAt(...windowsPath) {
    return join(this.driveC, ...windowsPath.join('\\').split('\\').slice(1));
  }

  /** The output goes through a file, since Windows Node cannot write to a Unix pipe. */
  start(command, { cwd = undefined, env = {}, patienceMs = PATIENCE_MS } = {}) {
    const log = join(this.folder, `${++this.#logCount}.log`);
    const file = openSync(log, 'a');
    const child = spawn('wine', command, {
      cwd: cwd ? this.fileAt(cwd) : this.folder,
      env: { ...this.#environment, ...env },
      stdio: ['ignore', file, file],
      timeout: patienceMs,
      killSignal: 'SIGKILL',
    });
    closeSync(file);
    this.#running.add(child);
    child.once('exit', () => this.#running.delete(child));
    // Debian's script complains before every program that 32-bit Wine is not installed.
    const output = () => readFileSync(log, 'utf8').replace(/^it looks like wine32[^]*?wine32:i386"\n/, '');
    return { child, output, ended: once(child, 'exit').then(([status]) => ({ status, output: output() })) };
  }

  run(command, options = {}) {
    return this.start(command, options).ended;
  }

  async succeed(command, options = {}) {
    const { status, output } = await this.run(command, options);
    assert.is(status, 0, `${command.join(' ')}\n${output}`);
    return output;
  }

  /** Ends every program of this Windows, and of no other. */
  endPrograms() {
    this.#serverWatch?.removeAllListeners('exit');
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env: this.#environment });
  }

  #startServer() {
    const options = { env: this.#environment, stdio: 'ignore' } as const;
    // Otherwise Windows shuts down after each program, and boots for the next.
    spawnSync('wineserver', [`--persistent=${IDLE_SECONDS}`], options);
    this.#serverWatch = spawn('wineserver', ['--wait'], options).once('exit', () => this.#recover());
    this.#serverWatch.unref();
  }

  /** Wine 8's server dies now and then, and its programs would wait for it forever. */
  #recover() {
    this.breakdowns++;
    for (const child of this.#running) child.kill('SIGKILL');
    if (this.breakdowns <= MOST_BREAKDOWNS) this.#startServer();
  }

  #remove() {
    this.endPrograms();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

let booted;

export const sharedWine = () => (booted ??= new Wine().boot());
