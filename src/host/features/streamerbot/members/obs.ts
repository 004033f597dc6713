// OBS, through `obs` and its rules on files, addresses and requests.
import { fail } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import type { Value } from '../../../../runtime/value.js';
import type { Waiting } from '../../../../runtime/waiting/fiber.js';
import type { MemberDeclaration } from '../../../../types/declare.js';
import { noLongerThan, notBlank } from '../../../core/members/arguments.js';
import { currentRun } from '../../../core/runs/run.js';
import { findMedia } from '../../media/find-media.js';
import type { RequestData, SourceKind } from '../../obs/effects.js';
import { allowedRequest, askObs, sendToObs } from '../../obs/obs-service.js';
import { Obs } from '../../obs/obs.js';
import { isItem } from '../../twitch/asking/records.js';
import { attempt, obs, plain, waiting } from './services.js';

const LONGEST_NAME = 1_000;
const CONNECTION = 'int connection = 0';
const [STATE_ON, STATE_OFF, STATE_TOGGLE] = [0, 1, 2];
/** These have no answer that is worth a wait. */
const WITHOUT_ANSWER = /^(?:Set|Start|Trigger|Pause|Resume|Remove|Offset|Save|Press)/;

const service = (): Obs => currentRun().surroundings.stateOf(Obs);

/** Scripts name a file by its path on the author's computer. Here it is in the sounds or the images folder. */
export function mediaNameOf(path: string): string {
  const { scriptsFolder } = currentRun().surroundings;
  const parts = noLongerThan('file', path, LONGEST_NAME).split(/[\\/]/).filter(Boolean);
  meter.refuel();
  const tails = parts.map((_part, index) => parts.slice(index).join('/')).slice(-3);
  const isThere = (name: string): boolean =>
    (['sounds', 'images'] as const).some((kind) => findMedia(scriptsFolder, kind, name));
  return tails.find(isThere) ?? parts.at(-1) ?? '';
}

function withConnection(signature: string): string {
  return signature.replace(/\(\)$/, `(${CONNECTION})`).replace(/(?<!= 0)\)$/, `, ${CONNECTION})`);
}

/** Gives the other arguments. */
function requireFirst(args: never[]): never[] {
  if ((args.at(-1) as unknown as number) > 0) {
    fail('NotSupportedException', 'The bot has one connection to OBS, whose number is 0.');
  }
  return args.slice(0, -1);
}

/** The signature is without the last parameter, which numbers the connection. */
function order(signature: string, doc: string, run: (...args: never[]) => unknown): MemberDeclaration {
  return plain(withConnection(signature), doc, (...args) => run(...requireFirst(args)));
}

function question(signature: string, doc: string, run: (...args: never[]) => Waiting): MemberDeclaration {
  return waiting(withConnection(signature), doc, (...args) => run(...requireFirst(args)));
}

/** Offline, requests are taken to work. */
function isConnected(): boolean {
  const { mirror, surroundings } = service();
  return mirror.isFedByObs ? mirror.scene !== '' : !surroundings.reachesOutside;
}

const setVisible = (scene: string, source: string, isVisible: boolean): unknown =>
  obs('SetSourceVisible', source, isVisible, scene);

/** The filter's settings stay closed to the script. */
function* isFilterEnabled(source: string, filter: string): Waiting<boolean | undefined> {
  const data = {
    sourceName: notBlank('source', source, LONGEST_NAME),
    filterName: notBlank('filterName', filter, LONGEST_NAME),
  };
  const read = (answer: unknown): boolean => isItem(answer) && answer.filterEnabled === true;
  return yield* attempt<boolean>(() => askObs(service(), { request: 'GetSourceFilter', data }, read));
}

function* setFilterState(source: string, filter: string, state: number): Waiting<void> {
  const wasEnabled =
    state === STATE_ON || state === STATE_OFF ? state === STATE_OFF : yield* isFilterEnabled(source, filter);
  if (wasEnabled !== undefined) obs('SetFilterEnabled', source, filter, !wasEnabled);
}

function* sendRaw(type: string, json: string | null): Waiting<string> {
  const request = allowedRequest(service(), type, json?.trim() || '{}');
  if (WITHOUT_ANSWER.test(type)) {
    sendToObs(service(), request);
    return '{}';
  }
  return (yield* attempt<string>(() => askObs(service(), request, (data) => JSON.stringify(data ?? {})))) ?? '{}';
}

/** Each for a filter of a scene, and for one of a source. `rest` follows the filter's name. */
function filterMembers(): MemberDeclaration[] {
  return ['string scene', 'string? scene, string source'].flatMap((owner) => {
    const skipped = owner.includes(',') ? 1 : 0;
    const on =
      <Rest extends Value[]>(run: (source: string, filter: string, ...rest: Rest) => Waiting) =>
      (...args: never[]): Waiting =>
        run(...(args.slice(skipped) as unknown as [string, string, ...Rest]));
    const parameters = `${owner}, string filterName`;
    const setting = (verb: string, doc: string, state: number): MemberDeclaration =>
      question(
        `void Obs${verb}Filter(${parameters})`,
        doc,
        on((source, filter) => setFilterState(source, filter, state)),
      );
    return [
      setting('Show', 'Turns a filter on.', STATE_ON),
      setting('Hide', 'Turns a filter off.', STATE_OFF),
      setting('Toggle', 'Turns a filter on if it is off, and off if it is on.', STATE_TOGGLE),
      question(
        `void ObsSetFilterState(${parameters}, int state)`,
        'With 0 turns a filter on, with 1 off; 2 toggles it.',
        on(setFilterState),
      ),
      question(
        `bool ObsIsFilterEnabled(${parameters})`,
        'Whether a filter is on.',
        on(function* (source, filter) {
          return (yield* isFilterEnabled(source, filter)) === true;
        }),
      ),
    ];
  });
}

/** OBS finds a source by its name alone. */
function onSource(rest: string, doc: string, run: (source: string, ...args: never[]) => unknown): MemberDeclaration {
  const signature = `void ${rest.replace('(', '(string? scene, string source')}`;
  return order(signature, doc, (_scene: string, source: string, ...args: never[]) => run(source, ...args));
}

const ask = (type: string, data: object = {}): void =>
  sendToObs(service(), allowedRequest(service(), type, JSON.stringify(data)));

/** Scripts empty a source with these, which lead nowhere. */
function setPage(source: string, url: string): void {
  if (url === '' || url === 'about:blank') empty(source, 'Browser', { is_local_file: false, url: 'about:blank' });
  else obs('SetUrl', source, url);
}

function setMedia(source: string, file: string): void {
  if (file === '') empty(source, 'Media', { is_local_file: true, local_file: '' });
  else obs('SetMedia', source, mediaNameOf(file));
}

function empty(source: string, sourceKind: SourceKind, inputSettings: RequestData): void {
  const data = { inputName: notBlank('source', source, LONGEST_NAME), inputSettings };
  sendToObs(service(), { request: 'SetInputSettings', data, sourceKind });
}

function mediaMember([verb, doc]: [string, string]): MemberDeclaration {
  const mediaAction = `OBS_WEBSOCKET_MEDIA_INPUT_ACTION_${verb.toUpperCase()}`;
  return onSource(`ObsMedia${verb}()`, `${doc} a Media source.`, (inputName) =>
    ask('TriggerMediaInputAction', { inputName, mediaAction }),
  );
}

const sourceMembers = (): MemberDeclaration[] => [
  order('void ObsShowSource(string? scene, string source)', 'Shows a source.', (scene: string, source: string) =>
    setVisible(scene, source, true),
  ),
  order('void ObsHideSource(string? scene, string source)', 'Hides a source.', (scene: string, source: string) =>
    setVisible(scene, source, false),
  ),
  order(
    'void ObsSetSourceVisibility(string? scene, string source, bool visible)',
    'Shows or hides a source.',
    setVisible,
  ),
  order(
    'void ObsSetSourceVisibilityState(string? scene, string source, int state)',
    'With 0 shows a source, with 1 hides it; 2 toggles it.',
    (scene: string, source: string, state: number) =>
      state > STATE_OFF ? obs('ToggleSourceVisible', source, scene) : setVisible(scene, source, state === STATE_ON),
  ),
  question(
    'bool ObsIsSourceVisible(string? scene, string source)',
    'Whether a source is switched on.',
    function* (scene: string, source: string) {
      return (yield* attempt(() => obs('IsSourceVisibleAsync', source, scene))) === true;
    },
  ),
  onSource('ObsSetGdiText(, string? text)', 'Changes what a text source says.', (source, text) =>
    obs('SetText', source, text),
  ),
  onSource('ObsSetBrowserSource(, string url)', 'Sends a Browser source to an allowed host.', setPage),
  onSource(
    'ObsSetMediaSourceFile(, string file)',
    'Gives a Media source the file of this name in the sounds or the images folder.',
    setMedia,
  ),
  onSource(
    'ObsSetImageSourceFile(, string file)',
    'Gives an Image source the file of this name in the images folder.',
    (source, file) => obs('SetImage', source, mediaNameOf(file)),
  ),
  onSource('ObsSourceMute()', 'Mutes a source.', (source) => obs('SetMuted', source, true)),
  onSource('ObsSourceUnMute()', 'Unmutes a source.', (source) => obs('SetMuted', source, false)),
  onSource('ObsSourceMuteToggle()', 'Mutes or unmutes a source.', (inputName) => ask('ToggleInputMute', { inputName })),
  ...Object.entries({ Play: 'Plays', Pause: 'Pauses', Restart: 'Restarts', Stop: 'Stops' }).map(mediaMember),
];

const OUTPUT_REQUESTS = {
  StartRecording: 'StartRecord',
  StopRecording: 'StopRecord',
  PauseRecording: 'PauseRecord',
  ResumeRecording: 'ResumeRecord',
  StartStreaming: 'StartStream',
  StopStreaming: 'StopStream',
  ReplayBufferStart: 'StartReplayBuffer',
  ReplayBufferStop: 'StopReplayBuffer',
  ReplayBufferSave: 'SaveReplayBuffer',
};

/** As OBS stores a colour: red in the lowest byte. */
const colorOf = (a: number, r: number, g: number, b: number): bigint =>
  [a, b, g, r].reduce((color, part) => (color << 8n) | BigInt(part & 0xff), 0n);

export const obsMembers = (): MemberDeclaration[] => [
  order('void ObsSetScene(string sceneName)', 'Switches to a scene.', (scene: string) => obs('SetScene', scene)),
  order(
    'string ObsGetCurrentScene()',
    'The scene that is showing; empty until it is known.',
    () => service().mirror.scene,
  ),
  order('bool ObsIsStreaming()', 'Whether the stream is live.', () => service().mirror.isStreaming),
  order('bool ObsIsRecording()', 'Whether OBS is recording.', () => service().mirror.isRecording),
  order('bool ObsIsConnected()', 'Whether the bot is connected to OBS.', isConnected),
  order('bool ObsConnect()', 'The same as `ObsIsConnected`, since the bot keeps trying by itself.', isConnected),
  ...sourceMembers(),
  ...filterMembers(),
  ...Object.entries(OUTPUT_REQUESTS).map(([name, type]) =>
    order(`void Obs${name}()`, `Sends the request ${type}.`, () => ask(type)),
  ),
  question(
    'string ObsSendRaw(string requestType, string? data)',
    'Sends an allowed obs-websocket request with JSON, and gives the answer as JSON; `{}` if it fails.',
    sendRaw,
  ),
  plain('long ObsConvertRgb(int a, int r, int g, int b)', 'A colour as the number that OBS stores.', colorOf),
];
