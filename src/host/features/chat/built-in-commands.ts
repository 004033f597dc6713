import { closestName } from '../../../diagnostics/suggest.js';
import { foldName } from '../../base/files/file-system.js';
import { argumentsIn } from '../../core/events/command-words.js';
import { type BusEvent, CHAT_MESSAGE, FROM_SCRIPT } from '../../core/events/event.js';
import type { BotParts } from '../../core/feature.js';
import { withoutExtension } from '../../core/folder/scan-folder.js';
import { MOD_ONLY } from '../../core/handlers/conditions.js';
import type { Verdict } from '../../core/handlers/journal.js';
import { isFromRestricted, RESTRICTED_REASON } from '../../core/handlers/restriction.js';
import type { Switchboard } from '../../core/handlers/switchboard.js';
import { BotState } from '../../core/runs/surroundings.js';
import type { UserProfile } from '../../core/store/user-directory.js';
import { chatMessagesOf } from '../twitch/chat/plain-chat.js';
import { SAY } from '../twitch/effects.js';

const keyOf = (name: string): string => withoutExtension(foldName(name));
const stemOf = (name: string): string => keyOf(name).replace(/^.*\//, '');

/** A script can be named as `dice`, `!dice`, `commands/dice` or `commands/dice.tas`; a binding by its command. */
function scriptsNamed(typed: string, names: readonly string[]): string[] {
  const wanted = keyOf(typed.replaceAll('\\', '/').replace(/^!/, 'commands/'));
  const isBinding = (name: string): boolean => name.endsWith(` (!${stemOf(wanted)})`);
  const isAction = (name: string): boolean => typed.startsWith('!') && keyOf(name) === `actions/${stemOf(wanted)}`;
  return names.filter((name) => keyOf(name) === wanted || stemOf(name) === wanted || isBinding(name) || isAction(name));
}

function switchScript(bot: BotParts, key: string, typed: string): string {
  if (typed === '') return `Usage: ${key} <script>`;
  const names = bot.statuses.map(({ name }) => name);
  const found = scriptsNamed(typed, names);
  if (found.length > 1) return `Name one of these: ${found.join(', ')}`;
  if (found.length === 0) {
    const meant = closestName(typed, names.map(stemOf));
    return `There is no script of that name.${meant ? ` Did you mean ${meant}?` : ''}`;
  }
  const [name] = found;
  const isEnabled = key === '!enablescript';
  bot.setEnabled(name, isEnabled);
  if (!isEnabled) return `Disabled ${name}.`;
  const isRunning = bot.statuses.some((status) => status.name === name && status.state === 'running');
  return isRunning ? `Enabled ${name}.` : `Enabled ${name}, but it has an error.`;
}

/** Gives the reply to what follows the command's name. */
type Obey = (typed: string, sender: UserProfile) => string;

/** The commands that the bot answers by itself. A script's command of the same name takes the place of each. */
export class BuiltInCommands extends BotState {
  readonly #keys = new Set<string>();
  readonly #forModerators: string[] = [];

  attach(bot: BotParts): void {
    this.#add(bot, '!commands', (_typed, sender) => this.#listFor(sender, bot.switchboard));
    for (const key of ['!disablescript', '!enablescript'])
      this.addForModerators(bot, key, (typed) => switchScript(bot, key, typed));
  }

  addForModerators(bot: BotParts, key: string, obey: Obey): void {
    this.#forModerators.push(key);
    this.#add(bot, key, obey);
  }

  has(key: string): boolean {
    return this.#keys.has(key);
  }

  #listFor(user: UserProfile, switchboard: Switchboard): string {
    const { commands } = switchboard;
    const builtIn = MOD_ONLY.admits(user) ? this.#forModerators.filter((key) => !commands.includes(key)) : [];
    const names = [...switchboard.commandsFor(user), ...builtIn];
    return names.length > 0 ? `Commands: ${names.join(', ')}` : 'There are no commands for you here.';
  }

  #answer(key: string, event: BusEvent, obey: Obey): Pick<Verdict, 'outcome' | 'reason'> {
    const { store } = this.surroundings;
    if (isFromRestricted(event, store)) return { outcome: 'stopped', reason: RESTRICTED_REASON };
    const sender = store.users.senderOf(event);
    const isGuarded = this.#forModerators.includes(key);
    if (isGuarded && event.source === FROM_SCRIPT) return { outcome: 'stopped', reason: 'a script sent the message' };
    if (isGuarded && !MOD_ONLY.admits(sender)) return { outcome: 'stopped', reason: MOD_ONLY.reason };
    for (const text of chatMessagesOf(obey(argumentsIn(event), sender))) this.surroundings.sink(SAY.of({ text }));
    return { outcome: 'ran' };
  }

  #add({ bus, switchboard, onClose }: BotParts, key: string, obey: Obey): void {
    this.#keys.add(key);
    const handle = (event: BusEvent): void => {
      if (switchboard.commands.includes(key)) return;
      switchboard.note(event, { script: 'built-in', handler: key, isCommand: true, ...this.#answer(key, event, obey) });
    };
    onClose(bus.register(CHAT_MESSAGE, handle, { command: key }));
  }
}
