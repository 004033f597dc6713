// One command, timer or trigger, as its table in tas.toml.
import type { Table } from '../../../base/settings/read-settings.js';
import {
  LOCATIONS,
  TIER_NAMES,
  TRIGGER_KEYS,
  type TriggerKind,
} from '../../../features/streamerbot/bindings/binding.js';
import { type Fields, Unfit } from './export/fields.js';

/** `tiers` has a bit for each tier, and then this one. */
const ANY_TIER = 16;
const BADGE_GROUPS = /^(?:moderators|vips|subscribers)$/i;
const KNOWN_LISTS = new Set(['sources', 'permittedUsers', 'permittedGroups']);

export type Remark = (sentence: string) => void;

/** Without what is absent, empty or usual, all of which is given as undefined, '' or []. */
export function written(values: Table): Table {
  const isSaid = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : (value ?? '') !== '');
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isSaid(value)));
}

export const unlessUsual = <Value>(value: Value, usual: Value): Value | undefined =>
  value === usual ? undefined : value;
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
export function commandOf(command: Fields, remark: Remark): Table {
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

export function timerOf(timer: Fields, remark: Remark): Table {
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

export function detailsOf(on: TriggerKind, trigger: Fields, actionName: string, remark: Remark): Table {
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
