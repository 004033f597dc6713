import type { Match } from '../../../../stdlib/regex/match.js';
import { foldName } from '../../../base/files/file-system.js';
import { literalPattern } from '../../../base/literal-pattern.js';
import { argumentsIn, commandIn, textOf, wordsOf } from '../../../core/events/command-words.js';
import { type BusEvent, CHAT_MESSAGE } from '../../../core/events/event.js';
import { UserCondition } from '../../../core/handlers/conditions.js';
import { Cooldown } from '../../../core/handlers/cooldowns.js';
import type { Rules, Trigger } from '../../../core/handlers/handler.js';
import { bareName } from '../../../core/store/typed-name.js';
import type { UserProfile } from '../../../core/store/user-directory.js';
import { type CommandBinding, identityOf } from '../bindings/binding.js';
import { idArgument, type PlainArguments, replyArguments, wordArguments } from './arguments.js';
import type { Details, Wiring } from './wiring.js';

/** Who may use a command. The broadcaster always may. */
class Permission extends UserCondition {
  readonly name = 'groups';
  readonly reason = 'the command is not open to the user';

  constructor(
    private readonly command: CommandBinding,
    private readonly wiring: Wiring,
  ) {
    super();
  }

  admits(user: UserProfile): boolean {
    const { groups, users, isDenial } = this.command;
    const isNamed = users.some((name) => name === `twitch_${user.id}` || bareName(name) === user.login);
    const isListed = isNamed || groups.some((group) => this.wiring.board.records.isInGroup(user, group));
    return user.badges.includes('broadcaster') || isListed !== isDenial;
  }
}

function cooldownOf(seconds: number, isPerUser: boolean): Cooldown[] {
  return seconds > 0 ? [Object.assign(new Cooldown(seconds), { isPerUser, isBroadcasterExempt: true })] : [];
}

/** A cheermote pays for a command, and is no part of it. */
function typedIn(event: BusEvent): string {
  if (commandIn(event) === undefined) return textOf(event);
  const name = wordsOf(textOf(event)).find((word) => word.startsWith('!'));
  return `${name} ${argumentsIn(event)}`.trim();
}

/** Gives the words that come with the command, or undefined if the text is not this command. */
function readerOf(alias: string, { location, isCaseSensitive }: CommandBinding): (text: string) => string | undefined {
  const words = wordsOf(alias).map(literalPattern).join('\\s+');
  const source = { start: `^${words}(?:\\s+|$)`, exact: `^${words}$`, anywhere: words }[location];
  const pattern = new RegExp(source, isCaseSensitive ? '' : 'i');
  return (text) => {
    const [found] = pattern.exec(text) ?? [];
    if (found === undefined) return undefined;
    return location === 'anywhere' ? text : text.slice(found.length);
  };
}

function matchArguments({ groups }: Match): PlainArguments {
  const entries = groups.items.flatMap(({ name, value }, index) => {
    const numbered = [`match[${index}]`, value];
    return /^\d+$/.test(name) ? [numbered] : [numbered, [name, value]];
  });
  return { ...(Object.fromEntries(entries) as PlainArguments), 'match.count': groups.items.length };
}

function rulesOf(wiring: Wiring, command: CommandBinding): Rules {
  const { name, groups, users, globalCooldown, userCooldown } = command;
  const rules = wiring.rulesFor(name);
  rules.data.push(wiring.whileOn('command', command));
  if (groups.length + users.length > 0) rules.who.push(new Permission(command, wiring));
  rules.cooldowns.push(...cooldownOf(globalCooldown, false), ...cooldownOf(userCooldown, true));
  rules.isHidden = command.enabled === false || wiring.action.binding.enabled === false;
  return rules;
}

export function wireCommand(wiring: Wiring, command: CommandBinding): void {
  const rules = rulesOf(wiring, command);
  const add = (trigger: Partial<Trigger>, own: Details): void => {
    const details: Details = (event, user, match) => {
      const { records } = wiring.board;
      const counter = `${wiring.action.stem} command ${identityOf(command)}`;
      return {
        ...own(event, user, match),
        commandName: command.name,
        commandId: idArgument(command),
        commandSource: 'twitch',
        msgId: event.data.message_id ?? '',
        ...replyArguments(event),
        counter: records.count(counter),
        userCounter: records.count(counter, user.id),
      };
    };
    wiring.add({ pattern: CHAT_MESSAGE, ...trigger }, rules, { type: 'CommandTriggered', details });
  };

  const { regex, aliases, location, isCaseSensitive } = command;
  if (regex) {
    add({ regex, mismatch: 'the message does not match its regex' }, (event, _user, match) => ({
      ...(match && matchArguments(match)),
      command: match?.value,
      ...wordArguments(textOf(event)),
    }));
  }
  // The longest first, so that "!so long" is not taken for "!so".
  for (const alias of aliases.toSorted((a, b) => b.length - a.length)) {
    const read = readerOf(alias, command);
    const key = location !== 'anywhere' && /^!\S/.test(alias) ? foldName(wordsOf(alias)[0]) : undefined;
    // The bus finds these by their key alone, so `[[bindings]]` can give them another.
    const isPlain = key === foldName(alias) && location === 'start' && !isCaseSensitive;
    const accepts = isPlain ? undefined : (event: BusEvent): boolean => read(typedIn(event)) !== undefined;
    add({ key, accepts }, (event) => ({
      command: isPlain && commandIn(event) !== key ? commandIn(event) : alias,
      ...wordArguments((isPlain ? argumentsIn(event) : read(typedIn(event))) ?? ''),
    }));
  }
}
