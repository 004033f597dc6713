// The long task of the Backups tab. It goes on, and keeps its result, while another page is shown.
import { signal } from '@preact/signals';
import { messageOf } from '../state/view.js';

export interface Task {
  readonly state: 'busy' | 'done' | 'failed';
  readonly words: string;
}

export const task = signal<Task | undefined>(undefined);

/** `work` gives the words for its end, or none if a question follows. */
export async function perform(words: string, work: () => Promise<string | undefined>): Promise<void> {
  task.value = { state: 'busy', words };
  try {
    const result = await work();
    task.value = result === undefined ? undefined : { state: 'done', words: result };
  } catch (thrown) {
    task.value = { state: 'failed', words: messageOf(thrown) };
  }
}
