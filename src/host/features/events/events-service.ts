import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import type { Delegate, Value } from '../../../runtime/value.js';
import { toJson } from '../../../stdlib/json/codec.js';
import { ObjectType } from '../../../types/core-types.js';
import { method, perSite } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import type { Registry } from '../../../types/registry.js';
import { tasCommand } from '../../base/installation.js';
import { COMMAND_NAME_RULE, commandKey } from '../../core/events/command-words.js';
import type { EventInput } from '../../core/events/event.js';
import { currentRun, type Run } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { BuiltInCommands } from '../chat/built-in-commands.js';
import { nextEvent } from './next-event.js';
import type { ScriptEvents } from './script-events.js';

export class Events extends BotState {
  /** Absent in `tas run`, where no event is handled. */
  requests?: ScriptEvents;
}

const EVENT_TYPE = /^[^\s*?]{1,200}$/;
const LONGEST_DATA = 100_000;
/** A JSON string, or a whole number too long for a double. */
const STRING_OR_LONG = /"(?:[^"\\]|\\.)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** A `User` takes the form that users have in Twitch's events. */
function eventForm(_key: string, value: unknown): unknown {
  const { TwitchUserId: id, TwitchUserName: name } = (value ?? {}) as Record<string, unknown>;
  if (typeof id !== 'string' || typeof name !== 'string') return value;
  return { id, username: currentRun().store.users.byId(id)?.login ?? name.toLowerCase(), display_name: name };
}

/** A copy, so that no handler sees what a script changes later. */
export function plainData(data: Value, registry: Registry): EventInput['data'] {
  const json = data === null ? '{}' : toJson(data, ObjectType, registry, { includeFields: true, isLossless: false });
  if (json.length > LONGEST_DATA) {
    failArgument('ArgumentException', 'data', `An event's data can be ${LONGEST_DATA} characters of JSON at most.`);
  }
  if (!json.startsWith('{')) {
    failArgument('ArgumentException', 'data', "An event's data needs names, as in `new { size = 5 }`.");
  }
  meter.tick(json.length >> 2);
  const exact = json.replace(STRING_OR_LONG, (token) => (token.startsWith('"') ? token : `"${token}"`));
  return JSON.parse(exact, eventForm) as EventInput['data'];
}

function request({ requests }: Events, ask: (requests: ScriptEvents, run: Run) => void): void {
  const run = currentRun();
  if (requests) ask(requests, run);
  else run.warn(`No event is handled here, so \`events\` does nothing. Try it with \`${tasCommand('simulate')}\`.`);
}

const emit = perSite(({ registry, location }) => (events: Events, type: string, data: Value = null): void => {
  if (!EVENT_TYPE.test(type)) {
    failArgument('ArgumentException', 'type', 'An event\'s type has no space, * or ?, like "party.start".');
  }
  const event = { type, data: plainData(data, registry) };
  request(events, (requests, run) => requests.emit(run, event, location));
});

function keyOf(name: string): string {
  meter.tick(name.length >> 4);
  return commandKey(name) ?? failArgument('ArgumentException', 'name', COMMAND_NAME_RULE);
}

function isCommandTaken({ requests }: Events, name: string): boolean {
  const key = keyOf(name);
  const { owner, surroundings } = currentRun();
  return surroundings.stateOf(BuiltInCommands).has(key) || requests?.bot.switchboard.isTaken(key, owner) === true;
}

export const EventsType = defineInterface('IEventBus', {
  doc: 'Raises events and adds commands. Get it with `extern IEventBus events;`.',
  instanceOf: Events,
  members: () => [
    method('void Emit(string type)', "Raises an event, which is handled after the current one's handlers.", emit),
    method(
      'void Emit(string type, object? data)',
      'Raises an event with data: a dictionary, a record, or an object like `new { size = 5 }`.',
      emit,
    ),
    method(
      'Task<Event> NextAsync(string pattern, double seconds, Func<Event, bool>? filter = null)',
      'The next event of this type for which the filter holds; null when the time is up.',
      ({ requests }: Events, pattern: string, seconds: number, filter: Delegate | null) =>
        nextEvent(requests?.bot.bus, pattern, seconds, filter),
    ),
    method(
      'void AddCommand(string name, Action<User, List<string>> action)',
      'Adds a chat command until this script is reloaded. It replaces one of that name that was added this way.',
      (events: Events, name: string, action: Delegate) => {
        const key = keyOf(name);
        request(events, (requests, run) => requests.addCommand(run, key, action));
      },
    ),
    method(
      'void RemoveCommand(string name)',
      'Removes a command that `AddCommand` added.',
      (events: Events, name: string) => {
        const key = keyOf(name);
        request(events, (requests, run) => requests.removeCommand(run, key));
      },
    ),
    method(
      'bool IsCommandTaken(string name)',
      'Whether the bot or a running script has this command. One that this script added with `AddCommand` does not count.',
      isCommandTaken,
    ),
  ],
});
