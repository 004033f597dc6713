import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { importExport } from '../../src/host/tools/import/streamerbot/import-export.js';
import { actionBot } from './action-bot.js';
import { tempFolder } from './temp-folder.js';

export const guid = (number) => `aaaaaaaa-0000-4000-8000-${String(number).padStart(12, '0')}`;

export function packed(content, magic = 'SBAE') {
  const json = typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content);
  return Buffer.concat([Buffer.from(magic), gzipSync(json)]).toString('base64');
}

export const say = (text, more = {}) => ({ type: 10, text, ...more });
export const code = (text, more = {}) => ({ type: 99999, byteCode: Buffer.from(text).toString('base64'), ...more });
export const holding = (type, subActions, more = {}) => ({ type, subActions, ...more });

/** An export of 1.0, whose actions get ids by their place, from 1. */
export function exportOf(actions, more = {}) {
  const withIds = actions.map((action, index) => ({ id: guid(index + 1), ...action }));
  return { version: 23, meta: { name: 'Sample', author: 'ann' }, data: { actions: withIds, ...more } };
}

/** One whose first action answers `!go`. */
export function goExport(subActions, ...others) {
  const go = { name: 'Go', subActions, triggers: [{ type: 401, commandId: guid(100) }] };
  return exportOf([go, ...others], { commands: [{ id: guid(100), command: '!go', enabled: false }] });
}

/** `content` is the export, or the bytes of its file. */
export function imported(content, folder = tempFolder(), isEnabled = false) {
  const file = join(tempFolder({ 'export.sb': Buffer.isBuffer(content) ? content : packed(content) }), 'export.sb');
  const report = importExport(file, join(folder, 'scripts'), join(folder, 'data'), isEnabled);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return {
    folder,
    read,
    errors: report.errors.map(({ message }) => message),
    lines: report.items.map(({ outcome, subject, detail }) => `${outcome} ${subject}: ${detail}`),
    /** With `{ data: 'data' }`, it knows which scripts are switched off. */
    bot: (more = {}, toml = '') => actionBot({}, read('tas.toml') + toml, { folder, ...more }),
  };
}
