import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { FileChanges, FileMemory } from './file-changes.js';

export class Files extends BotState {
  readonly #memory = new FileMemory();

  /** For use inside a run. */
  get changes(): FileChanges {
    const run = currentRun();
    return run.participants.find((one) => one instanceof FileChanges) ?? new FileChanges(run, this.#memory);
  }
}

/** The files as the running script sees them. */
export const currentFiles = (): FileChanges => currentRun().surroundings.stateOf(Files).changes;
