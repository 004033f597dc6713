// Arguments, waiting, the log, and running other actions.
import { problemOf } from '../../../../engine/run.js';
import { failArgument, ScriptException } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import type { Ref, Text, Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import { waitFor } from '../../../../runtime/waiting/waits.js';
import type { Dictionary } from '../../../../stdlib/containers/dictionary.js';
import { parseJson } from '../../../../stdlib/json/parse-json.js';
import { escape } from '../../../../stdlib/regex/escapes.js';
import { delayFor } from '../../../../stdlib/tasks/task-members.js';
import { defaultOf } from '../../../../types/behavior.js';
import { BoolType, ObjectType } from '../../../../types/core-types.js';
import { blocking, type MemberDeclaration, method, perSite } from '../../../../types/declare.js';
import type { Type } from '../../../../types/type.js';
import type { LogLevel } from '../../../base/log.js';
import type { Table } from '../../../base/settings/read-settings.js';
import { errorEffect } from '../../../core/effects/core-effects.js';
import type { EventInput } from '../../../core/events/event.js';
import { noLongerThan } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { Events } from '../../events/events-service.js';
import { type Action, type ActionBoard, describeAbsence } from '../actions/action-board.js';
import { addArguments, copyOfArguments, emptyArguments, urlEncoded } from '../actions/arguments.js';
import { ACTION_RUN, CUSTOM_TRIGGER, withBaggage } from '../actions/events.js';
import { isSameName } from '../bindings/binding.js';
import { convertHeld } from './conversions.js';
import { plain, waiting } from './services.js';

const BYTES_AN_ARGUMENT = 64;

function tryGetArgument({ args }: ActionBoard, name: string, target: Ref, type: Type): boolean {
  meter.tick(name.length >> 4);
  const held = args.get(name);
  const value = held === undefined ? undefined : convertHeld(held, type);
  target.value = value === undefined ? defaultOf(type) : value;
  return value !== undefined;
}

export function warnOfAbsence(noun: string, name: string): false {
  const run = currentRun();
  run.warn(`${run.owner.name}: ${describeAbsence(noun, name)}`);
  return false;
}

/** Undefined after an exception, which is reported and ends only the action in which it is thrown. */
function* runInline(board: ActionBoard, action: Action, name: string): Waiting<boolean | undefined> {
  board.guestsOf(currentRun().owner).add(action.program.script.file.name);
  try {
    return yield* action.program.call(name);
  } catch (thrown) {
    if (!(thrown instanceof ScriptException)) throw thrown;
    const run = currentRun();
    run.add(errorEffect([problemOf(thrown, action.program.script.file)]));
    return undefined;
  }
}

/** As `events.Emit` does, so that a chain without end is cut. */
function raise(event: EventInput, given: Dictionary | undefined): void {
  const run = currentRun();
  meter.allocate((given?.count ?? 0) * BYTES_AN_ARGUMENT);
  const args = given && copyOfArguments(given);
  run.surroundings.stateOf(Events).requests?.emit(run, withBaggage(event, { args }));
}

function* runAction(board: ActionBoard, name: string, isImmediate: boolean): Waiting<boolean> {
  const action = board.find(name);
  if (!action) return warnOfAbsence('action', name);
  if (!board.records.isOn('action', action.binding)) return false;
  if (isImmediate) return (yield* runInline(board, action, 'Execute')) !== undefined;
  raise(ACTION_RUN.of({ name }), board.args);
  return true;
}

function* executeMethod(board: ActionBoard, code: string, name: string): Waiting<boolean> {
  const action = [...board.actions].find(({ binding }) => isSameName(binding.codeName, code)) ?? board.find(code);
  if (!action) return warnOfAbsence('code', code);
  // A class without an `Execute` of its own has that of its base.
  const isThere = name === 'Execute' || action.program.method(name)?.returnType === BoolType;
  if (!isThere) return warnOfAbsence('method', `bool ${name}()`);
  return (yield* runInline(board, action, name)) === true;
}

function triggerWithJson(name: string, json: string): void {
  const data =
    parseJson(noLongerThan('json', json, LONGEST_JSON)) instanceof Map ? (JSON.parse(json) as Table) : undefined;
  if (!data) failArgument('ArgumentException', 'json', 'It must be an object, like {"size": 5}.');
  raise(CUSTOM_TRIGGER.of({ name }), addArguments(emptyArguments(), data));
}

const LONGEST_JSON = 100_000;

function between(min: number, max: number): number {
  if (min > max) failArgument('ArgumentOutOfRangeException', 'min', 'It cannot be greater than `max`.');
  return min + Math.floor(currentRun().random() * (max - min + 1));
}

function logMember([name, level]: [string, LogLevel]): MemberDeclaration {
  return plain(`void Log${name}(string? logLine)`, `Writes to the bot's log, at the level ${level}.`, (line: Text) => {
    meter.allocateString(line?.length ?? 0);
    currentRun().log(level, line ?? '');
  });
}

const LEVELS = { Verbose: 'debug', Debug: 'debug', Info: 'info', Warn: 'warning', Error: 'error' } as const;

function enumArgument(signature: string, doc: string, name: string): MemberDeclaration {
  const read = perSite(({ returnType }) => {
    return ({ args }: ActionBoard) => convertHeld(args.get(name) ?? null, returnType) ?? 0;
  });
  return method(signature, doc, read);
}

const argumentMembers = (): MemberDeclaration[] => [
  method(
    'bool TryGetArg<T>(string argName, out T value)',
    'Reads an argument as any type that it converts to; false if it is absent or does not convert.',
    perSite((site) => (board: ActionBoard, name: string, target: Ref) => {
      return tryGetArgument(board, name, target, site.typeArgument('T'));
    }),
  ),
  method(
    'bool TryGetArg(string argName, out object value)',
    'Reads an argument; false if it is absent.',
    (board: ActionBoard, name: string, target: Ref) => tryGetArgument(board, name, target, ObjectType),
  ),
  method(
    'void SetArgument(string variableName, object? value)',
    'Sets an argument, for the rest of this run and the actions that it runs.',
    ({ args }: ActionBoard, name: string, value: Value) => args.set(name, value),
  ),
  enumArgument('EventType GetEventType()', 'What set this action off.', '__source'),
  enumArgument('EventSource GetSource()', 'Where that came from.', 'eventSource'),
];

const RUNNING = 'Runs another action with these arguments: inline, or else later with a copy. False if it could not.';
const TRIGGERING = 'Sets off the actions whose custom trigger has this name';

const runningMembers = (): MemberDeclaration[] => [
  method('bool RunAction(string actionName, bool runImmediately = true)', RUNNING, blocking(runAction)),
  method('bool RunActionById(string actionId, bool runImmediately = true)', RUNNING, blocking(runAction)),
  method(
    'bool ExecuteMethod(string executeCode, string methodName)',
    "Calls a `bool` method of another action's object, with these arguments, and gives its result.",
    blocking(executeMethod),
  ),
  method(
    'bool ActionExists(string? actionName)',
    'Whether an action of this name is loaded.',
    (board: ActionBoard, name: Text) => name !== null && board.find(name) !== undefined,
  ),
  plain(
    'bool RegisterCustomTrigger(string triggerName, string eventName, string[]? categories)',
    'Gives true. A custom trigger needs no registering here: tas.toml names it by its `eventName`.',
    () => true,
  ),
  method(
    'void TriggerCodeEvent(string eventName, bool useArgs = true)',
    `${TRIGGERING}, with a copy of these arguments or with none.`,
    ({ args }: ActionBoard, name: string, usesArgs: boolean) =>
      raise(CUSTOM_TRIGGER.of({ name }), usesArgs ? args : undefined),
  ),
  plain(
    'void TriggerCodeEvent(string eventName, Dictionary<string, object>? args)',
    `${TRIGGERING}, with other arguments.`,
    (name: string, args: Dictionary | null) => raise(CUSTOM_TRIGGER.of({ name }), args ?? undefined),
  ),
  plain(
    'void TriggerCodeEvent(string eventName, string json)',
    `${TRIGGERING}, with arguments as JSON.`,
    triggerWithJson,
  ),
];

export const flowMembers = (): MemberDeclaration[] => [
  ...argumentMembers(),
  ...runningMembers(),
  waiting('void Wait(int milliseconds)', 'Makes this run wait. Others go on meanwhile.', (milliseconds: number) =>
    waitFor(delayFor(Math.max(milliseconds, 0)), true),
  ),
  plain('int Between(int min, int max)', 'A random whole number. Both ends can come up.', between),
  plain('double NextDouble()', 'A random number from 0 up to 1.', () => currentRun().random()),
  plain('string UrlEncode(string? text)', 'The text as part of a web address, with `+` for a space.', (text: Text) => {
    meter.allocateString((text?.length ?? 0) * 3);
    return text && urlEncoded(text);
  }),
  plain('string EscapeString(string text)', 'A pattern that matches exactly this text.', escape),
  ...Object.entries(LEVELS).map(logMember),
];
