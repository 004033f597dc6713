import { spawn } from 'node:child_process';
import { join } from 'node:path';

/** A browser that was not running may stay the child that we started. One that has lasted this long has opened. */
const SETTLED_MS = 3_000;

/** The program, and the words before the address. No shell is among them, so nothing in the address is parsed. */
function opener(): string[] {
  const { BROWSER, SystemRoot = 'C:\\Windows' } = process.env;
  if (BROWSER) return [BROWSER];
  if (process.platform === 'win32')
    return [join(SystemRoot, 'System32', 'rundll32.exe'), 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Tells whether it worked, as far as can be known. */
export function openInBrowser(address: string): Promise<boolean> {
  const [program, ...words] = opener();
  return new Promise<boolean>((resolve) => {
    // Detached, or Ctrl+C in the bot's window would close the browser too.
    const child = spawn(program, [...words, address], { stdio: 'ignore', detached: true });
    const timer = setTimeout(() => settle(true), SETTLED_MS);
    function settle(hasOpened: boolean): void {
      clearTimeout(timer);
      child.unref();
      resolve(hasOpened);
    }
    child.on('error', () => settle(false)).on('exit', (code) => settle(code === 0));
  }).catch(() => false);
}
