import { failArgument, ScriptException } from '../../../runtime/failures.js';
import type { Delegate, Value } from '../../../runtime/value.js';
import type { ScriptTask } from '../../../runtime/waiting/task.js';
import { parseJson } from '../../../stdlib/json/parse-json.js';
import { type CallSite, type MemberDeclaration, method, perSite, property } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { noLongerThan, notBlank } from '../../core/members/arguments.js';
import { wireJson } from '../../core/members/json-members.js';
import { laterCall, outsideTask } from '../../core/runs/later.js';
import { currentRun } from '../../core/runs/run.js';
import { requireAllowed } from './allowed-requests.js';
import { OBS_REQUEST, type ObsAnswer, type ObsEffect, type RequestData, type SourceKind } from './effects.js';
import type { ObsMirror } from './mirror.js';
import { Obs } from './obs.js';
import { ObsResponse } from './response.js';
import { ALLOWED_REQUESTS } from './settings.js';
import { imageSettings, mediaSettings, pageSettings } from './source-contents.js';

const LONGEST_NAME = 1_000;
const LONGEST_DATA = 1_000_000;

/** A request, without who waits for its answer. */
type Request = Pick<ObsEffect, 'request' | 'data' | 'sourceKind'>;

export function sendToObs(obs: Obs, request: Request, callback: Delegate | null = null): void {
  const run = currentRun();
  const call = callback && laterCall(run, callback);
  const onAnswer = call ? (answer: ObsAnswer): void => void call(new ObsResponse(answer)) : undefined;
  run.afterCommit(() => obs.send(OBS_REQUEST.of({ ...request, script: run.owner.name, onAnswer })));
}

export function askObs(obs: Obs, request: Request, resultOf: (data: unknown) => Value): ScriptTask {
  return outsideTask(currentRun(), (task) => {
    const onAnswer = (answer: ObsAnswer): void => {
      if ('data' in answer) task.resolve(resultOf(answer.data));
      else task.reject(new ScriptException('InvalidOperationException', answer.error));
    };
    obs.send(OBS_REQUEST.of({ ...request, onAnswer, isAwaited: true }));
  });
}

/** `json` is the data as text. */
export function allowedRequest({ surroundings }: Obs, type: string, json: string): Request {
  if (!/^\w+$/.test(notBlank('type', type, 100))) {
    failArgument('ArgumentException', 'type', `"${type}" is no name of a request, like "SaveReplayBuffer".`);
  }
  requireAllowed(type, ALLOWED_REQUESTS.of(surroundings.settings).obsRequests);
  const node = parseJson(noLongerThan('data', json, LONGEST_DATA));
  if (node !== null && !(node instanceof Map)) {
    failArgument('ArgumentException', 'data', 'It must have named fields, like `new { sceneName = "Main" }`.');
  }
  return { request: type, data: node === null ? {} : (JSON.parse(json) as RequestData) };
}

const jsonOf = (data: Value, site: CallSite): string => (typeof data === 'string' ? data : wireJson(data, site));

const named = (parameter: string, name: string): string => notBlank(parameter, name, LONGEST_NAME);

function action<Args extends unknown[]>(
  signature: string,
  doc: string,
  request: string,
  toData: (...args: Args) => RequestData,
): MemberDeclaration {
  return method(`void ${signature}`, doc, (obs: Obs, ...args: unknown[]) =>
    sendToObs(obs, { request, data: toData(...(args as Args)) }),
  );
}

function sceneItem(source: string, scene: string | null): RequestData {
  return { ...(scene !== null && { sceneName: named('scene', scene) }), sourceName: named('source', source) };
}

function setContent(
  signature: string,
  doc: string,
  sourceKind: SourceKind,
  settingsOf: (content: string) => RequestData,
): MemberDeclaration {
  return method(`void ${signature}`, doc, (obs: Obs, source: string, content: string) => {
    const data = { inputName: named('source', source), inputSettings: settingsOf(content) };
    sendToObs(obs, { request: 'SetInputSettings', data, sourceKind });
  });
}

function mediaAction(signature: string, doc: string, word: string): MemberDeclaration {
  return action(signature, doc, 'TriggerMediaInputAction', (source: string) => ({
    inputName: named('source', source),
    mediaAction: `OBS_WEBSOCKET_MEDIA_INPUT_ACTION_${word}`,
  }));
}

function mirrored(signature: string, doc: string, field: keyof ObsMirror): MemberDeclaration {
  return property(signature, doc, ({ mirror }: Obs) => mirror[field]);
}

export const ObsType = defineInterface('IObs', {
  doc: 'Steers OBS. Get it with `extern IObs obs;`.',
  instanceOf: Obs,
  members: () => [
    mirrored('string CurrentScene', 'The scene that is showing; empty until it is known.', 'scene'),
    mirrored('bool IsStreaming', 'Whether the stream is live.', 'isStreaming'),
    mirrored('bool IsRecording', 'Whether OBS is recording.', 'isRecording'),
    action('SetScene(string scene)', 'Switches to a scene.', 'SetCurrentProgramScene', (scene: string) => ({
      sceneName: named('scene', scene),
    })),
    action(
      'SetSourceVisible(string source, bool visible, string? scene = null)',
      'Shows or hides a source, in the current scene unless you name another.',
      'SetSceneItemEnabled',
      (source: string, visible: boolean, scene: string | null) => ({
        ...sceneItem(source, scene),
        sceneItemEnabled: visible,
      }),
    ),
    action(
      'ToggleSourceVisible(string source, string? scene = null)',
      'Hides a source that is showing, and shows one that is hidden.',
      'SetSceneItemEnabled',
      (source: string, scene: string | null) => ({ ...sceneItem(source, scene), toggle: true }),
    ),
    method(
      'Task<bool> IsSourceVisibleAsync(string source, string? scene = null)',
      'Whether a source is switched on, in the current scene unless you name another.',
      (obs: Obs, source: string, scene: string | null) => {
        const isEnabled = (data: unknown): boolean => (data as RequestData | undefined)?.sceneItemEnabled === true;
        return askObs(obs, { request: 'GetSceneItemEnabled', data: sceneItem(source, scene) }, isEnabled);
      },
    ),
    setContent(
      'SetImage(string source, string image)',
      'Has an Image source show a file of the images folder.',
      'Image',
      imageSettings,
    ),
    setContent(
      'SetMedia(string source, string media)',
      'Gives a Media source a file of the sounds or the images folder.',
      'Media',
      mediaSettings,
    ),
    setContent(
      'SetUrl(string source, string url)',
      'Sends a Browser source to an allowed host, or to a page of the bot like "/icons/goal".',
      'Browser',
      pageSettings,
    ),
    mediaAction('PlayMedia(string source)', 'Plays a Media source from its start.', 'RESTART'),
    mediaAction('StopMedia(string source)', 'Stops a Media source.', 'STOP'),
    action(
      'SetText(string source, string? text)',
      'Changes what a text source says.',
      'SetInputSettings',
      (source: string, text: string | null) => ({
        inputName: named('source', source),
        inputSettings: { text: noLongerThan('text', text ?? '', LONGEST_DATA) },
      }),
    ),
    action(
      'SetMuted(string source, bool muted)',
      'Mutes or unmutes a source of sound.',
      'SetInputMute',
      (source: string, muted: boolean) => ({ inputName: named('source', source), inputMuted: muted }),
    ),
    action(
      'SetFilterEnabled(string source, string filter, bool enabled)',
      "Turns one of a source's filters on or off.",
      'SetSourceFilterEnabled',
      (source: string, filter: string, enabled: boolean) => ({
        sourceName: named('source', source),
        filterName: named('filter', filter),
        filterEnabled: enabled,
      }),
    ),
    action('StartRecording()', 'Starts a recording.', 'StartRecord', () => ({})),
    action('StopRecording()', 'Ends the recording.', 'StopRecord', () => ({})),
    action('SaveReplay()', 'Saves the replay buffer, which must be running.', 'SaveReplayBuffer', () => ({})),
    method(
      'void Request(string type, Action<ObsResponse>? callback = null)',
      'Sends an allowed obs-websocket request that needs no data.',
      (obs: Obs, type: string, callback: Delegate | null) => sendToObs(obs, allowedRequest(obs, type, '{}'), callback),
    ),
    method(
      'void Request(string type, object? data, Action<ObsResponse>? callback = null)',
      'Sends an allowed obs-websocket request, with data like `new { sceneName = "Main" }` or as JSON text.',
      perSite((site) => (obs: Obs, type: string, data: Value, callback: Delegate | null) => {
        sendToObs(obs, allowedRequest(obs, type, jsonOf(data, site)), callback);
      }),
    ),
    method(
      'Task<ObsResponse> RequestAsync(string type, object? data = null)',
      "Sends an allowed obs-websocket request, and gives OBS's answer. A failure is an `InvalidOperationException`.",
      perSite((site) => (obs: Obs, type: string, data: Value) => {
        return askObs(
          obs,
          allowedRequest(obs, type, jsonOf(data, site)),
          (answer) => new ObsResponse({ data: answer }),
        );
      }),
    ),
  ],
});
