import { execFile } from 'node:child_process';
import { causeOf } from '../../base/files/file-system.js';
import { plainEnvironment } from '../programs/start-program.js';

/** More than the longest speech that can be set. The rest is not waited for. */
const MOST_OUTPUT_BYTES = 8 * 1024 * 1024;
const LONGEST_COMPLAINT = 200;

/** Gives what the program printed. There is no shell, and what is to be said goes in `input` alone. */
export type RunEngine = (path: string, args: readonly string[], input: string, signal: AbortSignal) => Promise<Buffer>;

export const runEngine: RunEngine = (path, args, input, signal) =>
  new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const env = plainEnvironment();
    const options = { encoding: 'buffer', env, maxBuffer: MOST_OUTPUT_BYTES, windowsHide: true } as const;
    const child = execFile(path, args, options, (failure, output, complaint) => {
      signal.removeEventListener('abort', kill);
      if (!failure || failure.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return resolve(output);
      if (failure.code === 'ENOENT') return reject(new Error('it is not installed'));
      if (typeof failure.code === 'string') return reject(new Error(causeOf(failure)));
      const [said] = String(complaint).trim().slice(0, LONGEST_COMPLAINT).split(/\r?\n/);
      reject(new Error(`it ended with ${failure.signal ?? `exit code ${failure.code}`}${said && ` ("${said}")`}`));
    });
    // Not through the `signal` option, which answers before the program has let go of its files.
    const kill = (): void => void child.kill('SIGKILL');
    signal.addEventListener('abort', kill);
    // A program that ends without reading is judged by its exit code.
    child.stdin?.on('error', () => {}).end(input);
  });
