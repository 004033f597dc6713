import { win32 } from 'node:path';
import { fail, failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Delegate } from '../../../runtime/value.js';
import type { ScriptTask } from '../../../runtime/waiting/task.js';
import { method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { foldName } from '../../base/files/file-system.js';
import { placesOf } from '../../base/settings/read-settings.js';
import { Answers, NO_ANSWER } from '../../core/answers/answers.js';
import { notBlank } from '../../core/members/arguments.js';
import { JobQueue } from '../../core/runs/jobs.js';
import { laterCall, outsideTask } from '../../core/runs/later.js';
import { currentRun, type Run } from '../../core/runs/run.js';
import { BotState, projectFolderOf } from '../../core/runs/surroundings.js';
import { PROGRAM_ANSWER, resultOf } from './answers.js';
import { PROGRAM_START } from './effects.js';
import { ProgramResult } from './result.js';
import { ALLOWED_PROGRAMS, PROGRAM_LIMITS, programPathOf } from './settings.js';

/** Windows takes 32,767 characters in all. */
const MOST_CHARACTERS = 30_000;

type Arguments = Iterable<string | null> | null;

interface Command {
  /** As the settings have it. */
  readonly entry: string;
  readonly args: readonly string[];
}

const refusalOf = (name: string): string =>
  `Scripts may not start "${name}". To let them, add it to ${placesOf(ALLOWED_PROGRAMS, 'programs')}.`;

export class Programs extends BotState {
  readonly jobs = new JobQueue(this.surroundings, 4);

  /** For use after a run's commit. */
  start({ entry, args }: Command, deliver: (result: ProgramResult) => void): void {
    const { surroundings } = this;
    if (!surroundings.reachesOutside) {
      return surroundings.stateOf(Answers).ask(PROGRAM_ANSWER, [{ name: entry }], (answer) => {
        deliver(answer ? resultOf(answer) : new ProgramResult(-1, NO_ANSWER));
      });
    }
    // Not in the script's folder: Windows would look for the program there first.
    const launch = { path: programPathOf(entry, surroundings), args, folder: projectFolderOf(surroundings) };
    this.jobs.add({
      seconds: PROGRAM_LIMITS.of(surroundings.settings).programSeconds,
      setting: 'program_seconds',
      async start(signal) {
        // It may have waited for its turn, or behind a delay.
        if (!ALLOWED_PROGRAMS.of(surroundings.settings).programs.includes(entry)) throw new Error(refusalOf(entry));
        return (await import('./start-program.js')).startProgram(launch, signal);
      },
      failed: (reason) => new ProgramResult(-1, reason),
      deliver,
    });
  }
}

/** What starts is the entry in the settings, never the script's own text. */
function allowedEntry(name: string, entries: readonly string[]): string {
  const wanted = foldName(notBlank('name', name, 1_000));
  const isMeant = (entry: string): boolean => {
    const { base, name: stem } = win32.parse(entry);
    return [entry, base, stem].map(foldName).includes(wanted);
  };
  const entry = entries.find((one) => one === name) ?? entries.find(isMeant);
  return entry ?? fail('UnauthorizedAccessException', refusalOf(name));
}

function checkedArguments(given: Arguments): string[] {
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

/** Offline, it is an effect too. */
function askToStart(run: Run, name: string, given: Arguments): Command {
  const { settings, reachesOutside } = run.surroundings;
  const entry = allowedEntry(name, ALLOWED_PROGRAMS.of(settings).programs);
  const args = checkedArguments(given);
  if (!reachesOutside) run.add(PROGRAM_START.of({ name, arguments: args }));
  return { entry, args };
}

/** Offline, the callback is called only if an answer was given. */
function runProgram(programs: Programs, name: string, given: Arguments, callback: Delegate | null): void {
  const run = currentRun();
  const { reachesOutside, stateOf, log } = run.surroundings;
  const command = askToStart(run, name, given);
  if (!reachesOutside && !stateOf(Answers).find(PROGRAM_ANSWER, [{ name: command.entry }])) return;
  const warnOfFailure = ({ error }: ProgramResult): void => {
    if (error) log('warning', `${run.owner.name}: "${name}" failed. ${error}`);
  };
  const deliver = callback ? laterCall(run, callback) : warnOfFailure;
  run.afterCommit(() => programs.start(command, deliver));
}

function runAsync(programs: Programs, name: string, given: Arguments): ScriptTask {
  const run = currentRun();
  const command = askToStart(run, name, given);
  return outsideTask(run, (task) => programs.start(command, (result) => task.resolve(result)));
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
    method(
      'Task<ProgramResult> RunAsync(string name, IEnumerable<string>? arguments = null)',
      'Starts a program, and gives how it ended. A failure is a result too: see `IsSuccess`.',
      runAsync,
    ),
  ],
});
