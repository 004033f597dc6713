// Shows the icon that the address names. While the bot is away, the last picture stays.
import { ICONS_PATH } from '../../src/host/features/canvas/icons/addresses.js';
import { followMove } from '../follow-move.js';

const RETRY_MILLISECONDS = 1_000;

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const name = decodeURIComponent(location.pathname.split('/')[2] ?? '');
let waiting: Blob | undefined;
let isDecoding = false;

/** One at a time, so that an older picture cannot overtake a newer one. */
async function showWaiting(): Promise<void> {
  if (isDecoding || !waiting) return;
  const png = waiting;
  [waiting, isDecoding] = [undefined, true];
  try {
    const picture = await createImageBitmap(png);
    Object.assign(canvas, { width: picture.width, height: picture.height });
    canvas.getContext('2d')?.drawImage(picture, 0, 0);
    picture.close();
  } finally {
    isDecoding = false;
    void showWaiting();
  }
}

function connect(): void {
  const socket = new WebSocket(`ws://${location.host}${ICONS_PATH}?${new URLSearchParams({ name })}`);
  socket.addEventListener('message', ({ data }: MessageEvent<Blob>) => {
    waiting = data;
    void showWaiting();
  });
  socket.addEventListener('close', followMove);
  socket.addEventListener('close', () => setTimeout(connect, RETRY_MILLISECONDS));
}

if (name) connect();
else document.body.textContent = `Add an icon's name to this address, as in ${ICONS_PATH}/goal.`;
