// Real OBS, headless. It calls home as it starts and listens on every address, so it only ever runs in a network
// namespace that has nothing but loopback. Its clients have to be in there with it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readlinkSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { OBSWebSocket } from 'obs-websocket-js/json';
import { suite } from 'uvu';
import { cleanUpAfterEach, ROOT, until } from './live-tas.js';
import { tempFolder, writeFiles } from './temp-folder.js';

const OBS_PORT = 4455;
export const OBS_PASSWORD = 'correct-horse-battery';

/** Names the namespace that was left, for the run inside the new one. */
const OUTER_NETWORK = 'TAS_TEST_OUTER_NETWORK';
const PROGRAMS = ['obs', 'Xvfb', 'ip', 'unshare'];
const PATH = [process.env.PATH, '/usr/sbin', '/sbin'].join(delimiter);

const currentNetwork = () => readlinkSync('/proc/self/ns/net');

function isIsolated() {
  const outer = process.env[OUTER_NETWORK];
  if (!outer || outer === currentNetwork()) return false;
  const routes = readFileSync('/proc/self/net/route', 'utf8').trim().split('\n').slice(1);
  return routes.length === 0;
}

async function rerunIsolated(file) {
  const missing = PROGRAMS.filter((name) => !PATH.split(delimiter).some((folder) => existsSync(join(folder, name))));
  if (process.platform !== 'linux' || missing.length > 0) {
    throw new Error(
      `These tests need Linux with ${missing.join(', ')}. On Debian: apt-get install obs-studio xvfb iproute2`,
    );
  }
  if (process.env[OUTER_NETWORK]) throw new Error('The new network namespace is not isolated, so OBS was not started.');
  const unshare = process.getuid() === 0 ? ['--net'] : ['--net', '--map-root-user'];
  const run = (...command) => {
    const env = { ...process.env, PATH, [OUTER_NETWORK]: currentNetwork() };
    const args = [...unshare, 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...command];
    return once(spawn('unshare', args, { cwd: ROOT, env, stdio: ['ignore', 'inherit', 'inherit'] }), 'exit');
  };
  if ((await run('true'))[0] !== 0) {
    throw new Error('These tests need a network namespace: run them as root, or allow unprivileged user namespaces.');
  }
  const [code] = await run(process.execPath, '--import', 'tsx', file);
  if (code !== 0) throw new Error(`A test in ${basename(file)} failed: see above.`);
}

/**
 * For a whole test file: `testsWithObs(import.meta.filename, (test, defer) => { test('…', …) })`.
 * The file runs again in a namespace of its own, and only there is `define` called.
 */
export function testsWithObs(file, define) {
  const test = suite(basename(file));
  if (isIsolated()) define(test, cleanUpAfterEach(test));
  else test('passes in a network namespace of its own', () => rerunIsolated(file));
  test.run();
}

function obsHome() {
  const home = tempFolder({
    'cfg/obs-studio/global.ini': [
      '[General]\nFirstRun=true\nConfirmOnExit=false',
      '[Basic]\nProfile=T\nProfileDir=T',
      `[OBSWebSocket]\nFirstLoad=false\nServerEnabled=true\nServerPort=${OBS_PORT}`,
      `AuthRequired=true\nServerPassword=${OBS_PASSWORD}\n`,
    ].join('\n'),
  });
  mkdirSync(join(home, 'rec'));
  mkdirSync(join(home, 'run'), { mode: 0o700 });
  return home;
}

const profile = (home) =>
  [
    '[General]\nName=T',
    '[Video]\nBaseCX=640\nBaseCY=360\nOutputCX=640\nOutputCY=360\nFPSType=1\nFPSInt=10',
    `[Output]\nMode=Simple\n[SimpleOutput]\nFilePath=${join(home, 'rec')}\nRecFormat=mkv\nRecRB=true\n`,
  ].join('\n');

const hasEnded = (child) => child.exitCode !== null || child.signalCode !== null;

async function end(child, signal) {
  if (!child || hasEnded(child)) return;
  const force = setTimeout(() => child.kill('SIGKILL'), 10_000);
  child.kill(signal);
  await once(child, 'exit');
  clearTimeout(force);
}

/**
 * An OBS that has not been started. It begins with one scene, `Scene`, unless `files` (by path under its
 * `obs-studio` folder) say otherwise, and keeps its scenes across a clean restart. `client` is the test's own.
 */
export function realObs(defer, files = {}) {
  if (!isIsolated()) throw new Error('OBS may only be started from inside testsWithObs.');
  const home = obsHome();
  writeFiles(join(home, 'cfg', 'obs-studio'), { 'basic/profiles/T/basic.ini': profile(home), ...files });
  const address = `ws://127.0.0.1:${OBS_PORT}`;
  const client = new OBSWebSocket();
  let screen, display, child;

  async function startScreen() {
    const args = ['-displayfd', '1', '-screen', '0', '1280x720x24', '-nolisten', 'tcp'];
    // Socket files in /tmp are shared with other namespaces, where the same display number may be in use.
    screen = spawn('Xvfb', [...args, '-nolisten', 'unix', '-noreset'], { stdio: ['ignore', 'pipe', 'ignore'] });
    const [printed] = await Promise.race([once(screen.stdout, 'data'), once(screen, 'exit')]);
    if (hasEnded(screen)) throw new Error('Xvfb did not start.');
    display = `:${String(printed).trim()}`;
  }

  async function isReady() {
    if (hasEnded(child)) throw new Error(`OBS ended as it started:\n${obs.output}`);
    try {
      if (!client.identified) await client.connect(address, OBS_PASSWORD);
      return Boolean(await client.call('GetCurrentProgramScene'));
    } catch {
      return false;
    }
  }

  const obs = {
    address,
    client,
    home,
    output: '',
    async start() {
      if (!screen) await startScreen();
      const env = {
        PATH,
        DISPLAY: display,
        HOME: home,
        LANG: 'C.UTF-8',
        XDG_CONFIG_HOME: join(home, 'cfg'),
        XDG_RUNTIME_DIR: join(home, 'run'),
        LIBGL_ALWAYS_SOFTWARE: '1',
        QT_QPA_PLATFORM: 'xcb',
      };
      child = spawn('obs', ['--multi', '--disable-missing-files-check', '--websocket_ipv4_only'], { env });
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (obs.output += text));
      await until(isReady, () => `OBS:\n${obs.output}`);
    },
    /** SIGINT is a clean exit, and SIGKILL a crash. */
    async stop(signal = 'SIGINT') {
      await client.disconnect();
      await end(child, signal);
    },
    async restart(signal = 'SIGINT') {
      await obs.stop(signal);
      await obs.start();
    },
  };
  defer(async () => {
    await obs.stop('SIGKILL');
    await end(screen, 'SIGTERM');
  });
  return obs;
}

export async function startObs(defer, files = {}) {
  const obs = realObs(defer, files);
  await obs.start();
  return obs;
}
