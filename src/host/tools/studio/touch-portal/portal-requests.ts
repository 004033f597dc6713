import * as z from 'zod';
import { TOUCH_PORTAL_SETTINGS } from '../../../features/touch-portal/settings.js';
import { Download, request } from '../state/request.js';
import type { Studio } from '../state/studio.js';

function setEnabled({ live }: Studio, value: boolean): Promise<void> {
  return live.changeSettings([{ section: TOUCH_PORTAL_SETTINGS.section, name: 'enabled', value }]);
}

export const PORTAL_REQUESTS = {
  switchTouchPortal: request({ isOn: z.boolean() }, ({ isOn }, studio) => setEnabled(studio, isOn)),
  /** Whoever takes the plug-in wants it to pair. */
  downloadTouchPortalPlugin: request({}, async (_input, studio) => {
    const { makePluginFile } = await import('../../../features/touch-portal/plugin-file.js');
    const file = await makePluginFile();
    await setEnabled(studio, true);
    return new Download('application/octet-stream', file);
  }),
};
