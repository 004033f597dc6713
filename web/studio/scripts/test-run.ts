import { signal } from '@preact/signals';
import type { TestProgress } from '../../../src/host/tools/studio/state/test-messages.js';
import { ask } from '../state/api.js';
import { drafts } from '../state/documents.js';
import { messageOf } from '../state/view.js';

const ASK_AGAIN_MS = 200;

export interface TestRun extends TestProgress {
  /** Undefined for all files. */
  readonly file: string | undefined;
  readonly hasUnsavedText: boolean;
}

/** The run whose results are shown. */
export const testRun = signal<TestRun | undefined>(undefined);

export async function runTests(file?: string): Promise<void> {
  const unsaved = drafts();
  let shown: TestRun = { file, hasUnsavedText: unsaved.length > 0, state: 'running', results: [], left: 0 };
  testRun.value = shown;
  /** Not once it has been closed, or another run has taken its place. */
  const show = (next: TestRun): void => void (testRun.peek() === shown && (testRun.value = shown = next));
  try {
    const run = await ask('runTests', { file, drafts: unsaved });
    while (testRun.peek() === shown && shown.state === 'running') {
      await new Promise((resolve) => setTimeout(resolve, ASK_AGAIN_MS));
      const { results, ...status } = await ask('testProgress', { run, known: shown.results.length });
      show({ ...shown, current: undefined, ...status, results: [...shown.results, ...results] });
    }
  } catch (thrown) {
    show({ ...shown, state: 'ended', current: undefined, failure: messageOf(thrown) });
  }
}
