import { construct, type MemberDeclaration } from '../../../types/declare.js';
import type { Type } from '../../../types/type.js';
import { foldName } from '../../base/files/file-system.js';
import type { Badge } from '../../core/events/event-user.js';
import { MOD_ONLY, RoleCondition, UserCondition } from '../../core/handlers/conditions.js';
import { markerAttribute } from '../../core/handlers/rule-attributes.js';
import { functionAttribute, someOf } from '../../core/handlers/trigger-attributes.js';
import { field } from '../../core/members/field.js';
import { bareName } from '../../core/store/typed-name.js';
import { ANONYMOUS, type UserProfile } from '../../core/store/user-directory.js';

/** Logins of the chat bots that many channels have. */
const KNOWN_BOTS = new Set([
  'blerp',
  'botrixoficial',
  'buttsbot',
  'coebot',
  'commanderroot',
  'deepbot',
  'fossabot',
  'kofistreambot',
  'moobot',
  'nightbot',
  'phantombot',
  'pokemoncommunitygame',
  'sery_bot',
  'soundalerts',
  'streamelements',
  'streamlabs',
  'streamlabsbot',
  'wizebot',
]);

class NameCondition extends UserCondition {
  constructor(
    readonly name: string,
    readonly names: ReadonlySet<string>,
    public isDenial = false,
  ) {
    super();
  }

  get reason(): string {
    return this.isDenial ? 'the user is on its list' : 'the user is not on its list';
  }

  admits({ id, login, displayName }: UserProfile): boolean {
    const isNamed = this.names.has(login) || this.names.has(foldName(displayName));
    return (id !== ANONYMOUS.id && isNamed) !== this.isDenial;
  }
}

const NOT_BOT = new NameCondition('NotBot', KNOWN_BOTS, true);

function users(names: (string | null)[]): NameCondition {
  return new NameCondition('Users', new Set(someOf('name', names).map(bareName)));
}

function roleAttribute(name: string, doc: string, badge: Badge, reason: string): Type {
  const members = (): MemberDeclaration[] => [
    construct('()', doc, () => new RoleCondition(name, badge, reason)),
    field<RoleCondition>('bool AllowMods', 'Whether moderators pass too.', 'allowsMods'),
  ];
  return functionAttribute(name, doc, members, { isRepeatable: false });
}

export const ROLE_ATTRIBUTES: readonly Type[] = [
  markerAttribute('ModOnly', 'Only for moderators and the broadcaster.', MOD_ONLY),
  roleAttribute(
    'SubscriberOnly',
    'Only for subscribers and the broadcaster.',
    'subscriber',
    'the user is not a subscriber',
  ),
  roleAttribute('VIPOnly', 'Only for VIPs and the broadcaster.', 'vip', 'the user is not a VIP'),
  markerAttribute('NotBot', 'Not for well-known chat bots, such as Nightbot.', NOT_BOT),
  functionAttribute('Users', 'Only for these users, or for all but them.', () => [
    construct('(params string[] names)', 'Their logins or display names, in any letter case.', users),
    field<NameCondition>('bool Deny', 'Whether these are the ones who are kept out.', 'isDenial'),
  ]),
];
