// The lines that start with a colon.
import type { Bot } from '../../host/bot.js';
import { readTypedEvents, TYPED_EVENT_NAMES, TYPED_EVENT_NOTES, TYPED_EVENTS } from '../../host/events/typed-events.js';
import type { Manifest } from '../../host/parameters/attributes.js';
import { UserError } from '../../host/user-error.js';
import { ALERTS_COMMAND, queueActionNamed } from '../terminal/alerts-command.js';
import { describeExplanations, WHY_COMMAND } from '../terminal/print-explanations.js';

export interface CommandTarget {
  readonly bot: Bot;
  hasEnded: boolean;
  say(text: string): void;
  loadFile(path: string): void;
  reload(): void;
}

interface Command {
  readonly usage: string;
  readonly doc: string;
  run(target: CommandTarget, rest: string): void;
}

function load(target: CommandTarget, path: string): void {
  if (path === '') throw new UserError('The file is missing. Type it as :load FILE');
  // Windows puts quotes around a path that is copied or dragged in.
  target.loadFile(path.replace(/^(["'])(.*)\1$/, '$2'));
}

function describeManifest(manifest: Manifest | undefined): string {
  if (!manifest) return '';
  const { name, version, author, description, website } = manifest;
  const title = [name, version, author && `by ${author}`].filter(Boolean).join(' ');
  return `: ${[title, description, website].filter(Boolean).join('\n  ')}`;
}

function listScripts(target: CommandTarget): void {
  const manifests = new Map(target.bot.describeScripts().map(({ name, manifest }) => [name, manifest]));
  const names = target.bot.statuses.map(({ name, state }) => {
    return (state === 'running' ? name : `${name} (${state})`) + describeManifest(manifests.get(name));
  });
  target.say(names.length > 0 ? names.join('\n') : 'No script is loaded.');
}

function steerAlerts(target: CommandTarget, word: string): void {
  if (word === '') target.say('No alert waits here, since each is printed at once. `tas start` has the queue.');
  else target.bot.surroundings.sink({ effect: 'queue', action: queueActionNamed(word) });
}

const COMMANDS: readonly Command[] = [
  { usage: ':reload', doc: 'load the scripts that have changed', run: (target) => target.reload() },
  { usage: ':scripts', doc: 'list the scripts', run: listScripts },
  { ...WHY_COMMAND, run: (target, text) => target.say(describeExplanations(target.bot.explain(text))) },
  { ...ALERTS_COMMAND, run: steerAlerts },
  { usage: ':load FILE', doc: "bring a file's functions and variables in here", run: load },
  { usage: ':help', doc: 'show this', run: (target) => target.say(helpText()) },
  { usage: ':quit', doc: 'leave; so does Ctrl+D', run: (target) => (target.hasEnded = true) },
];

const nameOf = ({ usage }: Command): string => usage.split(' ')[0];

export const COMMAND_NAMES: readonly string[] = [...COMMANDS.map(nameOf), ...TYPED_EVENT_NAMES];

function helpText(): string {
  const width = Math.max(...[...COMMANDS, ...TYPED_EVENTS].map(({ usage }) => usage.length));
  const rows = (items: readonly Omit<Command, 'run'>[]): string[] =>
    items.map(({ usage, doc }) => `  ${usage.padEnd(width)}  ${doc}`);
  return [
    'Type a declaration, a statement or an expression. Tab completes, and Ctrl+C drops an unfinished entry.',
    ...rows(COMMANDS),
    '',
    'Fire an event at the scripts. Nothing reaches Twitch, and stored data lasts only until you leave.',
    ...rows(TYPED_EVENTS),
    TYPED_EVENT_NOTES,
  ].join('\n');
}

/** A line that is wrong gives a `UserError`. */
export function obey(line: string, target: CommandTarget): void {
  const [name] = line.trim().split(/\s/, 1);
  const command = COMMANDS.find((candidate) => nameOf(candidate) === name.toLowerCase());
  if (command) return command.run(target, line.trim().slice(name.length).trim());
  for (const event of readTypedEvents(line, COMMAND_NAMES)) target.bot.emit(event);
}
