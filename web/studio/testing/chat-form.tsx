import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { onSubmit } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { overview } from '../state/connection.js';
import { drafts } from '../state/documents.js';
import { attempt, mode } from '../state/view.js';
import { sendTyped, viewer, ViewerFields } from './viewer.js';

export function ChatForm(): VNode {
  const last = useRef('');
  const send = onSubmit(({ message }, form) => {
    last.current = message;
    (form.elements.namedItem('message') as HTMLInputElement).value = '';
    void sendTyped(`:chat ${viewer()} ${message}`);
  });
  const recall = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp') return;
    event.preventDefault();
    (event.target as HTMLInputElement).value ||= last.current;
  };
  return (
    <form class="test-form" onSubmit={send}>
      <div class="row">
        <ViewerFields />
      </div>
      <div class="row">
        <input
          name="message"
          aria-label="Chat message"
          placeholder="Say something, like !dice"
          required
          pattern=".*\S.*"
          maxLength={500}
          autocomplete="off"
          onKeyDown={recall}
        />
        <button class="primary">Send</button>
      </div>
    </form>
  );
}

export function ButtonsForm(): VNode {
  // A button that is not saved yet is listed too.
  useEffect(() => void attempt(ask('loadDrafts', { drafts: drafts() })), []);
  const labels = overview.value?.[mode.value]?.buttons ?? [];
  return (
    <div class="test-form buttons">
      {labels.length === 0 && <p class="faint">No script has a button. Make one with New script.</p>}
      {labels.map((label) => (
        <button key={label} onClick={() => sendTyped(`:press "${label}"`)}>
          {label}
        </button>
      ))}
    </div>
  );
}
