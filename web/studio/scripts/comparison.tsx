import { MergeView } from '@codemirror/merge';
import { EditorState, type EditorStateConfig } from '@codemirror/state';
import { lineNumbers } from '@codemirror/view';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { FileVersion } from '../../../src/host/tools/studio/state/script-files.js';
import { codeLooks } from '../editor/language.js';
import { Dialog } from '../parts/controls.js';
import type { ScriptDocument } from '../state/document.js';
import { attempt } from '../state/view.js';

interface Props {
  readonly script: ScriptDocument;
  readonly rival: FileVersion;
  onClose(): void;
}

function side(label: string, doc: string): EditorStateConfig {
  return { doc, extensions: [codeLooks(label), lineNumbers(), EditorState.readOnly.of(true)] };
}

/** Both versions side by side, for the streamer to choose. */
export function Comparison({ script, rival, onClose }: Props): VNode {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [a, b] = [side('On the disk', rival.text), side('Yours', script.text.peek())];
    const view = new MergeView({ a, b, parent: parent.current ?? undefined, collapseUnchanged: {} });
    return () => view.destroy();
  }, [rival]);

  const takeTheirs = (): void => {
    script.revert();
    onClose();
  };
  const keepMine = (): void => {
    void attempt(script.save(rival));
    onClose();
  };
  return (
    <Dialog title="Which version should stay?" isWide onClose={onClose}>
      <p class="faint">{script.name} is no longer the file that you started from. Nothing has been overwritten.</p>
      <div class="sides">
        <h3>On the disk{rival.version === null && ': deleted'}</h3>
        <h3>Yours</h3>
      </div>
      <div class="comparison" ref={parent} />
      <footer>
        <button onClick={onClose} autofocus>
          Decide later
        </button>
        <button onClick={takeTheirs}>Take the one on the disk</button>
        <button class="primary" onClick={keepMine}>
          Save mine over it
        </button>
      </footer>
    </Dialog>
  );
}
