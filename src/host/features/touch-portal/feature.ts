import type { Feature } from '../../core/feature.js';
import { PortalSwitch } from './portal-switch.js';
import { TOUCH_PORTAL_SETTINGS } from './settings.js';

export const TOUCH_PORTAL: Feature = {
  settings: [TOUCH_PORTAL_SETTINGS],
  async connect(outside) {
    return new PortalSwitch(outside, async () => (await import('./portal-connection.js')).PortalConnection);
  },
};
