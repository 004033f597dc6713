import { defineSettings, yesOrNo } from '../../base/settings/setting.js';

const USUAL_PORT = 12136;

export const TOUCH_PORTAL_STATUS = 'Touch Portal';

/** The host is spelt as in a URL, with brackets around an IPv6 address. */
export function hostAndPortOf(address: string): { host: string; port: number } {
  const { hostname, port } = new URL(`tcp://${address}`);
  return { host: hostname.toLowerCase(), port: Number(port || USUAL_PORT) };
}

function addressOf(written: string): string | undefined {
  const address = written.trim();
  // A port on its own, like "12136", would be taken for a computer's number.
  if (!/^[\w.:[\]-]+$/.test(address) || /^\d+$/.test(address) || !URL.canParse(`tcp://${address}`)) return undefined;
  const { host, port } = hostAndPortOf(address);
  return port > 0 ? `${host}:${port}` : undefined;
}

const USUAL_ADDRESS = `127.0.0.1:${USUAL_PORT}`;

export const TOUCH_PORTAL_SETTINGS = defineSettings<{ enabled: boolean; address: string }>(
  'touch_portal',
  'Connections',
  {
    enabled: {
      label: 'Pair with Touch Portal',
      doc: 'Whether the bot pairs with Touch Portal as a plug-in.',
      ...yesOrNo(false),
    },
    address: {
      label: 'Touch Portal address',
      doc: 'Where Touch Portal listens for plug-ins.',
      warning: 'Whatever answers there can press your buttons.',
      kind: 'text',
      wanted: `an address in quotes, like "${USUAL_ADDRESS}"`,
      usual: USUAL_ADDRESS,
      read: (written) => (typeof written === 'string' ? addressOf(written) : undefined),
    },
  },
);
