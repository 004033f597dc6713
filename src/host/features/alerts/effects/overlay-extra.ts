import type { OverlayEffect } from './alert-effects.js';
import { findMedia } from '../../media/find-media.js';
import { mediaUrl } from '../../media/media-routes.js';
import { pictureOf } from './overlay-alert.js';
import type { OverlayExtra } from '../overlay/overlay-messages.js';

/** An effect as the page plays it. Undefined if its file is missing, which the run has warned of. */
export function toOverlayExtra(effect: OverlayEffect, scriptsFolder: string): OverlayExtra | undefined {
  if (effect.effect === 'sound') {
    const { name, volume } = effect;
    return findMedia(scriptsFolder, 'sounds', name)
      ? { sound: { name, url: mediaUrl('sounds', name) }, volume }
      : undefined;
  }
  const durationMs = effect.duration * 1000;
  if (effect.effect === 'text') return { text: { text: effect.text, color: effect.color }, durationMs };
  const image = pictureOf(effect.name, scriptsFolder);
  return image ? { image, durationMs } : undefined;
}
