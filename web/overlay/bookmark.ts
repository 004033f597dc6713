// How far the last alert has come. If a reload or a restart of the bot cuts it off, it goes on from there.

const KEY = 'bookmark';

export interface Bookmark {
  readonly id: string;
  shownMs: number;
  /** The audio step that is under way, and the place in it. */
  step: number;
  stepSeconds: number;
  isDone: boolean;
}

function restore(): Bookmark | null {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Bookmark | null;
  } catch {
    return null;
  }
}

let last = restore();

addEventListener('pagehide', () => sessionStorage.setItem(KEY, JSON.stringify(last)));

export function bookmarkFor(id: string): Bookmark {
  if (last?.id !== id) last = { id, shownMs: 0, step: 0, stepSeconds: 0, isDone: false };
  return last;
}
