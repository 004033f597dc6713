import * as z from 'zod';
import { UserError } from '../../../base/user-error.js';
import { request, text } from '../state/request.js';
import type { Studio } from '../state/studio.js';
import { deleteScript, deletionWarnings } from './delete-script.js';
import { planRename, stemFrom } from './plan-rename.js';
import { renameScript } from './rename-script.js';
import { TEMPLATES } from './templates.js';

function createScript(input: { template: string; name: string; isEnabled: boolean }, studio: Studio): string {
  const template = TEMPLATES.find(({ title }) => title === input.template);
  if (!template) throw new UserError(`There is no template "${input.template}".`);
  const stem = stemFrom(input.name);
  if (template.names && !template.names.includes(stem)) {
    throw new UserError(`Its name must be one of ${template.names.join(', ')}.`);
  }
  const name = studio.files.create(template.folder, stem, template.textFor(stem));
  studio.reloadAfterWriting(name);
  if (!template.isNeverOnStream) studio.live.bot.setEnabled(name, input.isEnabled);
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
  /** `typed` is a name without folder or extension. It changes nothing. */
  planRename: request({ name: text, typed: text }, ({ name, typed }, studio) => planRename(name, typed, studio)),
  renameScript: request({ name: text, newName: text }, ({ name, newName }, studio) =>
    studio.trash.inTurn(() => renameScript(name, newName, studio)),
  ),
  deletionWarnings: request({ name: text }, ({ name }, studio) => deletionWarnings(name, studio)),
  deleteScript: request({ name: text, unsavedText: text.optional() }, ({ name, unsavedText }, studio) =>
    studio.trash.inTurn(() => deleteScript(name, unsavedText, studio)),
  ),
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
