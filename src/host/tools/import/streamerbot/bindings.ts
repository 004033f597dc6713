// What sets an action off, as the values of its section in tas.toml.
import type { Table } from '../../../base/settings/read-settings.js';
import {
  LOCATIONS,
  TIER_NAMES,
  TRIGGER_KEYS,
  type TriggerKind,
} from '../../../features/streamerbot/bindings/binding.js';
import { readBinding } from '../../../features/streamerbot/bindings/read-binding.js';
import { type Fields, Unfit } from './export/fields.js';
import type { Export, ExportedAction } from './export/read-export.js';

const [COMMAND_TRIGGER, TIMER_TRIGGER] = [401, 701];
const TRIGGERS: Readonly<Record<number, TriggerKind | undefined>> = {
  101: 'follow',
  102: 'cheer',
  103: 'sub',
  104: 'resub',
  105: 'gift',
  106: 'gift_bomb',
  107: 'raid',
  112: 'reward',
  120: 'first_words',
  133: 'chat',
  154: 'stream_online',
  155: 'stream_offline',
  194: 'built_in_reward',
  702: 'button',
  706: 'started',
  18002: 'custom',
};

/** `tiers` has a bit for each tier, and then this one. */
const ANY_TIER = 16;
const BADGE_GROUPS = /^(?:moderators|vips|subscribers)$/i;
const KNOWN_LISTS = new Set(['sources', 'permittedUsers', 'permittedGroups']);

type ListName = 'commands' | 'triggers' | 'timers';
type Remark = (sentence: string) => void;

/** Without what is absent, empty or usual, all of which is given as undefined, '' or []. */
export function written(values: Table): Table {
  const isSaid = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : (value ?? '') !== '');
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isSaid(value)));
}

const unlessUsual = <Value>(value: Value, usual: Value): Value | undefined => (value === usual ? undefined : value);
const filled = (texts: readonly string[]): string[] => texts.map((text) => text.trim()).filter(Boolean);

function isOnTwitch(command: Fields): boolean {
  if (Array.isArray(command.values.sources)) return command.texts('sources').includes('0');
  return command.number('sources', 1) % 2 === 1;
}

function permissionsOf(command: Fields, name: string, remark: Remark): Table {
  const isHiddenList = ([key, value]: [string, unknown]): boolean =>
    !KNOWN_LISTS.has(key) && Array.isArray(value) && value.length > 0;
  // Some exports of 1.0 have scrambled names for these fields.
  const isScrambled = !command.has('permittedGroups') || !command.has('permittedUsers');
  if (isScrambled && Object.entries(command.values).some(isHiddenList)) {
    remark(`The export does not tell who may use ${name}, so only moderators may.`);
    return { groups: ['Moderators'] };
  }
  const [groups, users] = [filled(command.texts('permittedGroups')), filled(command.texts('permittedUsers'))];
  for (const group of groups.filter((one) => !BADGE_GROUPS.test(one))) {
    remark(`It needs the members of the group "${group}" under [streamerbot] in tas.toml.`);
  }
  const isDenial = command.choice('grantType', [false, true]) && groups.length + users.length > 0;
  return { groups, users, deny: isDenial || undefined };
}

/** Streamer.bot exports nearly all as disabled, for safety. Here the script is switched off instead. */
function commandOf(command: Fields, remark: Remark): Table {
  if (!isOnTwitch(command)) throw new Unfit("it is not for Twitch's chat");
  const isRegex = command.choice('mode', [false, true]);
  const aliases = isRegex ? [] : [...new Set(filled(command.text('command').split(/[\r\n]/)))];
  const name = command.text('name').trim();
  if (command.id('cooldownActionId')) remark('Left out: the action that runs while its command is cooling down.');
  return {
    name,
    id: command.id(),
    group: command.text('group').trim(),
    aliases,
    regex: isRegex ? command.text('command') : undefined,
    location: isRegex ? undefined : unlessUsual(command.choice('location', LOCATIONS), 'start'),
    case_sensitive: command.flag('caseSensitive') || undefined,
    global_cooldown: unlessUsual(command.number('globalCooldown'), 0),
    user_cooldown: unlessUsual(command.number('userCooldown'), 0),
    ...permissionsOf(command, aliases[0] ?? name, remark),
  };
}

function timerOf(timer: Fields, remark: Remark): Table {
  const [name, seconds] = [timer.text('name').trim(), timer.number('interval')];
  const isEnabled = timer.flag('enabled', true);
  if (!isEnabled) remark(`Its timer "${name}" has \`enabled = false\` in tas.toml, as in the export.`);
  return {
    name,
    id: timer.id(),
    enabled: unlessUsual(isEnabled, true),
    seconds,
    max_seconds: timer.flag('randomInterval') ? Math.max(timer.number('upperInterval'), seconds) : undefined,
    lines: unlessUsual(timer.number('lines'), 0),
    repeat: unlessUsual(timer.flag('repeat', true), true),
  };
}

function detailsOf(on: TriggerKind, trigger: Fields, actionName: string, remark: Remark): Table {
  if (on === 'first_words' && trigger.text('username')) throw new Unfit('it is for one user');
  if (on === 'button') return { name: actionName };
  if (on === 'custom') return { name: trigger.text('eventName') };
  if (on === 'built_in_reward') return { reward: trigger.text('rewardType') };
  if (on === 'reward') {
    const reward = trigger.id('rewardId');
    if (reward)
      remark("Its reward is named by an id. If that is another channel's, put your reward's title in tas.toml.");
    else remark('It runs for every reward, until its trigger in tas.toml has `reward = "TITLE"`.');
    return { reward };
  }
  const keys: readonly string[] = TRIGGER_KEYS[on];
  const limit = (key: string): number | undefined =>
    keys.includes(key) && trigger.number(key, -1) >= 0 ? trigger.number(key) : undefined;
  const mask = keys.includes('tiers') ? trigger.number('tiers') : ANY_TIER;
  if (trigger.number('subType') !== 0) remark(`Left out: whether its "${on}" trigger is for anonymous gifts.`);
  return {
    min: limit('min'),
    max: limit('max'),
    tiers: mask & ANY_TIER ? [] : TIER_NAMES.filter((_name, bit) => mask & (1 << bit)),
    always: (keys.includes('min') && trigger.flag('alwaysRun')) || undefined,
  };
}

/** By the bot's own rules, since one mistake would keep the whole action from loading. */
function requireSound(list: ListName, table: Table): void {
  const problemAt = (_path: unknown, message: string): never => {
    throw new Unfit(`tas.toml would refuse it (${message.replace(/\.$/, '')})`);
  };
  readBinding('', { values: { [list]: [table] }, problemAt }, []);
}

const byId = (all: readonly Fields[]): Map<string, Fields> => new Map(all.map((one) => [one.id(), one]));

export class Bindings {
  /** The commands and timers that some action has asked for. */
  readonly used = new Set<Fields>();
  readonly #commands: Map<string, Fields>;
  readonly #timers: Map<string, Fields>;
  readonly #queues: Map<string, Fields>;
  /** In 0.1 a command names its action, which has no triggers. */
  readonly #commandsByAction = new Map<string, Fields[]>();

  constructor({ commands, timers, queues }: Export) {
    [this.#commands, this.#timers, this.#queues] = [commands, timers, queues].map(byId);
    for (const command of commands.filter((one) => one.id('actionId'))) {
      const ofAction = this.#commandsByAction.get(command.id('actionId')) ?? [];
      ofAction.push(command);
      this.#commandsByAction.set(command.id('actionId'), ofAction);
    }
  }

  /** What is left out is told to `remark`. */
  sectionOf({ id, name, fields }: ExportedAction, remark: Remark): Table {
    const lists: Record<ListName, Table[]> = { commands: [], triggers: [], timers: [] };
    const add = (list: ListName, subject: string, read: () => Table, isEnabled = true): void => {
      try {
        const table = written({ ...read(), ...(!isEnabled && { enabled: false }) });
        requireSound(list, table);
        lists[list].push(table);
      } catch (thrown) {
        if (!(thrown instanceof Unfit)) throw thrown;
        remark(`Left out: ${subject}, as ${thrown.message}.`);
      }
    };
    const unknown = new Set<number>();
    const own = new Set(this.#commandsByAction.get(id));
    for (const trigger of fields.objects('triggers')) {
      const [type, isEnabled] = [trigger.number('type'), trigger.flag('enabled', true)];
      const on = TRIGGERS[type];
      if (type === COMMAND_TRIGGER) {
        const command = this.#commands.get(trigger.id('commandId'));
        if (command) own.delete(command);
        add('commands', describe('command', command), () => commandOf(this.#use(command), remark), isEnabled);
      } else if (type === TIMER_TRIGGER) {
        const timer = this.#timers.get(trigger.id('timerId'));
        add('timers', describe('timer', timer), () => timerOf(this.#use(timer), remark), isEnabled);
      } else if (on) {
        add('triggers', `a "${on}" trigger`, () => ({ on, ...detailsOf(on, trigger, name, remark) }), isEnabled);
      } else unknown.add(type);
    }
    for (const command of own)
      add('commands', describe('command', command), () => commandOf(this.#use(command), remark));
    if (unknown.size > 0)
      remark(`Left out: triggers of type ${[...unknown].join(', ')}, which the import does not know.`);

    const isEnabled = fields.flag('enabled', true);
    if (!isEnabled) remark('It has `enabled = false` in tas.toml, as in the export.');
    const queue = this.#queues.get(fields.id('queue'));
    if (fields.id('queue') && !queue) remark('Left out: its queue, as the export lacks it.');
    const values = written({
      name,
      id,
      group: fields.text('group').trim(),
      enabled: unlessUsual(isEnabled, true),
      queue: queue?.flag('blocking') ? queue.text('name').trim() || queue.id() : undefined,
      ...lists,
    });
    // With no list at all, it would answer to its file's name.
    return Object.values(lists).flat().length > 0 ? values : { ...values, commands: [] };
  }

  #use(found: Fields | undefined): Fields {
    if (!found) throw new Unfit('the export lacks it');
    this.used.add(found);
    return found;
  }
}

export function describe(noun: string, thing: Fields | undefined): string {
  return thing ? `the ${noun} "${thing.text('name') || thing.text('command')}"` : `a ${noun}`;
}
