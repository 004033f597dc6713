import * as z from 'zod';
import { parseToml, SETTINGS_NAME } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import { isBlank, withChanges, writtenValueOf } from '../../../bot/setting-changes.js';
import { withoutExtension } from '../../../core/folder/scan-folder.js';
import { ALLOWED_HOSTS } from '../../../features/http/settings.js';
import { request, text } from '../state/request.js';
import type { Studio } from '../state/studio.js';
import { BINDING_KINDS, type BindingEntry, withBinding, withoutBinding } from './binding-entries.js';
import { withIcon } from './icon-entries.js';
import { refuseNewMistakes } from './script-mistakes.js';
import { formOf, type SettingsForm } from './setting-fields.js';

const texts = z.array(text);
const value = z.union([text, z.number(), z.boolean(), texts, z.record(text, z.union([text, texts]))]);

const binding = { script: text, kind: z.enum(BINDING_KINDS), words: text };

function withHost(toml: string, host: string): string {
  const setting = { section: ALLOWED_HOSTS.section, name: 'hosts' };
  const written = writtenValueOf(parseToml(toml, SETTINGS_NAME), setting);
  const hosts = isBlank(written) ? [] : ([written].flat() as string[]);
  return hosts.includes(host) ? toml : withChanges(toml, [{ ...setting, value: [...hosts, host] }]);
}

/** For the sections that scripts are loaded by. */
async function rewriteSections(studio: Studio, edit: (toml: string) => string): Promise<SettingsForm> {
  const { live } = studio;
  await live.settings.rewrite((toml) => {
    const changed = edit(toml);
    refuseNewMistakes(toml, changed, live);
    return changed;
  });
  studio.reloadAfterWriting();
  return formOf(live);
}

/** Only loading it tells whether the script has a function to bind. */
async function addBinding(added: BindingEntry, studio: Studio): Promise<SettingsForm> {
  const { bot } = studio.live;
  const known = new Set(bot.statuses.map(({ name }) => name));
  const form = await rewriteSections(studio, (toml) => withBinding(toml, added));
  const error = bot.statuses.find(({ name }) => !known.has(name))?.error;
  if (!error) return form;
  await rewriteSections(studio, (toml) => withoutBinding(toml, { ...added, script: withoutExtension(added.script) }));
  throw new UserError(error);
}

export const SETTINGS_REQUESTS = {
  readSettings: request({}, (_input, { live }) => formOf(live)),

  changeSetting: request({ section: text, name: text, value: value.optional() }, async (change, { live }) => {
    await live.changeSettings([change]);
    return formOf(live);
  }),

  changeIcon: request({ name: text.trim().min(1), size: text, layers: texts, file: text }, (icon, studio) =>
    rewriteSections(studio, (toml) => withIcon(toml, icon, studio.live.bot.surroundings.settings)),
  ),

  addBinding: request(binding, addBinding),

  removeBinding: request(binding, (gone, studio) => rewriteSections(studio, (toml) => withoutBinding(toml, gone))),

  listVoices: request({}, (_input, { live }) => live.overlay.speaker.voiceNames()),

  allowHost: request({ host: text }, ({ host }, { live }) => live.settings.rewrite((toml) => withHost(toml, host))),

  readSettingsText: request({}, async (_input, { live }) => (await import('./settings-text.js')).maskedTextOf(live)),

  readSettingsMistake: request({}, async (_input, { live }) =>
    (await import('./settings-text.js')).mistakeInFile(live),
  ),

  saveSettingsText: request({ base: text, text }, async ({ base, text: edited }, studio) => {
    const refusal = await (await import('./settings-text.js')).saveMaskedText(studio.live, base, edited);
    if (!refusal) studio.reloadAfterWriting();
    return refusal;
  }),
};
