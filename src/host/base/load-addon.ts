import { createRequire } from 'node:module';
import { howToRepair, installation } from './installation.js';
import { messageOf, UserError } from './user-error.js';

/** The DLLs of the Visual C++ runtime that each package needs on Windows. Node itself needs none. */
const RUNTIME_DLLS = {
  libsql: ['vcruntime140.dll'],
  'skia-canvas': ['vcruntime140.dll', 'msvcp140.dll'],
};

export type Addon = keyof typeof RUNTIME_DLLS;

/** Windows reports a missing DLL as if the addon's own file were missing, and in the user's language. */
export function adviceOnAddon(addon: Addon, thrown: unknown, { platform, arch } = process): string {
  const [reason] = messageOf(thrown).split(/\r?\n/);
  const isRefusedByWindows = platform === 'win32' && (thrown as NodeJS.ErrnoException).code === 'ERR_DLOPEN_FAILED';
  if (!isRefusedByWindows)
    return `${installation().kind === 'packaged' ? howToRepair() : 'Try `npm install`.'} (${reason})`;
  return (
    `It needs Microsoft's Visual C++ runtime (${RUNTIME_DLLS[addon].join(' and ')}), which seems to be missing. ` +
    `Install it from https://aka.ms/vs/17/release/vc_redist.${arch}.exe, and try again. (${reason})`
  );
}

/** Loads a package with native code. If it cannot, the user reads `failure` and then what to do. */
export function loadAddon(addon: Addon, failure: string): unknown {
  try {
    return createRequire(import.meta.url)(addon);
  } catch (thrown) {
    throw new UserError(`${failure}, because ${addon} did not load. ${adviceOnAddon(addon, thrown)}`);
  }
}
