// Carries out a script's request, and says in plain words why one failed.
import { closestName } from '../../../diagnostics/suggest.js';
import { messageOf } from '../../base/user-error.js';
import type { ObsAnswer, ObsEffect, RequestData, SourceKind } from './effects.js';
import { allItemsIn, type SceneItem } from './scene-items.js';
import { codeOf, type ObsSession } from './session.js';

const UNKNOWN_REQUEST = 204;
const NOT_FOUND = 600;
const MOST_NAMES_LISTED = 8;

/** OBS gives these with no message. */
const OUTPUT_STATES = new Map<unknown, string>([
  [500, 'is running already'],
  [501, 'is not running'],
  [502, 'is paused already'],
  [503, 'is not paused'],
  [504, 'is switched off in its settings'],
]);
const OUTPUTS = { Record: 'recording', Stream: 'stream', ReplayBuffer: 'replay buffer', VirtualCam: 'virtual camera' };
const INPUT_KINDS: Readonly<Record<SourceKind, string>> = {
  Image: 'image_source',
  Media: 'ffmpeg_source',
  Browser: 'browser_source',
};

function missing(subject: string, noun: string, name: string, names: readonly string[]): string {
  const meant = closestName(name, names);
  const listed = [...new Set(names)].map((known) => `"${known}"`);
  const others = listed.length > 0 && listed.length <= MOST_NAMES_LISTED ? ` It has ${listed.join(', ')}.` : '';
  return `${subject} has no ${noun} "${name}".${meant ? ` Did you mean "${meant}"?` : others}`;
}

async function sceneNames(session: ObsSession): Promise<string[]> {
  return (await session.ask('GetSceneList')).scenes.map(({ sceneName }) => String(sceneName));
}

async function describeMissing(session: ObsSession, data: RequestData): Promise<string | undefined> {
  const { sceneName, inputName, sourceName = inputName, filterName } = data;
  const scenes = await sceneNames(session);
  const { groups } = await session.ask('GetGroupList');
  if (typeof sceneName === 'string' && ![...scenes, ...groups].includes(sceneName)) {
    return missing('OBS', 'scene', sceneName, scenes);
  }
  if (typeof sourceName !== 'string') return undefined;
  const inputs = (await session.ask('GetInputList')).inputs.map((input) => String(input.inputName));
  if (![...inputs, ...scenes, ...groups].includes(sourceName)) return missing('OBS', 'source', sourceName, inputs);
  if (typeof filterName !== 'string') return undefined;
  const { filters } = await session.ask('GetSourceFilterList', { sourceName });
  const filterNames = filters.map((filter) => String(filter.filterName));
  return missing(`The source "${sourceName}"`, 'filter', filterName, filterNames);
}

async function describeFailure(session: ObsSession, { request, data }: ObsEffect, thrown: unknown): Promise<string> {
  const code = codeOf(thrown);
  if (code === undefined) return messageOf(thrown);
  if (code === UNKNOWN_REQUEST) return `This version of OBS has no request ${request}.`;
  if (OUTPUT_STATES.has(code)) {
    const output = Object.entries(OUTPUTS).find(([word]) => request.includes(word))?.[1] ?? 'output';
    return `OBS's ${output} ${OUTPUT_STATES.get(code)}.`;
  }
  const plainly = code === NOT_FOUND ? await describeMissing(session, data).catch(() => undefined) : undefined;
  return plainly ?? `OBS refused ${request}: ${messageOf(thrown) || `error ${String(code)}.`}`;
}

/** A source may be in a scene more than once. */
async function copiesOf(session: ObsSession, source: string, { sceneName }: RequestData): Promise<SceneItem[]> {
  // Asked of OBS, which knows the new scene while the transition to it is still playing.
  const scene = String(sceneName ?? (await session.ask('GetCurrentProgramScene')).currentProgramSceneName);
  const items = await allItemsIn(session, scene);
  const names = items.map(({ sourceName }) => sourceName);
  if (!names.includes(source)) throw new Error(missing(`The scene "${scene}"`, 'source', source, names));
  return items.filter(({ sourceName }) => sourceName === source);
}

/** A source is hidden only when all of its copies are. */
async function answerByName(session: ObsSession, source: string, { request, data }: ObsEffect): Promise<unknown> {
  const copies = await copiesOf(session, source, data);
  const isVisible = copies.some(({ isEnabled }) => isEnabled);
  if (request === 'GetSceneItemEnabled') return { sceneItemEnabled: isVisible };
  const sceneItemEnabled = data.toggle === true ? !isVisible : data.sceneItemEnabled;
  for (const { sceneName, sceneItemId } of copies) {
    await session.askRaw(request, { sceneName, sceneItemId, sceneItemEnabled });
  }
  return undefined;
}

function setsOnlyText({ request, data }: ObsEffect): boolean {
  return request === 'SetInputSettings' && Object.keys(data.inputSettings ?? {}).join() === 'text';
}

/** OBS takes any setting for any source without a word, whether or not it has an effect. */
async function requireTextSource(session: ObsSession, inputName: string): Promise<void> {
  const { inputKind, inputSettings } = await session.ask('GetInputSettings', { inputName });
  if (!inputKind.includes('text')) throw new Error(`The source "${inputName}" is not a text source.`);
  if (inputSettings.read_from_file || inputSettings.from_file) {
    throw new Error(`The source "${inputName}" shows a file. Switch off "Read from file" in its properties.`);
  }
}

async function requireKind(session: ObsSession, inputName: string, kind: SourceKind): Promise<void> {
  const { inputKind } = await session.ask('GetInputSettings', { inputName });
  if (inputKind !== INPUT_KINDS[kind]) throw new Error(`The source "${inputName}" is no ${kind} source.`);
}

async function carryOut(session: ObsSession, effect: ObsEffect): Promise<unknown> {
  const { request, data, sourceKind } = effect;
  if (/^[GS]etSceneItemEnabled$/.test(request) && typeof data.sourceName === 'string' && !('sceneItemId' in data)) {
    return answerByName(session, data.sourceName, effect);
  }
  if (sourceKind) await requireKind(session, String(data.inputName), sourceKind);
  if (setsOnlyText(effect) && typeof data.inputName === 'string') await requireTextSource(session, data.inputName);
  return session.askRaw(request, data);
}

export async function answerTo(session: ObsSession, effect: ObsEffect): Promise<ObsAnswer> {
  try {
    return { data: await carryOut(session, effect) };
  } catch (thrown) {
    return { error: await describeFailure(session, effect, thrown) };
  }
}
