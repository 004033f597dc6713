import * as z from 'zod';
import { count, mode, onBench, request, text, upload } from '../state/request.js';
import type { Workbench } from '../state/workbench.js';
import { DataEditor } from './data-editor.js';
import { MOST_IMPORTED_MEGABYTES } from './import-bound.js';
import { browseData, SHOWN_SCOPES } from './stored-data.js';
import { VALUE_KINDS } from './typed-value.js';

const name = z.object({ scope: z.enum(SHOWN_SCOPES), key: text, owner: text });
const value = z.object({ kind: z.enum(VALUE_KINDS), typed: text }).nullable();

const editorOf = ({ bot }: Workbench): DataEditor => DataEditor.of(bot.surroundings.store);
const safekeeping = (): Promise<typeof import('./safekeeping.js')> => import('./safekeeping.js');

export const DATA_REQUESTS = {
  browseData: onBench({ mode, search: text, page: count }, ({ search, page }, { bot }) => {
    return browseData(bot.surroundings.store, search.trim(), page);
  }),
  readDatum: onBench({ mode, name }, ({ name }, bench) => editorOf(bench).read(name)),
  changeDatum: onBench({ mode, name, stamp: text, value, isConfirmed: z.boolean() }, (change, bench) => {
    return editorOf(bench).change(change);
  }),
  undoDatum: onBench({ mode, changeId: text }, ({ changeId }, bench) => editorOf(bench).undo(changeId)),

  listBackups: request({}, async (_input, studio) => (await safekeeping()).listBackups(studio)),
  backUp: request({}, async (_input, studio) => (await safekeeping()).backUp(studio)),
  restoreData: request({ name: text }, async ({ name }, studio) => (await safekeeping()).restore(studio, name)),
  exportData: request({}, async (_input, studio) => (await safekeeping()).exportData(studio)),
  previewImport: upload({ name: text }, MOST_IMPORTED_MEGABYTES, async ({ name }, studio, content) => {
    return (await safekeeping()).previewImport(studio, { name, content });
  }),
  importData: upload(
    { name: text, onConflict: z.enum(['replace', 'keep']) },
    MOST_IMPORTED_MEGABYTES,
    async ({ name, onConflict }, studio, content) => {
      return (await safekeeping()).importData(studio, { name, content }, onConflict);
    },
  ),
};
