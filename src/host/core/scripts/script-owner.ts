import type { SourceFile } from '../../../diagnostics/source-file.js';
import type { RunResult } from '../../../engine/run.js';
import { HOLD } from '../events/bus.js';
import type { Switchboard } from '../handlers/switchboard.js';
import { type CallOptions, Owner } from '../runs/owner.js';
import type { Run } from '../runs/run.js';

/** The owner of a script in a folder. What a run emits waits for the rest of that run's effects, in a timer too. */
export class ScriptOwner extends Owner {
  constructor(
    readonly switchboard: Switchboard,
    file: SourceFile,
    name: string,
    onResult: (result: RunResult<unknown>) => void,
  ) {
    super(switchboard.surroundings, file, name, onResult);
  }

  override call<T>(action: (run: Run) => T, options?: CallOptions): RunResult<T> | undefined {
    return this.switchboard.bus[HOLD](() => super.call(action, options));
  }
}
