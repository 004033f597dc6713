import { fail, failArgument } from '../../../../runtime/failures.js';
import { ScriptTask } from '../../../../runtime/waiting/task.js';
import { messageOf } from '../../../base/user-error.js';
import { inRange } from '../../../core/members/arguments.js';
import { outsideTask } from '../../../core/runs/later.js';
import { currentRun } from '../../../core/runs/run.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import {
  emoteAddress,
  isEmoteId,
  isWebAddress,
  ONLY_FROM_TWITCH,
  pictureAddress,
  SAVE_OTHERS,
} from '../../pictures/addresses.js';
import type { PictureFile } from '../../pictures/picture-file.js';
import { DOWNLOAD_SECONDS, Pictures } from '../../pictures/pictures.js';
import { FileImage, loadImage, objectionToSides } from './image-files.js';
import { loadSkia } from './skia.js';

const opened = new WeakMap<PictureFile, FileImage>();

/** Null, with a warning, for what a drawing cannot use. */
function imageOf(address: string, { stateOf, settings, log }: Surroundings): FileImage | null {
  const file = stateOf(Pictures).held(address);
  if (!file) return null;
  try {
    const image = opened.get(file) ?? new FileImage(new (loadSkia().Image)(file.bytes));
    const objection = objectionToSides(image, settings);
    if (objection) throw new Error(`It ${objection}.`);
    opened.set(file, image);
    return image;
  } catch (thrown) {
    log('warning', `The picture ${address} cannot be drawn. ${messageOf(thrown)}`);
    return null;
  }
}

export function loadImageAsync(name: string | null, seconds: number): ScriptTask {
  const patienceMs = inRange('seconds', seconds, 0, DOWNLOAD_SECONDS) * 1000;
  if (!name?.trim()) return ScriptTask.of(null);
  if (!isWebAddress(name)) return ScriptTask.of(loadImage(name));
  const address = pictureAddress(name) ?? fail('ArgumentException', ONLY_FROM_TWITCH, SAVE_OTHERS);
  const run = currentRun();
  const { surroundings } = run;
  return outsideTask(run, (task) => {
    const deliver = (): void => void task.resolve(imageOf(address, surroundings));
    surroundings.stateOf(Pictures).fetch([address], patienceMs, deliver);
  });
}

export function emoteUrl(id: string | null): string {
  if (isEmoteId(id)) return emoteAddress(id);
  return failArgument('ArgumentException', 'id', 'An emote\'s id has only letters, digits, _ and -, like "25".');
}
