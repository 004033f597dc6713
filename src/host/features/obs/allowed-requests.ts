// Through OBS a script could read and write files, fetch addresses and learn secrets, so requests are allowed by name.
import { closestName } from '../../../diagnostics/suggest.js';
import { fail } from '../../../runtime/failures.js';
import { placesOf } from '../../base/settings/read-settings.js';
import { ALLOWED_REQUESTS } from './settings.js';

/** None of these takes a path or an address, or gives the settings of a source, a filter or an output. */
const HARMLESS_REQUESTS: ReadonlySet<string> = new Set(
  `GetVersion GetStats GetVideoSettings GetStreamStatus GetVirtualCamStatus
   GetSceneList GetGroupList GetCurrentProgramScene SetCurrentProgramScene
   GetCurrentPreviewScene SetCurrentPreviewScene GetStudioModeEnabled TriggerStudioModeTransition
   GetSceneTransitionList SetCurrentSceneTransition SetCurrentSceneTransitionDuration
   GetSceneItemList GetGroupSceneItemList GetSceneItemId GetSceneItemEnabled SetSceneItemEnabled
   GetSceneItemTransform SetSceneItemTransform GetSceneItemIndex SetSceneItemIndex
   GetSceneItemBlendMode SetSceneItemBlendMode GetSourceActive SetSourceFilterEnabled
   GetInputList GetInputMute SetInputMute ToggleInputMute GetInputVolume SetInputVolume
   GetMediaInputStatus SetMediaInputCursor OffsetMediaInputCursor TriggerMediaInputAction
   GetRecordStatus StartRecord StopRecord ToggleRecord PauseRecord ResumeRecord ToggleRecordPause CreateRecordChapter
   GetReplayBufferStatus StartReplayBuffer StopReplayBuffer ToggleReplayBuffer SaveReplayBuffer`.split(/\s+/),
);

/** The first two reach the stream key. A profile holds the tokens of the accounts that OBS is logged in to. */
const TOKEN_REQUESTS = ['GetStreamServiceSettings', 'SetStreamServiceSettings', 'GetProfileParameter'];

export function requireAllowed(request: string, alsoAllowed: readonly string[]): void {
  if (TOKEN_REQUESTS.includes(request)) {
    fail('UnauthorizedAccessException', `${request} reaches the stream key or a login, so no setting allows it.`);
  }
  if (HARMLESS_REQUESTS.has(request) || alsoAllowed.includes(request)) return;
  const places = placesOf(ALLOWED_REQUESTS, 'obsRequests');
  const meant = closestName(request, [...HARMLESS_REQUESTS, ...alsoAllowed]);
  const hint = meant?.toLowerCase() === request.toLowerCase() ? ` Did you mean ${meant}?` : '';
  fail(
    'UnauthorizedAccessException',
    `Scripts may not send ${request} to OBS. To allow it, add it to ${places}.${hint}`,
  );
}
