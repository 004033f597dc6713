import * as z from 'zod';
import { UserError } from '../../../base/user-error.js';
import { withoutExtension } from '../../../core/folder/scan-folder.js';
import { request, text } from '../state/request.js';
import type { Studio } from '../state/studio.js';
import { TEMPLATES } from './templates.js';

const NEW_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_ -]{0,59}$/u;

function createScript(input: { template: string; name: string; isEnabled: boolean }, studio: Studio): string {
  const template = TEMPLATES.find(({ title }) => title === input.template);
  if (!template) throw new UserError(`There is no template "${input.template}".`);
  const stem = withoutExtension(input.name.trim()).replace(/^!/, '');
  if (!NEW_NAME.test(stem)) throw new UserError('Give it a short name of letters and digits, like hello.');
  if (template.names && !template.names.includes(stem)) {
    throw new UserError(`Its name must be one of ${template.names.join(', ')}.`);
  }
  const name = studio.files.create(template.folder, stem, template.textFor(stem));
  studio.reloadAfterWriting(name);
  studio.live.bot.setEnabled(name, input.isEnabled);
  return name;
}

export const SCRIPT_REQUESTS = {
  read: request({ name: text }, ({ name }, { files }) => files.read(name)),
  save: request({ name: text, text, version: text.nullable() }, ({ name, text, version }, studio) => {
    const outcome = studio.files.save(name, text, version);
    if (outcome.isSaved) studio.reloadAfterWriting(name);
    return outcome;
  }),
  create: request({ template: text, name: text, isEnabled: z.boolean() }, createScript),
  setEnabled: request({ name: text, isEnabled: z.boolean() }, ({ name, isEnabled }, studio) => {
    studio.live.bot.setEnabled(name, isEnabled);
    studio.announceChange();
  }),
  setParameter: request(
    { script: text, parameter: text, value: z.union([text, z.number(), z.boolean()]) },
    ({ script, parameter, value }, studio) => {
      studio.live.bot.setParameter(script, parameter, value);
      studio.reloadAfterWriting();
    },
  ),
};
