import { defaultKeymap, history, historyKeymap, insertNewlineAndIndent } from '@codemirror/commands';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Evaluation } from '../../../src/host/tools/studio/state/studio-console.js';
import { assistance } from '../editor/assistance.js';
import { codeLooks } from '../editor/language.js';
import { Empty } from '../parts/controls.js';
import { Line, Scroller } from '../parts/lines.js';
import { ask } from '../state/api.js';
import { drafts } from '../state/documents.js';
import { attempt, mode } from '../state/view.js';
import { Page } from './page.js';

const MOST_TURNS = 100;

interface Turn extends Evaluation {
  readonly entry: string;
}

const transcripts = { practice: signal<readonly Turn[]>([]), live: signal<readonly Turn[]>([]) };
/** Whether an entry has no answer yet. */
const running = { practice: signal(false), live: signal(false) };

/** The prompt: Enter runs an entry that is whole, and the arrow keys bring back earlier ones. */
class Prompt {
  /** How many entries back the prompt is. */
  #back = 0;

  readonly keys = keymap.of([
    { key: 'Enter', run: (view) => this.#submit(view), shift: insertNewlineAndIndent },
    { key: 'ArrowUp', run: (view) => this.#recall(view, 1) },
    { key: 'ArrowDown', run: (view) => this.#recall(view, -1) },
  ]);

  #submit(view: EditorView): true {
    const [entry, isUnanswered] = [view.state.doc.toString(), running[mode.value]];
    if (isUnanswered.value || entry.trim() === '') return true;
    isUnanswered.value = true;
    void attempt(this.#run(view, entry)).then(() => (isUnanswered.value = false));
    return true;
  }

  async #run(view: EditorView, entry: string): Promise<void> {
    const transcript = transcripts[mode.value];
    const evaluation = await ask('evaluate', { mode: mode.value, drafts: drafts(), entry });
    if (evaluation.isIncomplete) return void insertNewlineAndIndent(view);
    transcript.value = [...transcript.value, { ...evaluation, entry }].slice(-MOST_TURNS);
    this.#back = 0;
    // What was typed meanwhile stays.
    if (view.state.doc.toString().startsWith(entry)) view.dispatch({ changes: { from: 0, to: entry.length } });
  }

  #recall(view: EditorView, step: number): boolean {
    const turns = transcripts[mode.value].value;
    const entryAt = (back: number): string | undefined => (back === 0 ? '' : turns[turns.length - back]?.entry);
    const { doc } = view.state;
    const insert = entryAt(this.#back + step);
    if (insert === undefined || doc.toString() !== entryAt(this.#back)) return false;
    this.#back += step;
    view.dispatch({ changes: { from: 0, to: doc.length, insert }, selection: { anchor: insert.length } });
    return true;
  }
}

function Input(): VNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const extensions = [
      codeLooks('Console'),
      assistance(() => ({ repl: mode.value })),
      [new Prompt().keys, history(), keymap.of([...defaultKeymap, ...historyKeymap])],
      placeholder('Type some code, and press Enter'),
    ];
    const view = new EditorView({ parent: parent.current ?? undefined, extensions });
    view.focus();
    return () => view.destroy();
  }, []);
  return <div class="prompt" ref={parent} />;
}

/** Most entries are answered at once, so its style shows it only after a moment. */
function Waiting(): VNode {
  return (
    <p class="row waiting">
      <span class="faint">The entry has not ended yet.</span>
      <button class="quiet" onClick={() => attempt(ask('stopEntry', { mode: mode.value }))}>
        Stop
      </button>
    </p>
  );
}

export function ConsolePage(): VNode {
  const turns = transcripts[mode.value].value;
  const isLive = mode.value === 'live';
  return (
    <Page
      title="Console"
      summary="Run a line of code, and see what it gives."
      tools={<span class="mode-tag">{isLive ? 'Live: this is real' : 'Practice'}</span>}
    >
      <Scroller label="Console output" class="transcript" turn={turns.at(-1)}>
        {turns.length === 0 && (
          <Empty>
            Try <code>new Random().Next(1, 7)</code> or <code>effects.ShowText("Hello!")</code>. For more, type{' '}
            <code>:help</code>.
          </Empty>
        )}
        {turns.map(({ entry, printed, lines }) => (
          <section>
            <pre class="entry">{entry}</pre>
            {lines.map((line) => (
              <Line line={line} />
            ))}
            {printed && <pre>{printed}</pre>}
          </section>
        ))}
      </Scroller>
      {running[mode.value].value && <Waiting />}
      <Input />
    </Page>
  );
}
