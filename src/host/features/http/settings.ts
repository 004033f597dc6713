import { defineSettings, textList, wholeNumber } from '../../base/settings/setting.js';

const HOST_AND_PORT = /^(?:https?:\/\/)?([\p{L}\p{N}._-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?\/?$/iu;

function hostOf(written: string): string | undefined {
  const [, name, port] = HOST_AND_PORT.exec(written.trim()) ?? [];
  const address = `http://${name}:${port ?? ''}`;
  if (!name || !URL.canParse(address)) return undefined;
  return new URL(address).hostname + (port ? `:${Number(port)}` : '');
}

export const ALLOWED_HOSTS = defineSettings('allow', 'What scripts may reach', {
  /** Each is a name or an address as a URL spells it, with `:port` if one was given. */
  hosts: {
    label: 'Web hosts',
    doc: 'The hosts that scripts may send web requests to, each as `name` or `name:port`.',
    ...textList('a list of hosts without paths or wildcards, like ["api.example.com", "localhost:8080"]', hostOf),
  },
});

export const HTTP_LIMITS = defineSettings('limits', 'Limits', {
  httpSeconds: {
    label: 'Seconds for a web request',
    doc: 'Time for one web request, redirects included.',
    ...wholeNumber(10, 1, 3_600),
  },
});
