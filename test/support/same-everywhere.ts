// Makes the tests, and the processes that they start, independent of the machine's time zone and fonts.
import { join } from 'node:path';
import { tempFolder } from './temp-folder.js';

process.env.TZ = 'UTC';

// A bare Linux system has no font at all, so one is added to whatever it has.
if (process.platform === 'linux') {
  const asXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const fonts = join(import.meta.dirname, '..', '..', 'node_modules', 'dejavu-fonts-ttf', 'ttf');
  const system = process.env.FONTCONFIG_FILE ?? '/etc/fonts/fonts.conf';
  const config = `<fontconfig><include ignore_missing="yes">${asXml(system)}</include><dir>${asXml(fonts)}</dir></fontconfig>`;
  process.env.FONTCONFIG_FILE = join(tempFolder({ 'fonts.conf': config }), 'fonts.conf');
}
