// Loaded only by a live bot, or when a script starts a program.
import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { decodeText } from '../../base/files/decode-text.js';
import { causeOf } from '../../base/files/file-system.js';
import { ProgramResult } from './result.js';

const MOST_OUTPUT_MEGABYTES = 1;
/** A program that has started another may leave its output open after it has ended. */
const LAST_OUTPUT_MILLISECONDS = 500;

/** What programs need to find their way. Any other variable may hold a token. */
const PASSED_VARIABLES = new Set(
  `PATH PATHEXT HOME USER LOGNAME LANG LC_ALL LC_CTYPE TZ TMPDIR TEMP TMP DISPLAY WAYLAND_DISPLAY XDG_RUNTIME_DIR
  SYSTEMROOT SYSTEMDRIVE WINDIR USERNAME USERPROFILE HOMEDRIVE HOMEPATH APPDATA LOCALAPPDATA PROGRAMDATA PROGRAMFILES
  PROGRAMFILES(X86)`.split(/\s+/),
);

export interface Launch {
  readonly path: string;
  readonly args: readonly string[];
  readonly folder: string;
}

export function plainEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => PASSED_VARIABLES.has(name.toUpperCase())));
}

export function startProgram({ path, args, folder }: Launch, signal: AbortSignal): Promise<ProgramResult> {
  const env = plainEnvironment();
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const child = spawn(path, args, {
      cwd: folder,
      env,
      shell: false,
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const closeOutput = (): void => {
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const giveUp = (reason: string): void => {
      child.kill('SIGKILL');
      closeOutput();
      reject(new Error(reason));
    };
    let size = 0;
    const collect = (stream: Readable): Buffer[] => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= MOST_OUTPUT_MEGABYTES * 1024 * 1024) chunks.push(chunk);
        else giveUp(`It printed more than ${MOST_OUTPUT_MEGABYTES} MB, so it was ended.`);
      });
      return chunks;
    };
    child.on('error', (thrown) => reject(new Error(`It could not be started: ${causeOf(thrown)}.`)));
    const outputs = [collect(child.stdout), collect(child.stderr)];
    signal.addEventListener('abort', () => giveUp('It was ended.'));
    child.on('exit', () => setTimeout(closeOutput, LAST_OUTPUT_MILLISECONDS).unref());
    child.on('close', (code, endedBy) => {
      const [output, errorOutput] = outputs.map((chunks) => decodeText(Buffer.concat(chunks), `The output of ${path}`));
      if (code === null) resolve(new ProgramResult(-1, `It was ended by ${endedBy}.`, output, errorOutput));
      else resolve(ProgramResult.exited(code, output, errorOutput));
    });
  });
}
