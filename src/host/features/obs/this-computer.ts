// What this computer can tell of an OBS that does not answer.
import { execFile } from 'node:child_process';
import { hostname, networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const PATIENCE_MS = 5_000;
const OBS_PROGRAM = /(?:^"|^|\/)obs(?:64|32)?(?:\.exe"|\s*$)/im;

/** Whether the address of OBS's server leads to the computer that the bot runs on. */
export function isThisComputer(address: string): boolean {
  const host = new URL(address).hostname.replace(/^\[|\]$/g, '');
  const addresses = Object.values(networkInterfaces()).flatMap((list = []) => list.map((one) => one.address));
  const names = ['localhost', hostname().toLowerCase(), `${hostname().toLowerCase()}.local`];
  return /^127(?:\.\d+){3}$/.test(host) || [...names, ...addresses].includes(host);
}

/** For what `tasklist` or `ps` has printed. */
export const listsObs = (programs: string): boolean => OBS_PROGRAM.test(programs);

/** Undefined if the system will not tell. */
export async function isObsRunning(): Promise<boolean | undefined> {
  const tasklist = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'tasklist.exe');
  const [program, ...args] =
    process.platform === 'win32' ? [tasklist, '/fo', 'csv', '/nh'] : ['ps', '-A', '-o', 'comm='];
  try {
    const { stdout } = await promisify(execFile)(program, args, { timeout: PATIENCE_MS, windowsHide: true });
    return stdout.trim() === '' ? undefined : listsObs(stdout);
  } catch {
    return undefined;
  }
}
