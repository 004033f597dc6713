import type { Problem } from '../../../../diagnostics/problem.js';
import { asFailure } from '../../../../interpreter/basics/unwinding.js';
import { DEFAULT_LIMITS } from '../../../../runtime/environment.js';
import { meter } from '../../../../runtime/meter.js';
import { RegexOptions } from '../../../../stdlib/regex/options.js';
import { Regex } from '../../../../stdlib/regex/regex.js';
import type { KindSection } from '../../../core/folder/script-kind.js';
import {
  type ActionBinding,
  type CommandBinding,
  LOCATIONS,
  TIER_NAMES,
  type TimerBinding,
  TRIGGER_KEYS,
  type TriggerBinding,
  type TriggerKind,
} from './binding.js';
import { TableReader } from './table-reader.js';

const LARGEST_AMOUNT = 2 ** 31 - 1;
const LONGEST_COOLDOWN = 366 * 86_400;
export const LONGEST_INTERVAL = 14 * 86_400;

const OPEN_COMMAND = {
  location: 'start',
  isCaseSensitive: false,
  globalCooldown: 0,
  userCooldown: 0,
  groups: [],
  users: [],
  isDenial: false,
} as const;

function readRegex(table: TableReader, isCaseSensitive: boolean): Regex | undefined {
  const pattern = table.text('regex');
  if (pattern === undefined) return undefined;
  const options = isCaseSensitive ? RegexOptions.None : RegexOptions.IgnoreCase;
  try {
    return meter.during(undefined, DEFAULT_LIMITS, () => new Regex(pattern, options));
  } catch (thrown) {
    return table.refuse('regex', asFailure(thrown).message);
  }
}

function readCommand(table: TableReader): CommandBinding {
  const aliases = table.texts('aliases');
  const isCaseSensitive = table.truth('case_sensitive') ?? false;
  const regex = readRegex(table, isCaseSensitive);
  if (table.has('regex') === aliases.length > 0) {
    table.refuse(undefined, 'A command needs either `aliases` or a `regex`.', 'Write `aliases = ["!hello"]`.');
  }
  return {
    name: table.text('name') ?? aliases[0] ?? regex?.pattern,
    id: table.text('id'),
    enabled: table.truth('enabled'),
    group: table.text('group'),
    aliases,
    regex,
    isCaseSensitive,
    location: table.choice('location', LOCATIONS) ?? 'start',
    globalCooldown: table.number('global_cooldown', 0, LONGEST_COOLDOWN) ?? 0,
    userCooldown: table.number('user_cooldown', 0, LONGEST_COOLDOWN) ?? 0,
    groups: table.texts('groups'),
    users: table.texts('users'),
    isDenial: table.truth('deny') ?? false,
  };
}

function readTrigger(table: TableReader): TriggerBinding | undefined {
  if (!table.has('on')) return table.refuse(undefined, 'A trigger needs `on`.', 'Write `on = "follow"` or the like.');
  const on = table.choice('on', Object.keys(TRIGGER_KEYS) as TriggerKind[]);
  if (!on) return undefined;
  const keys: readonly string[] = TRIGGER_KEYS[on];
  const [min, max] = keys.includes('min') ? ['min', 'max'].map((key) => table.number(key, 0, LARGEST_AMOUNT)) : [];
  if (min !== undefined && max !== undefined && min > max) table.refuse('max', '`max` is less than `min`.');
  if (keys.includes('name') && !table.has('name')) {
    return table.refuse(undefined, `A trigger on "${on}" needs a \`name\`.`);
  }
  const nameKey = keys.find((key) => key === 'name' || key === 'reward');
  return {
    on,
    isEnabled: table.truth('enabled') ?? true,
    isAlways: table.truth('always') ?? false,
    min,
    max,
    tiers: keys.includes('tiers') ? table.texts('tiers', TIER_NAMES) : [],
    name: nameKey && table.text(nameKey)?.trim(),
  };
}

function readTimer(table: TableReader, usualName: string): TimerBinding {
  if (!table.has('seconds')) table.refuse(undefined, 'A timer needs `seconds`.');
  const seconds = table.number('seconds', 0, LONGEST_INTERVAL) ?? 1;
  const lines = table.number('lines', 0, LARGEST_AMOUNT) ?? 0;
  if (seconds < 1 && lines < 1) table.refuse('seconds', '`seconds` must be 1 or more, unless the timer has `lines`.');
  return {
    name: table.text('name') ?? usualName,
    id: table.text('id'),
    enabled: table.truth('enabled'),
    seconds,
    mostSeconds: table.number('max_seconds', seconds, LONGEST_INTERVAL),
    lines,
    repeats: table.truth('repeat') ?? true,
  };
}

/** An action answers `!NAME` unless its section says what sets it off. It adds to `problems`. */
export function readBinding(stem: string, section: KindSection | undefined, problems: Problem[]): ActionBinding {
  const ownCommand = { ...OPEN_COMMAND, name: `!${stem}`, aliases: [`!${stem}`] };
  if (!section) {
    return { name: stem, startsAtLoad: false, keepsFields: true, commands: [ownCommand], triggers: [], timers: [] };
  }
  const table = new TableReader(section, problems, 'An action');
  const name = table.text('name') ?? stem;
  const commands = table.tables('commands', 'A command', 'aliases = ["!hello"]', readCommand);
  let timerCount = 0;
  const binding = {
    name,
    id: table.text('id'),
    enabled: table.truth('enabled'),
    codeName: table.text('code_name'),
    group: table.text('group'),
    queue: table.text('queue'),
    startsAtLoad: table.truth('precompile') ?? false,
    keepsFields: table.truth('keep_alive') ?? true,
    commands: ['commands', 'triggers', 'timers'].some((key) => table.has(key)) ? commands : [ownCommand],
    triggers: table.tables('triggers', 'This trigger', 'on = "follow"', readTrigger),
    timers: table.tables('timers', 'A timer', 'seconds = 600', (one) =>
      readTimer(one, ++timerCount > 1 ? `${name} ${timerCount}` : name),
    ),
  };
  table.refuseOtherKeys();
  return binding;
}
