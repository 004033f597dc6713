// `tas open` as a process, and copies of the program that are installed in other ways.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { linkFolder } from './links.js';
import { ROOT, TAS, until } from './live-tas.js';
import { copyFolder, tempFolder, writeFiles } from './temp-folder.js';

/** It has a home of its own, and no browser unless `env` names one. */
export function launchTas(defer, args, { cwd = tempFolder(), env = {}, program = TAS } = {}) {
  const own = { TASCRIPT_HOME: join(tempFolder(), 'home'), BROWSER: 'no-such-browser' };
  const child = spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...own, ...env } });
  const tas = {
    child,
    output: '',
    /** Gives the exit code. */
    ended: once(child, 'close').then(([code]) => code),
    prints: (text) =>
      until(
        () => tas.output.includes(text),
        () => `"${text}" in:\n${tas.output}`,
      ),
    studioUrl: () =>
      until(
        () => /(http:\S+#\S+)\s/.exec(tas.output)?.[1],
        () => `an address in:\n${tas.output}`,
      ),
    stop() {
      child.kill('SIGINT');
      return tas.ended;
    },
  };
  defer(tas.stop);
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (tas.output += text));
  return tas;
}

export const openTas = (defer, home, port = 0) =>
  launchTas(defer, ['open', '--home', home, '--port', String(port), '--no-browser']);

/** The built program in `folder`, with more `files`. Gives the path of its tas.js. */
export function copyProgram(folder, files) {
  const launcher = readFileSync(TAS, 'utf8');
  const isNeeded = (path) => !/dist.(types|chunks.)/.test(path) || launcher.includes(basename(path));
  for (const name of ['dist', 'scripts']) copyFolder(join(ROOT, name), join(folder, name), isNeeded);
  copyFileSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
  // Under Wine, NODE_PATH stands in for it.
  linkFolder(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  writeFiles(folder, files);
  return join(folder, 'dist', 'tas.js');
}
