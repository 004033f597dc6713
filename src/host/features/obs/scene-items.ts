import { codeOf, type ObsSession } from './session.js';

/** OBS's answer when a group is asked about as a scene. */
const WRONG_KIND = 602;

export interface SceneItem {
  /** The scene or the group that holds it. Ids are unique only in there. */
  readonly sceneName: string;
  readonly sceneItemId: number;
  readonly sourceName: string;
  readonly isGroup: boolean;
  readonly isEnabled: boolean;
}

/** What a scene or a group holds directly. */
export async function itemsIn(session: ObsSession, sceneName: string): Promise<SceneItem[]> {
  const { sceneItems } = await session.ask('GetSceneItemList', { sceneName }).catch((thrown: unknown) => {
    if (codeOf(thrown) !== WRONG_KIND) throw thrown;
    return session.ask('GetGroupSceneItemList', { sceneName });
  });
  return sceneItems.map(({ sceneItemId, sourceName, isGroup, sceneItemEnabled }) => {
    const flags = { isGroup: isGroup === true, isEnabled: sceneItemEnabled === true };
    return { sceneName, sceneItemId: Number(sceneItemId), sourceName: String(sourceName), ...flags };
  });
}

/** With the items of its groups. OBS has no groups inside groups. */
export async function allItemsIn(session: ObsSession, sceneName: string): Promise<SceneItem[]> {
  const items = await itemsIn(session, sceneName);
  const grouped = items.filter(({ isGroup }) => isGroup).map(({ sourceName }) => itemsIn(session, sourceName));
  return [...items, ...(await Promise.all(grouped)).flat()];
}
