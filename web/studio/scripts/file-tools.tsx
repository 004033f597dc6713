import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ScriptEntry } from '../../../src/host/tools/studio/state/messages.js';
import { Dialog, onSubmit } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { useAnswer } from '../parts/use-answer.js';
import { ask } from '../state/api.js';
import { closeScript, openScript, unsavedTextOf } from '../state/documents.js';
import { attempt, messageOf } from '../state/view.js';
import { undoDeletion } from '../trash/bring-back.js';
import { offerUndo } from '../trash/undo.js';
import { groupOf, stemOf } from './script-words.js';

async function rename(name: string, newName: string): Promise<void> {
  await ask('renameScript', { name, newName });
  const text = unsavedTextOf(name);
  const renamed = openScript(newName);
  await renamed.resume(text);
  closeScript(name);
}

async function remove(name: string): Promise<void> {
  const id = await ask('deleteScript', { name, unsavedText: unsavedTextOf(name) });
  closeScript(name);
  offerUndo(`Deleted ${name}.`, () => undoDeletion(id));
}

function Notes({ notes }: { notes: readonly string[] }): VNode {
  return (
    <ul class="notes">
      {notes.map((note) => (
        <li key={note}>
          <Prose text={note} />
        </li>
      ))}
    </ul>
  );
}

function RenameForm({ name, onClose }: { name: string; onClose(): void }): VNode {
  const [typed, setTyped] = useState(stemOf(name));
  const [failure, setFailure] = useState<string>();
  const plan = useAnswer('planRename', { name, typed });
  const objection = failure ?? (typed === stemOf(name) ? undefined : plan.failure);

  async function submit(): Promise<void> {
    try {
      const { newName } = await ask('planRename', { name, typed });
      await rename(name, newName);
      offerUndo(`Renamed ${name} to ${newName}.`, () => rename(newName, name));
    } catch (thrown) {
      setFailure(messageOf(thrown));
    }
  }

  return (
    <form onSubmit={onSubmit(submit)} onInput={() => setFailure(undefined)}>
      <label class="field">
        New name
        <input
          value={typed}
          required
          autofocus
          autocomplete="off"
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <div class="consequences" aria-live="polite">
        {objection ? (
          <p class="failure">
            <Prose text={objection} />
          </p>
        ) : (
          <Notes notes={plan.answer?.notes ?? []} />
        )}
      </div>
      <footer>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        <button class="primary">Rename</button>
      </footer>
    </form>
  );
}

function FixedName({ name, onClose }: { name: string; onClose(): void }): VNode {
  return (
    <>
      <p>
        An alert's name says which event it answers, so <code>{stemOf(name)}</code> keeps its name. To be without this
        alert, switch it off stream or delete it.
      </p>
      <footer>
        <button onClick={onClose}>OK</button>
      </footer>
    </>
  );
}

function DeleteDialog(props: { name: string; warnings: readonly string[]; onClose(): void }): VNode {
  const { name, warnings, onClose } = props;
  const confirm = (): void => {
    onClose();
    void attempt(remove(name));
  };
  return (
    <Dialog title={`Delete ${name}?`} onClose={onClose}>
      <Notes notes={warnings} />
      <p class="faint">You can bring it back from Recently deleted.</p>
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button class="danger" onClick={confirm}>
          Delete anyway
        </button>
      </footer>
    </Dialog>
  );
}

/** Deleting can be undone, so it asks first only if something else would break. */
export function FileTools({ entry: { file: name, state } }: { entry: ScriptEntry }): VNode {
  const [isRenaming, setRenaming] = useState(false);
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const Renaming = groupOf(name) === 'Alerts' && state !== 'idle' ? FixedName : RenameForm;
  const close = (): void => setRenaming(false);
  async function askToDelete(): Promise<void> {
    const found = await ask('deletionWarnings', { name });
    if (found.length > 0) setWarnings(found);
    else await remove(name);
  }
  return (
    <div class="file-tools">
      <button class="quiet" onClick={() => setRenaming(true)}>
        Rename
      </button>
      <button class="quiet" onClick={() => void attempt(askToDelete())}>
        Delete
      </button>
      {isRenaming && (
        <Dialog title={`Rename ${name}`} onClose={close}>
          <Renaming name={name} onClose={close} />
        </Dialog>
      )}
      {warnings.length > 0 && <DeleteDialog name={name} warnings={warnings} onClose={() => setWarnings([])} />}
    </div>
  );
}
