// Export and import.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../src/host/base/counted.js';
import type { ImportOutcome, ImportPreview } from '../../../src/host/core/store/transfer/merge-export.js';
import { MOST_IMPORTED_MEGABYTES } from '../../../src/host/tools/studio/data/import-bound.js';
import { Dialog, onSubmit } from '../parts/controls.js';
import { fetchFile, sendFile } from '../state/api.js';
import { saveFile } from '../state/save-file.js';
import { perform } from './task.js';

export const RESTART_WORDS =
  'The bot stops for this and starts again by itself, usually within seconds. Meanwhile it misses chat and events.';

export interface CheckedFile {
  readonly file: File;
  readonly preview: ImportPreview;
}

export function exportData(): Promise<void> {
  return perform('Writing the export…', async () => {
    // Sweden writes dates with the year first, so the files sort by day.
    const name = `tascript-data-${new Date().toLocaleDateString('sv')}.json`;
    saveFile(name, await fetchFile('exportData', {}));
    return { words: `Your browser is saving ${name}. Keep it somewhere other than this computer.` };
  });
}

export function checkFile(file: File, onChecked: (checked: CheckedFile) => void): Promise<void> {
  return perform(`Checking ${file.name}…`, async () => {
    if (file.size > MOST_IMPORTED_MEGABYTES * 2 ** 20) {
      throw new Error(`${file.name} is larger than ${MOST_IMPORTED_MEGABYTES} MB, so nothing is imported.`);
    }
    const preview = await sendFile('previewImport', { name: file.name }, file);
    const { newUsers, added, conflicts } = preview;
    if (newUsers + added + conflicts === 0) return { words: `All that ${file.name} holds is stored already.` };
    onChecked({ file, preview });
    return undefined;
  });
}

function describeNew(newUsers: number, added: number): string {
  const parts = [newUsers > 0 && counted(newUsers, 'viewer'), added > 0 && counted(added, 'value')];
  return parts.filter(Boolean).join(' and ') || 'nothing new';
}

function describeImport({ newUsers, added, replaced }: ImportOutcome): string {
  const addition = `Added ${describeNew(newUsers, added)}.`;
  if (replaced === 0) return addition;
  return `${addition} Replaced ${counted(replaced, 'value')}; the newest backup has the data as it was.`;
}

export function ImportDialog({ file, preview, onClose }: CheckedFile & { onClose(): void }): VNode {
  const { newUsers, added, conflicts, someConflicts, warning } = preview;
  const [mayReplace, setMayReplace] = useState(false);

  function start(): void {
    onClose();
    void perform(`Importing ${file.name}…`, async () => {
      const onConflict = mayReplace ? 'replace' : 'keep';
      return { words: describeImport(await sendFile('importData', { name: file.name, onConflict }, file)) };
    });
  }

  return (
    <Dialog title={`Import ${file.name}?`} onClose={onClose}>
      <form class="import-form" onSubmit={onSubmit(start)}>
        <p>It adds {describeNew(newUsers, added)}, and removes nothing.</p>
        {conflicts > 0 && (
          <>
            <p>It differs from your data in {counted(conflicts, 'value')}:</p>
            <ul class="faint">
              {someConflicts.map((words) => (
                <li key={words}>{words}</li>
              ))}
            </ul>
            <label class="check">
              <input type="checkbox" checked={mayReplace} onChange={() => setMayReplace(!mayReplace)} />
              Replace mine with the file's, after making a backup. Otherwise mine stay.
            </label>
          </>
        )}
        {warning && <p class="caution">{warning}</p>}
        <p class="caution">{RESTART_WORDS}</p>
        <footer>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button class="primary" disabled={newUsers + added === 0 && !mayReplace}>
            Import
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
