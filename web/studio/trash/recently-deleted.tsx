import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TRASH_BOUNDS } from '../../../src/host/tools/studio/state/messages.js';
import type { DeletedFile } from '../../../src/host/tools/studio/trash/trash-requests.js';
import { Dialog, Empty } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { useAnswer } from '../parts/use-answer.js';
import { messageOf } from '../state/view.js';
import { bringBack, fileChanges } from './bring-back.js';
import { withdrawOffer } from './undo.js';

function describe({ deletedAt, wasReplaced, wasOnStream }: DeletedFile): string {
  const time = new Date(deletedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  return `${wasReplaced ? 'Replaced' : 'Deleted'} ${time}${wasOnStream ? ' · comes back on stream' : ''}`;
}

function Item({ file, onBack }: { file: DeletedFile; onBack(): void }): VNode {
  const [rivals, setRivals] = useState<readonly string[]>();
  const [failure, setFailure] = useState('');
  async function restore(): Promise<void> {
    try {
      withdrawOffer();
      const takenBy = await bringBack(file.id, rivals);
      if (takenBy.length > 0) setRivals(takenBy);
      else onBack();
    } catch (thrown) {
      setFailure(messageOf(thrown));
    }
  }
  return (
    <li>
      <div class="grow">
        <p>{file.name}</p>
        <small>{describe(file)}</small>
        <p class={failure ? 'failure' : 'caution'} role="alert">
          <Prose text={failure} />
          {!failure && rivals && `${rivals.join(', ')} has its name now. A swap puts that file here instead.`}
        </p>
      </div>
      <button aria-label={`${rivals ? 'Swap' : 'Bring back'} ${file.name}`} onClick={() => void restore()}>
        {rivals ? 'Swap' : 'Bring back'}
      </button>
    </li>
  );
}

function DeletedFiles({ onClose }: { onClose(): void }): VNode {
  const { answer, failure } = useAnswer('listDeleted', { turn: fileChanges.value });
  const { days, files, megabytes } = TRASH_BOUNDS;
  return (
    <Dialog title="Recently deleted" onClose={onClose}>
      <p class="faint">
        Files stay here for {days} days: the last {files} scripts, and the last {files} sounds and images, up to{' '}
        {megabytes} MB.
      </p>
      {answer?.length ? (
        <ul class="rows deleted">
          {answer.map((file) => (
            <Item key={file.id} file={file} onBack={() => file.isScript && onClose()} />
          ))}
        </ul>
      ) : (
        <Empty>{failure ?? (answer ? 'Nothing is here.' : 'Looking…')}</Empty>
      )}
      <footer>
        <button onClick={onClose}>Close</button>
      </footer>
    </Dialog>
  );
}

/** A button, and the list that it opens. */
export function RecentlyDeleted(): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button class="quiet" onClick={() => setOpen(true)}>
        Recently deleted
      </button>
      {isOpen && <DeletedFiles onClose={() => setOpen(false)} />}
    </>
  );
}
