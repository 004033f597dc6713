import { defineSettings, optionalText, textList } from '../../base/settings/setting.js';

const USUAL_PORT = 4455;
const ADDRESS = /^(?:(wss?):\/\/)?([\p{L}\p{N}._-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?\/?$/iu;

export const USUAL_OBS_ADDRESS = `ws://127.0.0.1:${USUAL_PORT}`;

function addressOf(written: string): string | undefined {
  const [, scheme = 'ws', host, port = USUAL_PORT] = ADDRESS.exec(written.trim()) ?? [];
  const address = `${scheme.toLowerCase()}://${host}:${port}`;
  // A URL would take a port on its own, like "4455", for a computer's number.
  return host && !/^\d+$/.test(host) && URL.canParse(address) ? address : undefined;
}

/** With neither, the bot does not connect. */
export const OBS_SETTINGS = defineSettings('obs', 'Connections', {
  address: {
    label: 'OBS address',
    doc: "Where OBS's WebSocket server is, if not at 127.0.0.1:4455.",
    ...optionalText('an address in quotes, like "127.0.0.1:4455"', addressOf),
    // The address in OBS's QR code ends in the password.
    isSecret: true,
  },
  password: {
    label: 'OBS password',
    doc: 'The password under Tools > WebSocket Server Settings in OBS.',
    ...optionalText("OBS's server password, in single quotes"),
    kind: 'password',
    isSecret: true,
  },
});

export const ALLOWED_REQUESTS = defineSettings('allow', 'What scripts may reach', {
  obsRequests: {
    label: 'Further requests to OBS',
    doc: 'The requests that scripts may send to OBS, beyond the harmless ones.',
    warning: 'Every script may then send them. Some end your stream, or change and delete your scenes.',
    ...textList('a list of obs-websocket requests without wildcards, like ["StartStream"]', (written) =>
      /^\w+$/.test(written) ? written : undefined,
    ),
  },
});
