import type { Feature } from '../../core/feature.js';
import { ClosedAddresses } from '../http/closed-addresses.js';
import { PortalSwitch } from './portal-switch.js';
import { hostAndPortOf, TOUCH_PORTAL_SETTINGS } from './settings.js';

export const TOUCH_PORTAL: Feature = {
  settings: [TOUCH_PORTAL_SETTINGS],
  attach({ surroundings }) {
    surroundings.stateOf(ClosedAddresses).sources.push(() => {
      const { enabled, address } = TOUCH_PORTAL_SETTINGS.of(surroundings.settings);
      return enabled ? { ...hostAndPortOf(address), what: "Touch Portal's port for plug-ins" } : undefined;
    });
  },
  async connect(outside) {
    return new PortalSwitch(outside, async () => (await import('./portal-connection.js')).PortalConnection);
  },
};
