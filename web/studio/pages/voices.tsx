import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog, onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { attempt } from '../state/view.js';

/** Looks for the voices of this computer, and lists them. */
export function VoicesButton(): VNode {
  const [names, setNames] = useState<readonly string[]>();
  const close = (): void => setNames(undefined);
  return (
    <>
      <button onClick={() => void attempt(ask('listVoices', {}).then(setNames))}>Voices</button>
      {names && (
        <Dialog title="Voices" onClose={close}>
          <form onSubmit={onSubmit(close)}>
            <p>
              {names.length > 0 ? 'One word of a name is enough to choose it.' : 'There are none. Speech says why.'}
            </p>
            <p class="faint voices">{names.join(', ')}</p>
            <footer>
              <button>Close</button>
            </footer>
          </form>
        </Dialog>
      )}
    </>
  );
}
