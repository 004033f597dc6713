import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TAS } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

function tas(cwd, args, input = '') {
  const { status, stdout } = spawnSync(process.execPath, [TAS, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    timeout: 30_000,
  });
  return [status, stdout];
}

test('`tas run` obeys the tas.toml beside the file, and waits for timers and callbacks', () => {
  const folder = tempFolder({
    'sub/tas.toml': `[allow]\nprograms = ['${process.execPath}']`,
    'sub/job.tas': `extern ITimers timers; extern IPrograms programs; extern IFiles files;
      void Main() => timers.After(0.01, () => programs.Run("node", new[] { "-p", "6 * 7" }, result => {
        Console.Write(result.Output);
        files.Write("out.txt", result.Output);
      }));`,
  });
  assert.equal(tas(folder, ['run', 'sub/job.tas']), [0, '42\n']);
  assert.is(readFileSync(join(folder, 'sub/files/job/out.txt'), 'utf8'), '42\n');
});

test('`tas run` reads no settings that it does not need, and fails if a callback does', () => {
  const folder = tempFolder({
    'tas.toml': 'not TOML',
    'job.tas': 'extern ITimers timers; void Main() => timers.After(0, () => { throw new Exception(); });',
  });
  assert.equal(tas(folder, ['run', 'job.tas']), [1, '']);
});

test('a piped REPL waits for a timer that fires once, and not for one that repeats', () => {
  const lines =
    'extern ITimers timers;\nvar a = timers.Every(99, () => {});\nvar b = timers.After(0.05, () => Console.WriteLine("late"));\n';
  assert.equal(tas(tempFolder(), ['repl'], lines), [0, 'late\n']);
});

test.run();
