import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { TextRefusal } from '../../../src/host/tools/studio/settings/settings-text.js';
import { SettingsText } from '../lifecycle/settings-text.js';
import { Empty } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { useAnswer } from '../parts/use-answer.js';
import { ask } from '../state/api.js';
import { attempt } from '../state/view.js';

/** It outlasts a look at another page. */
const draft = signal<{ readonly base: string; readonly text: string } | undefined>(undefined);

const isUnsaved = (): boolean => draft.value?.text !== draft.value?.base;

addEventListener('beforeunload', (event) => isUnsaved() && event.preventDefault());

async function read(): Promise<void> {
  const base = await ask('readSettingsText', {});
  draft.value = { base, text: base };
}

export function FileEditor(): VNode {
  const [outcome, setOutcome] = useState<Partial<TextRefusal> & { isSaved?: boolean }>({});
  const { answer: mistake } = useAnswer('readSettingsMistake', {}, outcome.isSaved);
  useEffect(() => void (isUnsaved() || attempt(read())), []);
  if (!draft.value) return <Empty>Reading tas.toml…</Empty>;
  const { base, text } = draft.value;
  // Typing moves the lines.
  const wrongLines = outcome.wrongLines ?? (isUnsaved() ? undefined : mistake?.wrongLines) ?? [];

  async function save(): Promise<void> {
    // A new port takes the page away before the answer comes, and nothing is lost by that.
    draft.value = { base: text, text };
    const refusal = await ask('saveSettingsText', { base, text }).catch((thrown: Error) => {
      return { reason: thrown.message, wrongLines: [] };
    });
    setOutcome(refusal ?? { isSaved: true });
    if (refusal) draft.value = { base, text: draft.value.text };
    else if (!isUnsaved()) await read().catch(() => {});
  }

  function discard(): void {
    if (!confirm('Give up your changes, and read the file again?')) return;
    setOutcome({});
    void attempt(read());
  }

  function saveByKey(event: KeyboardEvent): void {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (isUnsaved()) void save();
  }

  function edit(edited: string): void {
    draft.value = { base, text: edited };
    setOutcome({ reason: outcome.reason });
  }

  return (
    <div class="sheet settings-file" onKeyDown={saveByKey}>
      <p class="faint">
        All of <code>tas.toml</code>, which is checked before it is saved. What shows as (hidden) stays as it is, unless
        you type over it.
      </p>
      {mistake && (
        <p class="failure" role="alert">
          <Prose text={mistake.reason} />
        </p>
      )}
      <SettingsText text={text} wrongLines={wrongLines} onInput={edit} />
      <footer>
        <p role="status" class={outcome.reason ? 'failure' : 'success'}>
          {outcome.reason ? (
            <Prose text={`Not saved. ${outcome.reason}`} />
          ) : (
            outcome.isSaved && 'Saved, and in effect.'
          )}
        </p>
        <button disabled={!isUnsaved()} onClick={discard}>
          Read it again
        </button>
        <button class="primary" disabled={!isUnsaved()} onClick={save}>
          Save
        </button>
      </footer>
    </div>
  );
}
