import type { VNode } from 'preact';
import type { BindingEntry } from '../../../src/host/tools/studio/settings/binding-entries.js';
import { onSubmit } from '../parts/controls.js';
import { groupOf } from '../scripts/script-words.js';
import { ask } from '../state/api.js';
import { scripts } from '../state/documents.js';
import { Item } from './inputs.js';
import { type OnSaved, RowFooter, useSaving } from './saving.js';

const wordsOf = ({ script, kind, words }: BindingEntry): string =>
  `${kind === 'button' ? `Button "${words}"` : words} → ${script}`;

export function BindingRow({ bindings, onSaved }: { bindings: readonly BindingEntry[]; onSaved: OnSaved }): VNode {
  const [outcome, follow] = useSaving(onSaved);
  const loaded = scripts.value.filter(({ state, file }) => state !== 'idle' && groupOf(file) !== 'Icons');
  const files = [...new Set(loaded.map(({ file }) => file))];

  async function add({ script, kind, words }: Record<string, string>, form: HTMLFormElement): Promise<void> {
    const binding = { script, kind: kind as BindingEntry['kind'], words: words.trim() };
    if (await follow(ask('addBinding', binding))) form.reset();
  }

  function remove(binding: BindingEntry): void {
    if (confirm(`Remove ${wordsOf(binding)}, with its values?`)) void follow(ask('removeBinding', binding), 'Removed');
  }

  return (
    <li class="setting whole">
      <p class="faint">
        A script can answer further commands and buttons. Each has values of its own, above under Scripts.
      </p>
      <ul class="items">
        {bindings.map((binding, index) => (
          <Item key={index} words={wordsOf(binding)} onRemove={() => remove(binding)} />
        ))}
      </ul>
      <form class="row" aria-label="A further command or button" onSubmit={onSubmit(add)}>
        <label class="field">
          Script
          <select name="script" required>
            <option value="">Choose one</option>
            {files.map((file) => (
              <option key={file}>{file}</option>
            ))}
          </select>
        </label>
        <label class="field">
          Answers
          <select name="kind">
            <option value="command">A command</option>
            <option value="button">A button</option>
          </select>
        </label>
        <label class="field">
          Called
          <input name="words" required placeholder="Like !pat" />
        </label>
        <button>Add</button>
      </form>
      <RowFooter outcome={outcome} />
    </li>
  );
}
