// What a use of the library reaches, by the names of its type and its member.
import type { Method } from '../../../../types/members.js';
import type { Type } from '../../../../types/type.js';

export const PURPOSES = [
  'the Twitch token',
  'programs',
  'the web',
  'files',
  'moderation',
  'changes to the channel',
  'whispers',
  'chat',
  'Twitch look-ups',
  'OBS',
  'the overlay',
  'stored data',
  'other scripts',
] as const;

export type Purpose = (typeof PURPOSES)[number];

/** Each is a pattern for `Type.Member`. The first that fits counts. */
const rules = (): readonly (readonly [Purpose | undefined, RegExp])[] => [
  ['the Twitch token', /^CPH\.TwitchOAuthToken$/],
  ['programs', /^IPrograms\./],
  ['the web', /^(?:IHttp|HttpClient\w*|WebClient|(?:Http)?WebRequest)\.|^CPH\.(?:Discord|ObsSetBrowser)|^IObs\.SetUrl/],
  ['files', /^(?:IFiles|(?:File|Directory)(?:Info)?|FileStream|FileSystemInfo)\./],
  [
    'moderation',
    /^(?:ITwitch|CPH)\.(?:Twitch)?(?:Timeout|Ban|Unban|Delete|ClearChat|(?:Add|Remove)Vip|\w+(?:Mode|Only)(?:Async)?$)/,
  ],
  ['whispers', /^(?:ICommunication|CPH)\.\w+Whisper$/],
  [
    'chat',
    /^ICommunication\.Send(?:Public)?Chat|^(?:ITwitch|CPH)\.(?:Twitch)?(?:Reply|Announce|(?:Send)?Shout|Send(?:Message|Action))/,
  ],
  [undefined, /^CPH\.Twitch(?:ClientId|GetBroadcaster|GetBot)$/],
  ['Twitch look-ups', /^ITwitch\.Get|^CPH\.(?:TwitchGet|GetClips)/],
  ['changes to the channel', /^ITwitch\.|^CPH\.(?:Twitch|SetChannel|Create|\w+Reward)/],
  ['OBS', /^IObs\.|^CPH\.Obs/],
  [
    'the overlay',
    /^IEffects\.(?!Delay)|^(?:IAlerts|IIcons|StandardAlert)\.|^CPH\.(?:PlaySound|TtsSpeak|WebsocketBroadcast)/,
  ],
  ['stored data', /^IScriptHelper\.|^User\.\w+Datum$|^CPH\.(?:\w+Var|\w+Group$|ClearNonPersisted)/],
  [
    'other scripts',
    /^IEventBus\.(?:Emit|AddCommand)|^CPH\.(?:RunAction|ExecuteMethod|TriggerCode|Enable|Disable|SetTimer)/,
  ],
];

/** These open a file when they are given its name. */
const OPENERS = /^(?:Stream(?:Reader|Writer)\.new|Path\.GetTempFileName|WebClient\.(?:Download|Upload)File\w*)$/;

let table: ReturnType<typeof rules> | undefined;

export function purposesOf(receiverType: Type, { name, parameters }: Method): Purpose[] {
  const extended = parameters[0]?.modifier === 'this' ? parameters[0].type : receiverType;
  const member = `${extended.definition.name.replace('IInlineInvokeProxy', 'CPH')}.${name}`;
  const [purpose] = (table ??= rules()).find(([, pattern]) => pattern.test(member)) ?? [];
  const opensFile = OPENERS.test(member) && parameters[0]?.type.definition.name !== 'Stream';
  return [...(purpose ? [purpose] : []), ...(opensFile ? (['files'] as const) : [])];
}
