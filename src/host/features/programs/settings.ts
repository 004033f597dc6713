import { resolve } from 'node:path';
import { asPath, defineSettings, textList, wholeNumber } from '../../base/settings/setting.js';
import { projectFolderOf, type Surroundings } from '../../core/runs/surroundings.js';

/** These read their arguments as commands, so that viewers' text could run anything. */
const SHELL = /(?:\.(?:bat|cmd)|(?:^|[\\/])(?:cmd|powershell|pwsh|wsl|(?:ba|da|fi|t?c|k|z)?sh)(?:\.exe)?)[. ]*$/i;

export const ALLOWED_PROGRAMS = defineSettings('allow', 'What scripts may reach', {
  programs: {
    label: 'Programs',
    doc: 'The programs that scripts may start, as paths or names.',
    warning:
      'Every script may then start them, with any arguments. A program can do all that you can on this computer.',
    ...textList(
      "a list of programs in single quotes, like ['C:\\Tools\\lights.exe'], without shells and .bat or .cmd files",
      (written) => (SHELL.test(written) ? undefined : asPath(written)),
    ),
  },
});

export const PROGRAM_LIMITS = defineSettings('limits', 'Limits', {
  programSeconds: { label: 'Seconds for a program', doc: 'Time for one program.', ...wholeNumber(60, 1, 86_400) },
});

/** A bare name is left for the system to find on the PATH. */
export function programPathOf(entry: string, surroundings: Surroundings): string {
  return /[\\/]/.test(entry) ? resolve(projectFolderOf(surroundings), entry) : entry;
}
