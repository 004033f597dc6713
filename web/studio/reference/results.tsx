import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Empty } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import type { Entry } from './library.js';

/** The line shows less; this keeps whole sections out of the list. */
const LONGEST_TEXT = 200;

export const RESULTS_ID = 'reference-results';
export const resultId = (index: number): string => `${RESULTS_ID}-${index}`;

interface ResultsProps {
  readonly entries: readonly Entry[];
  readonly active: number;
  onChoose(entry: Entry): void;
}

export function Results({ entries, active, onChoose }: ResultsProps): VNode {
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => void list.current?.children[active]?.scrollIntoView({ block: 'nearest' }), [entries, active]);
  if (entries.length === 0) return <Empty>Nothing matches.</Empty>;
  return (
    <ul ref={list} id={RESULTS_ID} class="found" role="listbox" aria-label="Results">
      {entries.map((entry, index) => (
        <li id={resultId(index)} role="option" aria-selected={index === active} onClick={() => onChoose(entry)}>
          <strong class={entry.kind}>{entry.signature ?? entry.name}</strong>
          <small>{entry.owner ?? entry.page.title}</small>
          <p>
            <Prose text={entry.text.slice(0, LONGEST_TEXT)} />
          </p>
        </li>
      ))}
    </ul>
  );
}
