import type { VNode } from 'preact';
import { Dialog } from '../parts/controls.js';
import { type Clash, clashes, replaceFiles } from './uploads.js';

const hasOtherEnding = ({ file, takenBy }: Clash): boolean =>
  takenBy.some((name) => name.toLowerCase() !== file.name.toLowerCase());

export function ReplaceDialog(): VNode {
  const waiting = clashes.value;
  const close = (): void => void (clashes.value = []);
  const replace = (): void => {
    close();
    void replaceFiles(waiting);
  };
  return (
    <Dialog title={waiting.length === 1 ? 'Replace this file?' : `Replace ${waiting.length} files?`} onClose={close}>
      <ul class="clashes">
        {waiting.map(({ file, takenBy }) => (
          <li>
            The new <strong>{file.name}</strong> takes the place of <strong>{takenBy.join(', ')}</strong>.
          </li>
        ))}
      </ul>
      {waiting.some(hasOtherEnding) && (
        <p class="faint">
          Scripts find a file without its ending, so to them these have one name. A script that does write the old
          ending must be changed.
        </p>
      )}
      <p class="faint">What is replaced goes to Recently deleted. To keep both, rename yours and add it again.</p>
      <footer>
        <button onClick={close}>Cancel</button>
        <button class="primary" onClick={replace}>
          Replace
        </button>
      </footer>
    </Dialog>
  );
}
