import type { ComponentChildren, VNode } from 'preact';
import { type Mode, MODES } from '../../../src/host/tools/studio/state/messages.js';
import { Choice } from '../parts/controls.js';

interface PageProps {
  readonly title: string;
  readonly summary: string;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Page({ title, summary, tools, children }: PageProps): VNode {
  return (
    <article class="page">
      <header>
        <div class="title">
          <h2>{title}</h2>
          <p>{summary}</p>
        </div>
        {tools}
      </header>
      {children}
    </article>
  );
}

/** Which bot to look at. Looking changes nothing, so this is apart from the mode of the tests. */
export function Source({ value, onChoose }: { value: Mode; onChoose(source: Mode): void }): VNode {
  const words = { live: 'Your stream', practice: 'Practice' };
  return (
    <Choice
      label="Look at"
      look="segments"
      options={MODES.toReversed()}
      words={words}
      value={value}
      onChoose={onChoose}
    />
  );
}

export function Search({ label, onSearch }: { label: string; onSearch(text: string): void }): VNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      onInput={(event) => onSearch(event.currentTarget.value)}
    />
  );
}
