// The members of `CPH` that the bot has nothing for.
import type { MemberDeclaration } from '../../../../types/declare.js';
import { lackingMethods } from '../reach/no-counterpart.js';

const VOICE = 'bool useBot = true, bool fallback = true';
const CONNECTION = 'int connection = 0';

/** For rare ones, whose parameters do not matter. Each line is a result's type, then names. */
function withAnyArguments(lines: string): string[] {
  return lines.split('\n').flatMap((line) => {
    const [type, ...names] = line.trim().split(' ');
    return names.map((name) => `${type} ${name}(params object?[] values)`);
  });
}

function variablesOf(platform: string): string[] {
  const persisted = 'bool persisted = true';
  const forms = [
    [`${platform}UserVar`, 'string? userName, string varName'],
    [`${platform}UserVarById`, 'string? userId, string varName'],
  ];
  return [
    ...forms.flatMap(([noun, who]) => [
      `T Get${noun}<T>(${who}, ${persisted})`,
      `void Set${noun}(${who}, object? value, ${persisted})`,
      `void Unset${noun}(${who}, ${persisted})`,
    ]),
    `List<UserVariableValue<T>> Get${platform}UsersVar<T>(string varName, ${persisted})`,
  ];
}

const otherPlatforms = (): MemberDeclaration[] =>
  lackingMethods('the bot is only on Twitch', [
    `void SendYouTubeMessage(string? message, ${VOICE}, string? broadcastId = null)`,
    'void SendYouTubeMessage(string? message, bool bot, string? broadcastId)',
    ...['YouTubeMessageToLatestMonitored', 'KickMessage', 'TrovoMessage'].map(
      (name) => `void Send${name}(string? message, ${VOICE})`,
    ),
    ...['YouTube', 'Kick', 'Trovo'].flatMap(variablesOf),
    ...withAnyArguments(`YouTubeUserInfo YouTubeGetBot YouTubeGetBroadcaster
      KickUserInfo KickGetBot KickGetBroadcaster
      bool YouTubeSetTitle YouTubeSetDescription YouTubeSetMetaData YouTubeSetCategory YouTubeSetPrivacy
      bool YouTubeBanUserById YouTubeBanUserByName YouTubeTimeoutUserById YouTubeTimeoutUserByName
      bool KickSetTitle KickSetCategory KickBanUser KickUnbanUser KickTimeoutUser KickReplyToMessage`),
  ]);

const otherPrograms = (): MemberDeclaration[] => [
  ...lackingMethods(
    'scripts open no sockets',
    [
      `void WebsocketSend(string? data, ${CONNECTION})`,
      `void WebsocketSend(byte[] data, ${CONNECTION})`,
      `void WebsocketConnect(${CONNECTION})`,
      `void WebsocketDisconnect(${CONNECTION})`,
      `bool WebsocketIsConnected(${CONNECTION})`,
      `void WebsocketCustomServerBroadcast(string? data, string? sessionId, ${CONNECTION})`,
      ...withAnyArguments(`void WebsocketCustomServerStart WebsocketCustomServerStop
        void WebsocketCustomServerCloseSession WebsocketCustomServerCloseAllSessions
        bool WebsocketCustomServerIsListening
        int WebsocketCustomServerGetConnectionByName BroadcastUdp`),
    ],
    'To reach an overlay page, use `CPH.WebsocketBroadcastJson`.',
  ),
  ...lackingMethods(
    'scripts do not reach the desktop',
    ['void KeyboardPress(string? keyPress)', ...withAnyArguments('void ShowToastNotification')],
    'To tell the streamer something, use `CPH.LogInfo`.',
  ),
  ...lackingMethods(
    'the bot has no plug-in for the Stream Deck',
    withAnyArguments(`void StreamDeckSetTitle StreamDeckSetState StreamDeckToggleState StreamDeckSetValue
      void StreamDeckSetBackgroundColor StreamDeckSetBackgroundUrl StreamDeckSetBackgroundLocal
      void StreamDeckShowOk StreamDeckShowAlert`),
  ),
  ...lackingMethods(
    'the bot does not talk to that program',
    withAnyArguments(`void SlobsSetScene SlobsShowSource SlobsHideSource SlobsSetSourceVisibility SlobsSetGdiText
      void SlobsSetBrowserSource SlobsShowFilter SlobsHideFilter VoiceModSelectVoice LumiaSendCommand LumiaSetToDefault
      void MeldStudioShowScene MeldStudioShowSceneByName MeldStudioShowLayerByName MeldStudioHideLayerByName
      bool SlobsIsConnected SlobsIsStreaming SlobsIsSourceVisible MeldStudioIsConnected
      bool VTubeStudioTriggerHotkeyById VTubeStudioTriggerHotkeyByName VTubeStudioLoadModelByName
      string SlobsGetCurrentScene VTubeStudioSendRawRequest`),
  ),
];

const otherFeatures = (): MemberDeclaration[] => [
  ...lackingMethods('the bot keeps no credits', [
    'void AddToCredits(string section, string? value, bool json = true)',
    ...withAnyArguments('void ResetCredits'),
  ]),
  ...lackingMethods(
    "the bot has no list of quotes but a script's own",
    withAnyArguments(`QuoteData GetQuote
      int GetQuoteCount AddQuoteForTwitch AddQuoteForYouTube
      bool DeleteQuote`),
  ),
  ...lackingMethods(
    'only tas.toml sets up commands, queues and groups',
    withAnyArguments(`void PauseActionQueue ResumeActionQueue PauseAllActionQueues ResumeAllActionQueues
      void CommandSetGlobalCooldownDuration CommandSetUserCooldownDuration CommandAddToGlobalCooldown
      void CommandAddToUserCooldown CommandAddToAllUserCooldowns CommandResetGlobalCooldown CommandResetUserCooldown
      void CommandResetAllUserCooldowns CommandRemoveGlobalCooldown CommandRemoveUserCooldown
      void CommandRemoveAllUserCooldowns CommandResetCounter CommandResetUserCounter CommandResetAllUserCounters
      long CommandGetCounter
      bool GroupExists AddGroup DeleteGroup
      List<string> GetGroups`),
  ),
  ...lackingMethods(
    'the bot does not ask that of Twitch',
    withAnyArguments(`bool TwitchAddModerator TwitchRemoveModerator TwitchWarnUser SetChannelGameById
      bool TwitchSetChannelTags TwitchAddChannelTag TwitchRemoveChannelTag TwitchClearChannelTags
      bool TwitchApproveAutoHeldMessage TwitchDenyAutoHeldMessage TwitchAddBlockedTerm TwitchRemoveBlockedTerm
      bool UpdateReward UpdateRewardTitle UpdateRewardPrompt UpdateRewardBackgroundColor
      void UpdateRewardCooldown TwitchPollArchive TwitchResetRewardCounter TwitchResetRewardUserCounters
      List<ClipData> GetAllClips GetClips GetClipsForGame`),
  ),
  ...lackingMethods(
    'the bot does not ask that of OBS',
    withAnyArguments(`string ObsSendBatchRaw ObsGetSceneItemProperties ObsSetRandomGroupSourceVisible
      string ObsSetRandomSceneSourceVisible
      void ObsDisconnect ObsHideGroupsSources ObsHideSceneSources ObsHideSourcesFilters ObsHideScenesFilters
      void ObsSetRandomFilterState ObsSetColorSourceColor
      bool ObsTakeScreenshot
      int ObsGetConnectionByName
      List<string> ObsGetGroupSources`),
    'Single requests go through `CPH.ObsSendRaw`.',
  ),
  ...lackingMethods(
    'the overlay plays each named sound to its end',
    withAnyArguments(`void StopSoundPlayback StopAllSoundPlayback
      double PlaySoundFromFolder`),
  ),
  ...lackingMethods('this is not Streamer.bot', withAnyArguments('string GetVersion')),
];

export const lackingMembers = (): MemberDeclaration[] => [...otherPlatforms(), ...otherPrograms(), ...otherFeatures()];
