// `tcflow(TCOOFF)` blocks a terminal's writers as selecting text does in a Windows console.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, TAS, until } from '../support/live-tas.js';
import { noisyProject } from '../support/noisy-project.js';

/** Runs a command on a pseudo-terminal. Of its own input, `<` pauses that, `>` resumes it, and the rest is typed. */
const TERMINAL = `
import os, select, subprocess, sys, termios
screen, terminal = os.openpty()
mode = termios.tcgetattr(terminal)
child = subprocess.Popen(sys.argv[1:], stdin=terminal, stdout=terminal, stderr=terminal)
while child.poll() is None:
    ready = select.select([0, screen], [], [], 0.05)[0]
    if screen in ready: sys.stdout.buffer.write(os.read(screen, 65536)); sys.stdout.flush()
    if 0 not in ready: continue
    key = os.read(0, 1)
    if key == b'': child.kill()
    elif key in b'<>': termios.tcflow(terminal, termios.TCOOFF if key == b'<' else termios.TCOON)
    else: os.write(screen, key)
print('exit', child.returncode, 'restored', termios.tcgetattr(terminal) == mode)`;

const defer = cleanUpAfterEach(test);

test('a paused terminal holds up neither the bot, nor typing, nor Ctrl+C', async () => {
  const { folder, press, logs } = noisyProject();
  const child = spawn('python3', ['-c', TERMINAL, process.execPath, TAS, 'start', '--port', '0'], { cwd: folder });
  const closed = once(child, 'close');
  defer(() => (child.stdin.end(), closed));
  let screen = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
  const shows = (text) =>
    until(
      () => screen.includes(text),
      () => `"${text}" in:\n${screen.slice(-2000)}`,
    );
  await shows('Ctrl+C');
  const [url] = /http:\S+/.exec(screen);

  child.stdin.write('<:press count\r');
  await logs('さくら 1');
  await press(url, 'noise', 30);
  await press(url, 'count');
  await logs('さくら 2');
  assert.not.match(screen, 'さくら');

  child.stdin.write('>');
  for (const text of [':press count', 'さくら 1', 'lines were left out']) await shows(text);

  child.stdin.write('<:press count\r');
  await logs('さくら 3');
  child.stdin.write('\x03');
  await shows('exit 0 restored True');
});

test.run();
