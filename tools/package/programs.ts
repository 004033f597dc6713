// The other programs that packaging runs.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { UserError } from '../../src/host/base/user-error.js';

const DEBIAN_PACKAGES = { npm: 'npm', tar: 'tar', gzip: 'gzip', zip: 'zip', makensis: 'nsis' };

export type Program = keyof typeof DEBIAN_PACKAGES;

/** A program or a file that is not there, and the Debian package that has it. */
export interface Lack {
  readonly what: string;
  readonly debianPackage: string;
}

export function lackedPrograms(programs: readonly Program[]): Lack[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs
    .filter((program) => !folders.some((folder) => existsSync(join(folder, program))))
    .map((program) => ({ what: program, debianPackage: DEBIAN_PACKAGES[program] }));
}

export function refuseIfLacking(lacks: readonly Lack[]): void {
  if (lacks.length === 0) return;
  const packages = new Set(lacks.map(({ debianPackage }) => debianPackage));
  throw new UserError(
    `Packaging needs ${lacks.map(({ what }) => what).join(', ')}. On Debian, run:\n` +
      `  apt-get install --reinstall ${[...packages].join(' ')}`,
  );
}

/** Gives what the program printed. */
export async function run(program: Program, args: readonly string[], cwd: string): Promise<string> {
  // Without it, makensis cannot read a path that has an accent.
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (thrown) {
    const { stdout = '', stderr = '' } = thrown as { stdout?: string; stderr?: string };
    throw new UserError(`\`${program} ${args.join(' ')}\` failed.\n${stdout}${stderr}`.trimEnd());
  }
}
