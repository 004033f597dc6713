// Puts a page of the bot's into OBS, as a Browser source.
import { basename, sep } from 'node:path';
import { pathKeyOf } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';
import { codeOf, type ObsAsker } from './session.js';
import { routeSound, type SoundRoute } from './source-sound.js';

const SOURCE_NAME = 'TAScript overlay';
const BROWSER_KIND = 'browser_source';
/** The most that the source's own dialog takes. */
const LONGEST_SIDE = 4_096;
const NAME_TAKEN = 601;
const MOST_NAMES = 100;

export interface OverlayPage {
  readonly path: string;
  readonly url: string;
  /** Whether a file is the overlay of another folder, or was. */
  isOtherCopy(path: string): boolean;
}

export interface AddedSource {
  readonly name: string;
  readonly scene: string;
  readonly wasInScene: boolean;
  readonly width: number;
  readonly height: number;
  readonly sound: SoundRoute;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

interface Source {
  readonly name: string;
  readonly settings: Readonly<Record<string, unknown>>;
}

/** A scene or a group, and one of its items. */
interface Item {
  readonly sceneName: string;
  readonly sceneItemId: number;
}

const keyOf = (path: string): string => pathKeyOf(path.replaceAll('/', sep));

function fileOf({ settings }: Source): string | undefined {
  return settings.is_local_file === true && typeof settings.local_file === 'string' ? settings.local_file : undefined;
}

function shows(source: Source, { path, url }: OverlayPage): boolean {
  const file = fileOf(source);
  if (file !== undefined) return keyOf(file) === keyOf(path);
  return String(source.settings.url).replace('//localhost:', '//127.0.0.1:').replace(/\/$/, '') === url;
}

/** As after a move of the data folder. The name alone is not enough, since it may be the streamer's own source. */
function isLeftOver(source: Source, page: OverlayPage): boolean {
  const file = fileOf(source);
  if (file === undefined || !source.name.startsWith(SOURCE_NAME)) return false;
  return basename(file) === basename(page.path) && page.isOtherCopy(file);
}

async function findSource(obs: ObsAsker, page: OverlayPage): Promise<Source | undefined> {
  const sources: Source[] = [];
  for (const { inputName } of (await obs.ask('GetInputList', { inputKind: BROWSER_KIND })).inputs) {
    const name = String(inputName);
    sources.push({ name, settings: (await obs.ask('GetInputSettings', { inputName: name })).inputSettings });
  }
  return sources.find((source) => shows(source, page)) ?? sources.find((source) => isLeftOver(source, page));
}

/** The items that lead to a source, through groups and scenes within the scene. Its own is the last. */
async function findWay(obs: ObsAsker, sceneName: string, name: string, isGroup = false): Promise<Item[] | undefined> {
  const { sceneItems } = await obs.ask(isGroup ? 'GetGroupSceneItemList' : 'GetSceneItemList', { sceneName });
  const own = sceneItems.find(({ sourceName }) => sourceName === name);
  if (own) return [{ sceneName, sceneItemId: Number(own.sceneItemId) }];
  for (const inner of sceneItems.filter(({ sourceType }) => sourceType === 'OBS_SOURCE_TYPE_SCENE')) {
    const way = await findWay(obs, String(inner.sourceName), name, inner.isGroup === true);
    if (way) return [{ sceneName, sceneItemId: Number(inner.sceneItemId) }, ...way];
  }
  return undefined;
}

const contentOf = ({ path }: OverlayPage): Record<string, string | boolean> => ({
  is_local_file: true,
  local_file: path.replaceAll(sep, '/'),
  // Either would make the page start over at each change of scene.
  shutdown: false,
  restart_when_active: false,
});

function sizeFor(canvas: Size): Size {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(canvas.width, canvas.height));
  return { width: Math.round(canvas.width * scale), height: Math.round(canvas.height * scale) };
}

async function fillCanvas(obs: ObsAsker, item: Item, { width, height }: Size): Promise<void> {
  const bounds = { boundsType: 'OBS_BOUNDS_SCALE_INNER', boundsWidth: width, boundsHeight: height };
  await obs.ask('SetSceneItemTransform', { ...item, sceneItemTransform: { positionX: 0, positionY: 0, ...bounds } });
}

/** Under the first name that nothing else in OBS has. */
async function create(obs: ObsAsker, sceneName: string, page: OverlayPage, canvas: Size): Promise<Source> {
  const inputSettings = { ...contentOf(page), ...sizeFor(canvas) };
  for (let number = 1; ; number++) {
    const inputName = number === 1 ? SOURCE_NAME : `${SOURCE_NAME} ${number}`;
    try {
      const { sceneItemId } = await obs.ask('CreateInput', {
        sceneName,
        inputName,
        inputKind: BROWSER_KIND,
        inputSettings,
      });
      await fillCanvas(obs, { sceneName, sceneItemId }, canvas);
      return { name: inputName, settings: inputSettings };
    } catch (thrown) {
      if (codeOf(thrown) !== NAME_TAKEN || number === MOST_NAMES) throw thrown;
    }
  }
}

/** Tells whether it was in the scene. If so, it stays where the streamer has put it, unless its size was wrong. */
async function mend(
  obs: ObsAsker,
  sceneName: string,
  source: Source,
  page: OverlayPage,
  canvas: Size,
): Promise<boolean> {
  const size = sizeFor(canvas);
  const way = await findWay(obs, sceneName, source.name);
  await obs.ask('SetInputSettings', { inputName: source.name, inputSettings: { ...contentOf(page), ...size } });
  if (!way) {
    const { sceneItemId } = await obs.ask('CreateSceneItem', { sceneName, sourceName: source.name });
    await fillCanvas(obs, { sceneName, sceneItemId }, canvas);
    return false;
  }
  for (const item of way) await obs.ask('SetSceneItemEnabled', { ...item, sceneItemEnabled: true });
  const isResized = source.settings.width !== size.width || source.settings.height !== size.height;
  if (isResized) await fillCanvas(obs, way[way.length - 1], canvas);
  return true;
}

/** Makes the source, or mends the one that shows the page. `reloads` is for one that should be connected and is not. */
export async function addOverlaySource(
  obs: ObsAsker,
  scene: string,
  page: OverlayPage,
  reloads: boolean,
): Promise<AddedSource> {
  if (!(await obs.ask('GetInputKindList')).inputKinds.includes(BROWSER_KIND)) {
    throw new UserError(
      'This OBS has no Browser source, so it cannot show the overlay. Install OBS from obsproject.com, whose builds have it.',
    );
  }
  if (!(await obs.ask('GetSceneList')).scenes.some(({ sceneName }) => sceneName === scene)) {
    throw new UserError(`OBS has no scene "${scene}" any more. Choose another.`);
  }
  const { baseWidth, baseHeight } = await obs.ask('GetVideoSettings');
  const canvas = { width: baseWidth, height: baseHeight };
  const found = await findSource(obs, page);
  const { name, settings } = found ?? (await create(obs, scene, page, canvas));
  const wasInScene = found !== undefined && (await mend(obs, scene, found, page, canvas));
  const sound = await routeSound(obs, name, settings.reroute_audio === true);
  if (found && reloads)
    await obs.ask('PressInputPropertiesButton', { inputName: name, propertyName: 'refreshnocache' });
  return { name, scene, wasInScene, ...sizeFor(canvas), sound };
}
