import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Dot, Empty } from '../parts/controls.js';
import { current, entryOf, openScript, scripts, unsaved } from '../state/documents.js';
import { RecentlyDeleted } from '../trash/recently-deleted.js';
import { NewScript } from './new-script.js';
import { ScriptView } from './script-view.js';
import { groupOf, GROUPS, shortNameOf, stateOf } from './script-words.js';
import { TestResults } from './test-results.js';
import { runTests } from './test-run.js';

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** The list is one stop for Tab, and the arrow keys move in it. */
function moveFocus(event: KeyboardEvent): void {
  if (!STEPS[event.key]) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  const next = buttons[buttons.indexOf(event.target as HTMLButtonElement) + STEPS[event.key]];
  next?.focus();
  next?.click();
}

function Item({ file }: { file: string }): VNode {
  const isCurrent = current.value?.name === file;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => void (isCurrent && button.current?.scrollIntoView({ block: 'nearest' })), [isCurrent]);
  return (
    <button
      ref={button}
      aria-current={isCurrent}
      tabIndex={isCurrent || !current.value ? 0 : -1}
      title={file}
      onClick={() => openScript(file)}
    >
      <span class="name">{shortNameOf(file)}</span>
      {unsaved.value.some(({ name }) => name === file) && <small>unsaved</small>}
      <Dot {...stateOf(entryOf(file))} />
    </button>
  );
}

function ScriptList(): VNode {
  const opened = [...unsaved.value, ...(current.value ? [current.value] : [])].map(({ name }) => name);
  const files = [...new Set([...scripts.value.map(({ file }) => file), ...opened])].sort();
  const groups = GROUPS.map((title) => ({ title, members: files.filter((file) => groupOf(file) === title) }));
  return (
    <nav aria-label="Scripts" onKeyDown={moveFocus}>
      {groups
        .filter(({ members }) => members.length > 0)
        .map(({ title, members }) => (
          <section key={title}>
            <h3>{title}</h3>
            {members.map((file) => (
              <Item key={file} file={file} />
            ))}
          </section>
        ))}
    </nav>
  );
}

export function ScriptsPage(): VNode {
  const [isCreating, setCreating] = useState(false);
  return (
    <div class="scripts-page">
      <div class="script-list">
        <button class="new" onClick={() => setCreating(true)}>
          <span aria-hidden="true">+ </span>New script
        </button>
        <ScriptList />
        <footer>
          <button onClick={() => void runTests()}>Run all tests</button>
          <RecentlyDeleted />
        </footer>
      </div>
      <div class="script-side">
        {current.value ? (
          <ScriptView key={current.value.name} script={current.value} />
        ) : (
          <Empty>There are no scripts yet. Make your first with New script.</Empty>
        )}
        <TestResults />
      </div>
      {isCreating && <NewScript onClose={() => setCreating(false)} />}
    </div>
  );
}
