// Connecting to OBS, and adding the overlay to it.
import { statsOf } from '../../../base/files/file-system.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import { codeOf } from '../../../core/store/failures.js';
import { isOverlayFile, writeOverlayFile } from '../../../features/alerts/overlay/overlay-file.js';
import { type AddedSource, addOverlaySource } from '../../../features/obs/overlay-source.js';
import type { ObsAsker } from '../../../features/obs/session.js';
import { OBS_SETTINGS, USUAL_OBS_ADDRESS } from '../../../features/obs/settings.js';
import { isObsRunning, isThisComputer } from '../../../features/obs/this-computer.js';
import { viewOf } from '../state/workbench.js';

/** `no answer` is all that is known of another computer. */
export type ObsSilence = 'not running' | 'server off' | 'no answer';

export interface Scenes {
  /** In the order of OBS's own list. */
  readonly names: readonly string[];
  readonly current: string;
}

/** An empty password leaves the saved one. It returns once the attempt has ended. */
export async function connectObs(live: LiveBot, address: string, password: string): Promise<void> {
  const typed = address.trim() || USUAL_OBS_ADDRESS;
  if (OBS_SETTINGS.fields.address.read(typed) === undefined) {
    throw new UserError('That is no address. Write it like 127.0.0.1:4455, with the Server Port that OBS shows.');
  }
  const changes = [{ section: 'obs', name: 'address', value: typed }];
  if (password !== '') changes.push({ section: 'obs', name: 'password', value: password });
  await live.changeSettings(changes);
  await live.obs.tryNow();
}

/** Undefined unless OBS gives no answer at all. Closed, and with its server off, it looks the same from outside. */
export async function explainSilence({ obs }: LiveBot): Promise<ObsSilence | undefined> {
  if (!obs.isUnanswered) return undefined;
  const isRunning = isThisComputer(obs.address) ? await isObsRunning() : undefined;
  if (isRunning === undefined) return 'no answer';
  return isRunning ? 'server off' : 'not running';
}

async function askObs<T>({ obs }: LiveBot, ask: (session: ObsAsker) => Promise<T>): Promise<T> {
  if (!obs.session) throw new UserError('OBS is not connected. Connect it first.');
  try {
    return await ask(obs.session);
  } catch (thrown) {
    if (thrown instanceof UserError) throw thrown;
    const code = codeOf(thrown);
    throw new UserError(
      code === undefined ? messageOf(thrown) : `OBS refused, with code ${String(code)}. ${messageOf(thrown)}`,
    );
  }
}

export function listScenes(live: LiveBot): Promise<Scenes> {
  return askObs(live, async (obs) => {
    const { scenes, currentProgramSceneName } = await obs.ask('GetSceneList');
    return { names: scenes.map(({ sceneName }) => String(sceneName)).reverse(), current: currentProgramSceneName };
  });
}

export function addOverlay(live: LiveBot, scene: string): Promise<AddedSource> {
  return askObs(live, (obs) => {
    if (!isThisComputer(live.obs.address)) {
      throw new UserError(
        'OBS is on another computer, and only this one can open the overlay. Run TAScript where OBS runs.',
      );
    }
    const url = viewOf(live.bot).overlayUrl;
    const isOtherCopy = (path: string): boolean => !statsOf(path) || isOverlayFile(path);
    const isConnected = live.overlay.queue.stage.places.some((place) => place !== 'browser');
    return addOverlaySource(
      obs,
      scene,
      { path: writeOverlayFile(live.dataFolder, url), url, isOtherCopy },
      !isConnected,
    );
  });
}
