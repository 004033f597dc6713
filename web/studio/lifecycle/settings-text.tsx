import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface SettingsTextProps {
  readonly text: string;
  /** They count from 1. */
  readonly wrongLines: readonly number[];
  onInput(text: string): void;
}

/** The text of tas.toml, with numbers beside its lines. It grows with the text, and what holds it scrolls. */
export function SettingsText({ text, wrongLines, onInput }: SettingsTextProps): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [scroller, first] = [frame.current, frame.current?.querySelector<HTMLElement>('.wrong')];
    if (scroller && first) scroller.scrollTop = first.offsetTop - scroller.clientHeight / 2;
  }, [wrongLines[0]]);
  const lines = text.split('\n');
  return (
    <div class="settings-text" ref={frame}>
      <ol aria-hidden="true">
        {lines.map((_line, index) => (
          <li key={index} class={wrongLines.includes(index + 1) ? 'wrong' : ''}>
            {index + 1}
          </li>
        ))}
      </ol>
      <textarea
        aria-label="The text of tas.toml"
        wrap="off"
        spellcheck={false}
        rows={lines.length + 1}
        value={text}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </div>
  );
}
