import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SettingsForm } from '../../../src/host/tools/studio/settings/setting-fields.js';
import { Prose } from '../parts/prose.js';
import { messageOf } from '../state/view.js';

export type OnSaved = (form: SettingsForm) => void;

interface Outcome {
  readonly done?: string;
  readonly failure?: string;
}

/** Windows puts quotes around a path that it copies. */
export const tidied = (typed: string): string => typed.trim().replace(/^"(.*)"$/, '$1');

/** How the last change of one row went, and a function that follows the next and tells whether it was saved. */
export function useSaving(
  onSaved: OnSaved,
): [Outcome, (saving: Promise<SettingsForm>, done?: string) => Promise<boolean>] {
  const [outcome, setOutcome] = useState<Outcome>({});
  async function follow(saving: Promise<SettingsForm>, done = 'Saved'): Promise<boolean> {
    setOutcome({});
    try {
      onSaved(await saving);
      setOutcome({ done });
      return true;
    } catch (thrown) {
      setOutcome({ failure: messageOf(thrown) });
      return false;
    }
  }
  return [outcome, follow];
}

export function RowFooter({ outcome, children }: { outcome: Outcome; children?: ComponentChildren }): VNode {
  return (
    <footer>
      <small role="status" class={outcome.failure ? 'failure' : 'success'}>
        {outcome.failure ? <Prose text={`Not saved. ${outcome.failure}`} /> : outcome.done}
      </small>
      {children}
    </footer>
  );
}
