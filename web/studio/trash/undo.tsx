import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { attempt, notice } from '../state/view.js';

const OFFER_MS = 15_000;

const offer = signal<{ readonly done: string; undo(): Promise<unknown> } | undefined>(undefined);

/** Says what was done, with a button that takes it back. */
export function offerUndo(done: string, undo: () => Promise<unknown>): void {
  notice.value = undefined;
  offer.value = { done, undo };
}

export const withdrawOffer = (): void => void (offer.value = undefined);

export function UndoOffer(): VNode | null {
  const shown = offer.value;
  useEffect(() => {
    const timer = shown && setTimeout(withdrawOffer, OFFER_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  if (!shown || notice.value) return null;
  const undo = (): void => {
    withdrawOffer();
    void attempt(shown.undo());
  };
  return (
    <p class="notice done" role="status">
      <span>{shown.done}</span>
      <button class="primary" onClick={undo}>
        Undo
      </button>
      <button class="quiet" aria-label="Dismiss" onClick={withdrawOffer}>
        ×
      </button>
    </p>
  );
}
