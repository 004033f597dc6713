import type { Rule } from '../../base/settings/setting.js';

const HOST_AND_PORT = /^(?:https?:\/\/)?([\p{L}\p{N}._-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?\/?$/iu;
/** These read their arguments as commands, so that viewers' text could run anything. */
const SHELL = /(?:\.(?:bat|cmd)|(?:^|[\\/])(?:cmd|powershell|pwsh|wsl|(?:ba|da|fi|t?c|k|z)?sh)(?:\.exe)?)[. ]*$/i;

function hostOf(written: string): string | undefined {
  const [, name, port] = HOST_AND_PORT.exec(written.trim()) ?? [];
  const address = `http://${name}:${port ?? ''}`;
  if (!name || !URL.canParse(address)) return undefined;
  return new URL(address).hostname + (port ? `:${Number(port)}` : '');
}

function pathOf(written: unknown): string | undefined {
  // In double quotes, TOML reads the \t of "C:\tools" as a tab.
  return typeof written === 'string' && written.trim() !== '' && !/\p{Cc}/u.test(written) ? written : undefined;
}

function listOf(wanted: string, readItem: (written: string) => string | undefined): Rule {
  return {
    wanted,
    read(value) {
      if (!Array.isArray(value)) return undefined;
      const items = value.map((item) => (typeof item === 'string' ? readItem(item) : undefined));
      return items.includes(undefined) ? undefined : items;
    },
  };
}

export const ALLOW_RULES = {
  hosts: listOf('a list of hosts without paths or wildcards, like ["api.example.com", "localhost:8080"]', hostOf),
  folder: { wanted: "a folder's path in single quotes, like 'C:\\Stream\\labels'", read: pathOf },
  programs: listOf(
    "a list of programs in single quotes, like ['C:\\Tools\\lights.exe'], without shells and .bat or .cmd files",
    (written) => (SHELL.test(written) ? undefined : pathOf(written)),
  ),
  obsRequests: listOf('a list of obs-websocket requests without wildcards, like ["StartStream"]', (written) =>
    /^\w+$/.test(written) ? written : undefined,
  ),
};
