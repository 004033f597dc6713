import { win32 } from 'node:path';
import { fail, failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Delegate } from '../../../runtime/value.js';
import { method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { foldName } from '../../base/files/file-system.js';
import { notBlank } from '../../core/members/arguments.js';
import { JobQueue } from '../../core/runs/jobs.js';
import { laterCall } from '../../core/runs/later.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState, projectFolderOf } from '../../core/runs/surroundings.js';
import { PROGRAM_START } from './effects.js';
import { ProgramResult } from './result.js';
import { ALLOWED_PROGRAMS, PROGRAM_LIMITS, programPathOf } from './settings.js';

/** Windows takes 32,767 characters in all. */
const MOST_CHARACTERS = 30_000;

export class Programs extends BotState {
  readonly jobs = new JobQueue(this.surroundings, 4);
}

/** What starts is the entry in the settings, never the script's own text. */
function allowedEntry(name: string, entries: readonly string[]): string {
  const wanted = foldName(notBlank('name', name, 1_000));
  const isMeant = (entry: string): boolean => {
    const { base, name: stem } = win32.parse(entry);
    return [entry, base, stem].map(foldName).includes(wanted);
  };
  const refusal = `Scripts may not start "${name}". To let them, add it to \`programs\` under [allow] in tas.toml.`;
  return (
    entries.find((entry) => entry === name) ?? entries.find(isMeant) ?? fail('UnauthorizedAccessException', refusal)
  );
}

function checkedArguments(given: Iterable<string | null> | null): string[] {
  const refuse = (message: string): never => failArgument('ArgumentException', 'arguments', message);
  const args: string[] = [];
  let characters = 0;
  for (const argument of given ?? []) {
    if (argument === null) return refuse('One of them is null.');
    meter.allocateString(argument.length);
    characters += argument.length + 1;
    if (characters > MOST_CHARACTERS) refuse(`Together they can have ${MOST_CHARACTERS} characters at most.`);
    if (argument.includes('\0')) refuse('One of them has a NUL character.');
    args.push(argument);
  }
  return args;
}

function runProgram(
  { jobs }: Programs,
  name: string,
  given: Iterable<string | null> | null,
  callback: Delegate | null,
): void {
  const run = currentRun();
  const { surroundings, owner } = run;
  const entry = allowedEntry(name, ALLOWED_PROGRAMS.of(surroundings.settings).programs);
  const args = checkedArguments(given);
  if (!surroundings.reachesOutside) return run.add(PROGRAM_START.of({ name, arguments: args }));

  // Not in the script's folder: Windows would look for the program there first.
  const launch = { path: programPathOf(entry, surroundings), args, folder: projectFolderOf(surroundings) };
  const warnOfFailure = ({ error }: ProgramResult): void => {
    if (error) surroundings.log('warning', `${owner.name}: "${name}" failed. ${error}`);
  };
  const deliver = callback ? laterCall(run, callback) : warnOfFailure;
  run.afterCommit(() => {
    jobs.add({
      seconds: PROGRAM_LIMITS.of(surroundings.settings).programSeconds,
      setting: 'program_seconds',
      start: async (signal) => (await import('./start-program.js')).startProgram(launch, signal),
      failed: (reason) => new ProgramResult(-1, reason),
      deliver,
    });
  });
}

export const ProgramsType = defineInterface('IPrograms', {
  doc: 'Starts the programs that tas.toml allows. Get it with `extern IPrograms programs;`.',
  instanceOf: Programs,
  members: () => [
    method(
      'void Run(string name, IEnumerable<string>? arguments = null, Action<ProgramResult>? callback = null)',
      'Starts a program, with each argument exactly as given. The callback hears how it ended.',
      runProgram,
    ),
  ],
});
