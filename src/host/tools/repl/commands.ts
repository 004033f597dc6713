// The lines that start with a colon.
import type { Bot } from '../../bot/bot.js';
import type { Manifest } from '../../core/parameters/attributes.js';
import { Alerts } from '../../features/alerts/alerts-service.js';
import { STEERING } from '../../features/alerts/effects/alert-effects.js';
import { readTypedEvents, TYPED_EVENT_NAMES, TYPED_EVENT_NOTES, TYPED_EVENTS } from '../events/typed-events.js';
import { ALERTS_COMMAND, describeQueue, queueActionNamed } from './alerts-command.js';
import { ICON_COMMAND, obeyIconCommand } from './icon-command.js';
import { describeExplanations, WHY_COMMAND } from './print-explanations.js';

export interface CommandTarget {
  readonly bot: Bot;
  say(text: string): void;
  reload(): void;
}

export interface Command {
  readonly usage: string;
  readonly doc: string;
  run(target: CommandTarget, rest: string): void;
}

/** Where the REPLs of the terminal and the studio differ. */
export interface Manner {
  readonly commands: readonly Command[];
  /** Sentences of the help: which keys there are, and what an event can reach. */
  readonly keys: string;
  readonly reach: string;
}

function describeManifest(manifest: Manifest | undefined): string {
  if (!manifest) return '';
  const { name, version, author, description, website } = manifest;
  const title = [name, version, author && `by ${author}`].filter(Boolean).join(' ');
  return `: ${[title, description, website].filter(Boolean).join('\n  ')}`;
}

function listScripts(target: CommandTarget): void {
  const manifests = new Map(target.bot.describeScripts().map(({ name, manifest }) => [name, manifest]));
  const names = target.bot.statuses.map(({ name, state, pausedHandlers }) => {
    const remark = pausedHandlers ? `${pausedHandlers.join(', ')} paused` : state;
    return (remark === 'running' ? name : `${name} (${remark})`) + describeManifest(manifests.get(name));
  });
  target.say(names.length > 0 ? names.join('\n') : 'No script is loaded.');
}

function steerAlerts(target: CommandTarget, word: string): void {
  const { sink, stateOf } = target.bot.surroundings;
  const { queueState } = stateOf(Alerts);
  if (word !== '') sink(STEERING.of({ action: queueActionNamed(word) }));
  else if (queueState) target.say(describeQueue(queueState));
  else target.say('No alert waits here, since each is printed at once. Only the running bot has the queue.');
}

const COMMANDS: readonly Command[] = [
  { usage: ':reload', doc: 'load the scripts that have changed', run: (target) => target.reload() },
  { usage: ':scripts', doc: 'list the scripts', run: listScripts },
  { ...WHY_COMMAND, run: (target, text) => target.say(describeExplanations(target.bot.explain(text))) },
  { ...ALERTS_COMMAND, run: steerAlerts },
  { ...ICON_COMMAND, run: (target, text) => obeyIconCommand(target.bot.icons, text, (names) => target.say(names)) },
];

const nameOf = ({ usage }: Command): string => usage.split(' ')[0];

/** The commands of one REPL. */
export class Commands {
  readonly names: readonly string[];
  readonly #all: readonly Command[];

  constructor(private readonly manner: Manner) {
    const help: Command = { usage: ':help', doc: 'show this', run: (target) => target.say(this.#helpText()) };
    this.#all = [...COMMANDS, ...manner.commands, help];
    this.names = [...this.#all.map(nameOf), ...TYPED_EVENT_NAMES];
  }

  /** A line that is wrong gives a `UserError`. */
  obey(line: string, target: CommandTarget): void {
    const [name] = line.trim().split(/\s/, 1);
    const command = this.#all.find((candidate) => nameOf(candidate) === name.toLowerCase());
    if (command) return command.run(target, line.trim().slice(name.length).trim());
    for (const event of readTypedEvents(line, this.names)) target.bot.emit(event);
  }

  #helpText(): string {
    const width = Math.max(...[...this.#all, ...TYPED_EVENTS].map(({ usage }) => usage.length));
    const rows = (items: readonly Omit<Command, 'run'>[]): string[] =>
      items.map(({ usage, doc }) => `  ${usage.padEnd(width)}  ${doc}`);
    return [
      `Type a declaration, a statement or an expression. ${this.manner.keys}`,
      ...rows(this.#all),
      '',
      `Fire an event at the scripts. ${this.manner.reach}`,
      ...rows(TYPED_EVENTS),
      TYPED_EVENT_NOTES,
    ].join('\n');
  }
}
