import { defineSettings, textList, wholeNumber } from '../../base/settings/setting.js';

const HOST_AND_PORT = /^(?:https?:\/\/)?([\p{L}\p{N}._-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?\/?$/iu;

function hostOf(written: string): string | undefined {
  const [, name, port] = HOST_AND_PORT.exec(written.trim()) ?? [];
  const address = `http://${name}:${port ?? ''}`;
  if (!name || !URL.canParse(address)) return undefined;
  return new URL(address).hostname + (port ? `:${Number(port)}` : '');
}

export const ALLOWED_HOSTS = defineSettings('allow', {
  /** Each is a name or an address as a URL spells it, with `:port` if one was given. */
  hosts: textList('a list of hosts without paths or wildcards, like ["api.example.com", "localhost:8080"]', hostOf),
});

export const HTTP_LIMITS = defineSettings('limits', { httpSeconds: wholeNumber(10, 1, 3_600) });
