import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { NamedBackup } from '../../../src/host/tools/studio/data/safekeeping.js';
import { Dialog, Empty } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { useAnswer } from '../parts/use-answer.js';
import { ManualLink } from '../reference/place.js';
import { ask } from '../state/api.js';
import { perform, task, type Task } from './task.js';
import { type CheckedFile, checkFile, exportData, ImportDialog, RESTART_WORDS } from './transfer.js';

const TONES = { busy: 'warning', done: 'good', failed: 'error' };

/** The backup that the dialog asks about. An Undo asks too, since it stops the bot again. */
const chosen = signal<NamedBackup | undefined>(undefined);

const dateOf = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

const sizeOf = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes / 2 ** 10)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;

function backUp(): Promise<void> {
  return perform('Making a backup…', async () => {
    await ask('backUp', {});
    return { words: 'The backup is made and checked.' };
  });
}

function restore({ name, madeAt }: NamedBackup): Promise<void> {
  return perform('Checking and restoring the backup…', async () => {
    const { wayBack, setAsideIn } = await ask('restoreData', { name });
    const replaced = wayBack
      ? `What it replaced is in the backup of ${dateOf(wayBack.madeAt)}.`
      : `The data that it replaced was damaged${setAsideIn ? `, and is in \`${setAsideIn}\` in your data folder` : ''}.`;
    return {
      words: `Restored the backup of ${dateOf(madeAt)}. ${replaced}`,
      undo: wayBack && (() => (chosen.value = wayBack)),
    };
  });
}

function RestoreDialog({ backup, onClose }: { backup: NamedBackup; onClose(): void }): VNode {
  function start(): void {
    onClose();
    void restore(backup);
  }
  return (
    <Dialog title={`Go back to ${dateOf(backup.madeAt)}?`} onClose={onClose}>
      <ul>
        <li>
          Stored values, viewers, waiting alerts and which scripts are on stream become what they were then. Your
          scripts' code and your settings stay.
        </li>
        <li>
          Nothing is deleted. Today's data moves to a <code>set-aside</code> folder, and gets a backup at the top of
          this list. Restore that one to go back.
        </li>
      </ul>
      <p class="caution">{RESTART_WORDS}</p>
      <footer>
        <button autofocus onClick={onClose}>
          Cancel
        </button>
        <button class="danger" onClick={start}>
          Restore
        </button>
      </footer>
    </Dialog>
  );
}

function Progress({ state, words, undo }: Task): VNode {
  return (
    <p class={`banner progress ${TONES[state]}`} role={state === 'failed' ? 'alert' : 'status'}>
      <span>
        <Prose text={words} />
      </span>
      {undo && <button onClick={undo}>Undo…</button>}
      {state !== 'busy' && <button onClick={() => (task.value = undefined)}>OK</button>}
    </p>
  );
}

export function Backups(): VNode {
  const { answer: backups, failure } = useAnswer('listBackups', {}, task.value);
  const [checked, setChecked] = useState<CheckedFile>();
  const picker = useRef<HTMLInputElement>(null);
  const isBusy = task.value?.state === 'busy';

  function takeFile(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Or the same file could not be chosen again.
    input.value = '';
    if (file) void checkFile(file, setChecked);
  }

  return (
    <>
      {task.value && <Progress {...task.value} />}
      <div class="sheet backups">
        <ul class="card rows">
          <li>
            <span class="grow">
              An export is one file with all your viewers and values, for safekeeping or another computer.
            </span>
            <button disabled={isBusy} onClick={exportData}>
              Export
            </button>
            <button disabled={isBusy} onClick={() => picker.current?.click()}>
              Import…
            </button>
            <input ref={picker} type="file" accept=".json" hidden onChange={(event) => takeFile(event.currentTarget)} />
          </li>
          <li>
            <span class="grow">
              The bot makes a backup every hour. It keeps the newest four, and one for each of seven days.{' '}
              <ManualLink to="data.md#backups">More</ManualLink>
            </span>
            <button class="primary" disabled={isBusy} onClick={backUp}>
              Back up now
            </button>
          </li>
        </ul>
        {backups && backups.length > 0 && (
          <ul class="card rows" aria-label="Backups">
            {backups.map((backup) => (
              <li key={backup.name}>
                <span class="grow">{dateOf(backup.madeAt)}</span>
                <span class="faint">{sizeOf(backup.bytes)}</span>
                <button
                  disabled={isBusy}
                  aria-label={`Restore the backup of ${dateOf(backup.madeAt)}`}
                  onClick={() => (chosen.value = backup)}
                >
                  Restore…
                </button>
              </li>
            ))}
          </ul>
        )}
        {!isBusy && (failure || backups?.length === 0) && <Empty>{failure ?? 'There is no backup yet.'}</Empty>}
      </div>
      {chosen.value && <RestoreDialog backup={chosen.value} onClose={() => (chosen.value = undefined)} />}
      {checked && <ImportDialog {...checked} onClose={() => setChecked(undefined)} />}
    </>
  );
}
