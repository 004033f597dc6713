import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { FeedLine, Place } from '../../../src/host/tools/studio/state/messages.js';
import { entryOf, openScript } from '../state/documents.js';
import { AllowHost } from './allow-host.js';
import { Prose } from './prose.js';
import { useSize } from './use-size.js';

const NEAR_END_PX = 40;

const LABELS: Readonly<Record<FeedLine['kind'], string>> = {
  test: 'Test',
  note: 'Note',
  chat: 'Bot',
  effect: '',
  info: 'Log',
  warning: 'Warning',
  error: 'Error',
};

export const timeOf = (at: number): string => new Date(at).toLocaleTimeString([], { hourCycle: 'h23' });

/** A link, if the script is one that the editor can open. */
export function ScriptLink({ script, line }: Pick<Place, 'script'> & Partial<Place>): VNode {
  const words = line === undefined ? script : `${script}, line ${line}`;
  const file = entryOf(script)?.file;
  if (!file) return <span class="faint">{words}</span>;
  return (
    <button class="link" onClick={() => openScript(file, line)}>
      {words}
    </button>
  );
}

export function Line({ line, at }: { line: FeedLine; at?: number }): VNode {
  const { kind, label, text, place, isUnsent } = line;
  const isOurs = kind === 'error' || kind === 'warning';
  return (
    <div class={`line ${kind}`}>
      {at !== undefined && <time>{timeOf(at)}</time>}
      <bdi class="label">{(kind !== 'chat' && label) || LABELS[kind]}</bdi>
      <span class="said">
        <bdi>{isOurs ? <Prose text={text} /> : text}</bdi>
        {isUnsent && <span class="faint"> (not sent)</span>}{' '}
        {place && place.script !== 'repl' && <ScriptLink {...place} />}
        {line.offer && <AllowHost {...line.offer} />}
      </span>
    </div>
  );
}

interface ScrollerProps {
  readonly label: string;
  readonly class: string;
  /** When this changes, the newest line is shown even to a reader who has scrolled up. */
  readonly turn?: unknown;
  readonly children: ComponentChildren;
}

/** It follows the newest line, unless the reader has scrolled up. */
export function Scroller(props: ScrollerProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  const knownHeight = useRef(0);
  const follow = (): void => {
    knownHeight.current = element.current?.clientHeight ?? 0;
    if (isFollowing.current) element.current?.scrollTo(0, element.current.scrollHeight);
  };
  useLayoutEffect(() => void (isFollowing.current = true), [props.turn]);
  useLayoutEffect(follow);
  useSize(element, follow);
  const noteScroll = (): void => {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = element.current ?? {};
    // A change of size scrolls it too, and that is not the reader's doing.
    if (clientHeight === knownHeight.current)
      isFollowing.current = scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
  };
  return (
    <div
      ref={element}
      class={`scroller ${props.class}`}
      role="log"
      aria-label={props.label}
      tabIndex={0}
      onScroll={noteScroll}
    >
      {props.children}
    </div>
  );
}
