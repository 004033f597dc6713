import { defineSettings, wholeNumber } from '../../base/settings/setting.js';

export const SERVER_SETTINGS = defineSettings('server', 'Connections', {
  port: {
    label: 'Port',
    doc: 'The number in the addresses of the overlay, the studio and the API. 0 takes any free one.',
    ...wholeNumber(7474, 0, 65_535),
  },
});
