// What sets an action off, as the values of its section in tas.toml.
import type { Table } from '../../../base/settings/read-settings.js';
import type { TriggerKind } from '../../../features/streamerbot/bindings/binding.js';
import { readBinding } from '../../../features/streamerbot/bindings/read-binding.js';
import { commandOf, detailsOf, type Remark, timerOf, unlessUsual, written } from './binding-tables.js';
import { type Fields, Unfit } from './export/fields.js';
import type { Export, ExportedAction } from './export/read-export.js';
import { requireModestSettings } from './export/unpack.js';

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

type ListName = 'commands' | 'triggers' | 'timers';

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
  #length = 0;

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
        this.#count(table);
        requireSound(list, table);
        lists[list].push(table);
      } catch (thrown) {
        if (!(thrown instanceof Unfit)) throw thrown;
        remark(`Left out: ${subject}, as ${thrown.message}.`);
      }
    };
    const addCommand = (command: Fields | undefined, isEnabled = true): void =>
      add('commands', describe('command', command), () => commandOf(this.#use(command), remark), isEnabled);
    const unknown = new Set<number>();
    const own = new Set(this.#commandsByAction.get(id));
    for (const trigger of fields.objects('triggers')) {
      const [type, isEnabled] = [trigger.number('type'), trigger.flag('enabled', true)];
      const on = TRIGGERS[type];
      if (type === COMMAND_TRIGGER) {
        const command = this.#commands.get(trigger.id('commandId'));
        if (command) own.delete(command);
        addCommand(command, isEnabled);
      } else if (type === TIMER_TRIGGER) {
        const timer = this.#timers.get(trigger.id('timerId'));
        add('timers', describe('timer', timer), () => timerOf(this.#use(timer), remark), isEnabled);
      } else if (on) {
        add('triggers', `a "${on}" trigger`, () => ({ on, ...detailsOf(on, trigger, name, remark) }), isEnabled);
      } else unknown.add(type);
    }
    for (const command of own) addCommand(command);
    const types = [...unknown].join(', ');
    if (types) remark(`Left out: triggers of type ${types}, which the import does not know.`);

    const isEnabled = fields.flag('enabled', true);
    if (!isEnabled) remark('It has `enabled = false` in tas.toml, as in the export.');
    const queue = this.#queues.get(fields.id('queue'));
    if (fields.id('queue') && !queue) remark('Left out: its queue, as the export lacks it.');
    const values = written({
      group: fields.text('group').trim(),
      enabled: unlessUsual(isEnabled, true),
      queue: queue?.flag('blocking') ? queue.text('name').trim() || queue.id() : undefined,
    });
    this.#count(values);
    // With no list at all, it would answer to its file's name.
    return Object.values(lists).flat().length > 0 ? { ...values, ...written(lists) } : { ...values, commands: [] };
  }

  /** Each use of a command, a timer or a queue is a copy, so a small export can make much. */
  #count(values: Table): void {
    this.#length += JSON.stringify(values).length;
    requireModestSettings(this.#length);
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
