import { MOVED } from '../src/host/core/server/moved.js';

/** If a socket was closed because the bot has another port now, this page goes there. */
export function followMove({ code, reason }: CloseEvent, hash = ''): void {
  if (code === MOVED) location.replace(Object.assign(new URL(location.href), { port: reason, hash }));
}
