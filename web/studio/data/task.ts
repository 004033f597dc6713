// The long task of the Backups tab. It goes on, and keeps its result, while another page is shown.
import { signal } from '@preact/signals';
import { messageOf } from '../state/view.js';

interface Report {
  readonly words: string;
  readonly undo?: () => void;
}

export interface Task extends Report {
  readonly state: 'busy' | 'done' | 'failed';
}

export const task = signal<Task | undefined>(undefined);

/** `work` gives the report of its end, or none if a question follows. */
export async function perform(words: string, work: () => Promise<Report | undefined>): Promise<void> {
  task.value = { state: 'busy', words };
  try {
    const report = await work();
    task.value = report && { state: 'done', ...report };
  } catch (thrown) {
    task.value = { state: 'failed', words: messageOf(thrown) };
  }
}
