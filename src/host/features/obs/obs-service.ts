import { failArgument } from '../../../runtime/failures.js';
import type { Delegate, Value } from '../../../runtime/value.js';
import { parseJson } from '../../../stdlib/json/parse-json.js';
import { type MemberDeclaration, method, perSite, property } from '../../../types/declare.js';
import { defineClass, defineInterface } from '../../../types/define.js';
import { noLongerThan, notBlank } from '../../core/members/arguments.js';
import { jsonMembers, wireJson } from '../../core/members/json-members.js';
import { laterCall } from '../../core/runs/later.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { requireAllowed } from './allowed-requests.js';
import { OBS_REQUEST, type ObsAnswer, type RequestData } from './effects.js';
import { ObsMirror } from './mirror.js';
import { ALLOWED_REQUESTS } from './settings.js';

const LONGEST_NAME = 1_000;
const LONGEST_DATA = 1_000_000;

export class Obs extends BotState {
  readonly mirror = new ObsMirror();
}

class ObsResponse {
  readonly body: string;
  readonly error: string | null;

  constructor(answer: ObsAnswer) {
    this.body = 'data' in answer ? JSON.stringify(answer.data ?? {}) : '';
    this.error = 'error' in answer ? answer.error : null;
  }
}

function send({ mirror }: Obs, request: string, data: RequestData, callback: Delegate | null = null): void {
  const run = currentRun();
  const { surroundings } = run;
  const call = callback && laterCall(run, callback);
  const onAnswer = call ? (answer: ObsAnswer): void => void call(new ObsResponse(answer)) : undefined;
  const effect = OBS_REQUEST.of({ request, data });
  run.afterCommit(() => {
    if (mirror.isFedByObs)
      return surroundings.sink(OBS_REQUEST.of({ request, data, script: run.owner.name, onAnswer }));
    surroundings.sink(effect);
    mirror.assume(effect);
    if (onAnswer) surroundings.pending.after(0, () => onAnswer({ error: 'OBS is not connected.' }));
  });
}

/** `json` is the data as text. */
function sendRaw(obs: Obs, type: string, json: string, callback: Delegate | null): void {
  if (!/^\w+$/.test(notBlank('type', type, 100))) {
    failArgument('ArgumentException', 'type', `"${type}" is no name of a request, like "SaveReplayBuffer".`);
  }
  requireAllowed(type, ALLOWED_REQUESTS.of(obs.surroundings.settings).obsRequests);
  const node = parseJson(noLongerThan('data', json, LONGEST_DATA));
  if (node !== null && !(node instanceof Map)) {
    failArgument('ArgumentException', 'data', 'It must have named fields, like `new { sceneName = "Main" }`.');
  }
  send(obs, type, node === null ? {} : (JSON.parse(json) as RequestData), callback);
}

const named = (parameter: string, name: string): string => notBlank(parameter, name, LONGEST_NAME);

function action<Args extends unknown[]>(
  signature: string,
  doc: string,
  request: string,
  toData: (...args: Args) => RequestData,
): MemberDeclaration {
  return method(`void ${signature}`, doc, (obs: Obs, ...args: unknown[]) =>
    send(obs, request, toData(...(args as Args))),
  );
}

function mirrored(signature: string, doc: string, field: keyof ObsMirror): MemberDeclaration {
  return property(signature, doc, ({ mirror }: Obs) => mirror[field]);
}

export const ObsResponseType = defineClass('ObsResponse', {
  doc: "OBS's answer to a request.",
  instanceOf: ObsResponse,
  members: () => [
    property('bool IsSuccess', 'Whether OBS did it.', ({ error }: ObsResponse) => error === null),
    property('string Error', 'Why it did not, or null.', ({ error }: ObsResponse) => error),
    property('string Body', 'The answer as JSON; empty after an error.', ({ body }: ObsResponse) => body),
    ...jsonMembers(),
  ],
});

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
        ...(scene !== null && { sceneName: named('scene', scene) }),
        sourceName: named('source', source),
        sceneItemEnabled: visible,
      }),
    ),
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
    method(
      'void Request(string type, Action<ObsResponse>? callback = null)',
      'Sends an allowed obs-websocket request that needs no data.',
      (obs: Obs, type: string, callback: Delegate | null) => sendRaw(obs, type, '{}', callback),
    ),
    method(
      'void Request(string type, object? data, Action<ObsResponse>? callback = null)',
      'Sends an allowed obs-websocket request, with data like `new { sceneName = "Main" }` or as JSON text.',
      perSite((site) => (obs: Obs, type: string, data: Value, callback: Delegate | null) => {
        sendRaw(obs, type, typeof data === 'string' ? data : wireJson(data, site), callback);
      }),
    ),
  ],
});
