import { closestName } from '../../../diagnostics/suggest.js';
import { MODERATOR_COMMANDS, outcomeOf, type QueueAction } from '../alerts/effects/controls.js';
import { splitMessage } from '../twitch/chat/split-message.js';
import { type BusEvent, CHAT_MESSAGE, FROM_SCRIPT } from '../../core/events/event.js';
import { foldName } from '../../base/files/file-system.js';
import { MOD_ONLY } from '../../core/handlers/conditions.js';
import { senderOf } from '../../core/events/event-data.js';
import type { Verdict } from '../../core/handlers/journal.js';
import type { Switchboard } from '../../core/handlers/switchboard.js';
import type { Surroundings } from '../../core/runs/run.js';
import type { ScriptStatus } from '../../core/scripts/script-status.js';
import type { User } from '../users/user.js';
import { argumentsIn } from '../../core/events/command-words.js';

export interface ScriptSwitches {
  readonly statuses: readonly ScriptStatus[];
  setEnabled(name: string, isEnabled: boolean): void;
}

const FOR_MODERATORS = ['!disablescript', '!enablescript', ...MODERATOR_COMMANDS.keys()];

const withoutExtension = (name: string): string => foldName(name).replace(/\.tas$/, '');
const stemOf = (name: string): string => withoutExtension(name).replace(/^.*\//, '');

/** A script can be named as `dice`, `!dice`, `commands/dice` or `commands/dice.tas`; a binding by its command. */
function scriptsNamed(typed: string, names: readonly string[]): string[] {
  const wanted = withoutExtension(typed.replaceAll('\\', '/').replace(/^!/, 'commands/'));
  const isBinding = (name: string): boolean => name.endsWith(`.tas (!${stemOf(wanted)})`);
  return names.filter((name) => withoutExtension(name) === wanted || stemOf(name) === wanted || isBinding(name));
}

function switchScript(switches: ScriptSwitches, key: string, typed: string): string {
  if (typed === '') return `Usage: ${key} <script>`;
  const names = switches.statuses.map(({ name }) => name);
  const found = scriptsNamed(typed, names);
  if (found.length > 1) return `Name one of these: ${found.join(', ')}`;
  if (found.length === 0) {
    const meant = closestName(typed, names.map(stemOf));
    return `There is no script of that name.${meant ? ` Did you mean ${meant}?` : ''}`;
  }
  const [name] = found;
  const isEnabled = key === '!enablescript';
  switches.setEnabled(name, isEnabled);
  if (!isEnabled) return `Disabled ${name}.`;
  const isRunning = switches.statuses.some((status) => status.name === name && status.state === 'running');
  return isRunning ? `Enabled ${name}.` : `Enabled ${name}, but it has an error.`;
}

function steerAlerts({ queueState, sink }: Surroundings, action: QueueAction): string {
  const outcome = outcomeOf(action, queueState?.());
  sink({ effect: 'queue', action });
  return outcome;
}

function listCommands(switchboard: Switchboard, user: User): string {
  const { commands } = switchboard;
  const builtIn = MOD_ONLY.admits(user) ? FOR_MODERATORS.filter((key) => !commands.includes(key)) : [];
  const names = [...switchboard.commandsFor(user), ...builtIn];
  return names.length > 0 ? `Commands: ${names.join(', ')}` : 'There are no commands for you here.';
}

/** A script's command of the same name takes the place of each. Gives a function that removes them. */
export function addBuiltInCommands(switchboard: Switchboard, switches: ScriptSwitches): () => void {
  const { bus, surroundings } = switchboard;
  const obey = (key: string, event: BusEvent): string => {
    const action = MODERATOR_COMMANDS.get(key);
    return action ? steerAlerts(surroundings, action) : switchScript(switches, key, argumentsIn(event));
  };
  const answer = (key: string, event: BusEvent): Pick<Verdict, 'outcome' | 'reason'> => {
    const user = senderOf(event, surroundings.store);
    const isGuarded = FOR_MODERATORS.includes(key);
    if (isGuarded && !MOD_ONLY.admits(user)) return { outcome: 'stopped', reason: MOD_ONLY.reason };
    if (isGuarded && event.source === FROM_SCRIPT) return { outcome: 'stopped', reason: 'a script sent the message' };
    const reply = isGuarded ? obey(key, event) : listCommands(switchboard, user);
    for (const text of splitMessage(reply)) surroundings.sink({ effect: 'chat', text });
    return { outcome: 'ran' };
  };
  const removers = ['!commands', ...FOR_MODERATORS].map((key) => {
    const handle = (event: BusEvent): void => {
      if (switchboard.commands.includes(key)) return;
      switchboard.note(event, { script: 'built-in', handler: key, isCommand: true, ...answer(key, event) });
    };
    return bus.register(CHAT_MESSAGE, handle, { command: key });
  });
  return () => removers.forEach((remove) => remove());
}
