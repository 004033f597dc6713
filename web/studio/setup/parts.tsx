// What the steps have in common.
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Status } from '../../../src/host/base/status-board.js';
import { Dot, type Tone } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { STATES } from '../parts/status-words.js';
import type { AnswerOf } from '../state/api.js';
import { attempt, messageOf } from '../state/view.js';

const COPIED_MS = 2_000;

export type Facts = AnswerOf<'setUpFacts'>;

/** How something went. */
export function Verdict({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <p class={`verdict ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Dot tone={tone} />
      <span>{children}</span>
    </p>
  );
}

export function Failure({ text }: { text: string | undefined }): VNode | null {
  if (text === undefined) return null;
  return (
    <Verdict tone="error">
      <Prose text={text} />
    </Verdict>
  );
}

/** A remedy that leads to this page is left out, since its buttons are at hand. */
export function StatusVerdict({ status: { state, detail, remedy } }: { status: Status }): VNode {
  const isElsewhere = remedy !== undefined && !remedy.includes('Set up');
  return (
    <Verdict tone={STATES[state][0]}>
      <Prose text={isElsewhere ? `${detail} ${remedy}` : detail} />
    </Verdict>
  );
}

export function CopyButton({ text, children }: { text: string; children: string }): VNode {
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    setCopied(await attempt(navigator.clipboard.writeText(text)));
    setTimeout(() => setCopied(false), COPIED_MS);
  }
  return (
    <button type="button" aria-live="polite" onClick={copy}>
      {isCopied ? 'Copied' : children}
    </button>
  );
}

export interface Action {
  readonly isBusy: boolean;
  /** It stays until the next try, unlike a notice. */
  readonly failure?: string;
  run(work: () => Promise<unknown>): Promise<void>;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ isBusy: false });
  async function run(work: () => Promise<unknown>): Promise<void> {
    if (state.isBusy) return;
    setState({ isBusy: true });
    try {
      await work();
      setState({ isBusy: false });
    } catch (thrown) {
      setState({ isBusy: false, failure: messageOf(thrown) });
    }
  }
  return { ...state, run };
}
