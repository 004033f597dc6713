import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { findings, ScriptEditor } from '../editor/script-editor.js';
import { Choice, Dot, Empty } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import type { ScriptDocument } from '../state/document.js';
import { entryOf, wantedLine } from '../state/documents.js';
import { attempt, scriptTab } from '../state/view.js';
import { Comparison } from './comparison.js';
import { FileTools } from './file-tools.js';
import { groupOf, shortNameOf, stateOf } from './script-words.js';
import { OnOff, Settings } from './settings.js';
import { runTests } from './test-run.js';

function Findings({ script }: { script: ScriptDocument }): VNode {
  const list = findings.value?.of === script ? findings.value.list : undefined;
  return (
    <section class="findings" aria-label="Problems">
      {!list?.length && (
        <p>
          <span>{list && 'No problems'}</span>
          <span>Ctrl+S saves · Ctrl+Space suggests · Esc, then Tab, leaves the code</span>
        </p>
      )}
      {list?.map(({ severity, line, message, fix }) => (
        <div class="finding">
          <button class={severity} onClick={() => (wantedLine.value = line)}>
            <strong>Line {line}</strong>{' '}
            <span>
              <Prose text={message} />
            </span>
          </button>
          {fix && (
            <button class="fix" onClick={fix.apply}>
              <Prose text={fix.title} />
            </button>
          )}
        </div>
      ))}
    </section>
  );
}

function Code({ script }: { script: ScriptDocument }): VNode {
  if (!script.isLoaded.value) return <Empty>{script.failure.value}</Empty>;
  return (
    <>
      <ScriptEditor script={script} />
      <Findings script={script} />
    </>
  );
}

function useSaveKey(save: () => void): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      // The code too, for keyboards whose S key types another alphabet.
      const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 's' : event.code === 'KeyS';
      if (!isS || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      save();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

export function ScriptView({ script }: { script: ScriptDocument }): VNode {
  const [isComparing, setComparing] = useState(false);
  const [entry, rival, isUnsaved] = [entryOf(script.name), script.rival.value, script.isUnsaved.value];
  const state = stateOf(entry);
  const canSave = isUnsaved || entry?.state === 'paused' || entry?.pausedHandlers !== undefined;
  const save = (): void => {
    if (script.isLoaded.peek()) void attempt(script.save().then(() => setComparing(script.rival.peek() !== undefined)));
  };
  useSaveKey(save);

  return (
    <article class="script-view">
      <header>
        <div class="title">
          <h2>{entry?.manifest?.name ?? shortNameOf(script.name)}</h2>
          <p>{entry?.manifest?.description ?? script.name}</p>
        </div>
        {entry && <OnOff entry={entry} />}
        {groupOf(script.name) === 'Tests' && (
          <button onClick={() => void runTests(script.name)}>Run these tests</button>
        )}
        {isUnsaved && <button onClick={() => script.revert()}>Discard</button>}
        <button class={canSave ? 'primary save' : 'save'} disabled={!canSave} onClick={save}>
          {canSave ? 'Save' : 'Saved'}
        </button>
      </header>
      <div class="tab-row">
        <Choice
          label="View"
          look="tabs"
          options={['Code', 'Settings']}
          value={scriptTab.value}
          onChoose={(tab) => (scriptTab.value = tab)}
        />
        {entry && <FileTools entry={entry} />}
        <span class="state" role="status">
          <Dot tone={state.tone} /> {state.label}
        </span>
      </div>
      {entry?.error && (
        <p class="banner error">
          <span>
            The saved script does not load: <Prose text={entry.error} />
          </span>
        </p>
      )}
      {rival && (
        <p class="banner warning" role="alert">
          This file was {rival.version === null ? 'deleted' : 'changed'} outside the studio while you were editing it.
          <button onClick={() => setComparing(true)}>Compare</button>
        </p>
      )}
      {scriptTab.value === 'Code' ? <Code script={script} /> : <Settings file={script.name} />}
      {rival && isComparing && <Comparison script={script} rival={rival} onClose={() => setComparing(false)} />}
    </article>
  );
}
