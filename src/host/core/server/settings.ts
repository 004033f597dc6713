import { defineSettings, wholeNumber } from '../../base/settings/setting.js';

export const SERVER_SETTINGS = defineSettings('server', { port: wholeNumber(7474, 0, 65_535) });
