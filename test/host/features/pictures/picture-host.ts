import { Canvas } from 'skia-canvas';
import { FakeTwitch } from '../../../support/fake-twitch.js';

export const HOST = 'https://static-cdn.jtvnw.net';

export const emotePath = (id) => `/emoticons/v2/${id}/default/dark/3.0`;

export function swatch(color, { width = 20, height = width, format = 'png' } = {}) {
  const context = new Canvas(width, height, { gpu: false }).getContext('2d');
  Object.assign(context, { fillStyle: color }).fillRect(0, 0, width, height);
  return context.canvas.toBufferSync(format);
}

/** A fake Twitch with these pictures, by path. */
export async function pictureHost(defer, pictures = {}) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  // The variable is never taken back, so that a straggling request cannot reach the real Twitch.
  Object.assign(process.env, twitch.environment);
  twitch.pictures = new Map(Object.entries(pictures));
  return twitch;
}
