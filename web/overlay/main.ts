import {
  type DoneMessage,
  OVERLAY_SOCKET_PATH,
  type OverlayAlert,
  type ServerMessage,
} from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { bookmarkFor } from './bookmark.js';
import { playExtra, withdrawExtra } from './extras.js';
import { playAlert } from './play-alert.js';

const RECONNECT_MS = 1_000;

let playing = new AbortController();

async function play(id: string, alert: OverlayAlert, socket: WebSocket): Promise<void> {
  playing.abort();
  playing = new AbortController();
  const [{ signal }, broken, bookmark] = [playing, new Set<string>(), bookmarkFor(id)];
  try {
    if (!bookmark.isDone) await playAlert(alert, { signal, broken }, bookmark);
  } finally {
    const done: DoneMessage = { type: 'done', id, broken: [...broken] };
    if (!signal.aborted) socket.send(JSON.stringify(done));
  }
}

function obey(message: ServerMessage, socket: WebSocket): void {
  switch (message.type) {
    case 'play':
      return void play(message.id, message.alert, socket);
    case 'stop':
      return playing.abort();
    case 'extra':
      return void playExtra(message.id, message.extra);
    case 'withdraw':
      return withdrawExtra(message.id);
  }
}

/** While the bot is away the page shows nothing, since viewers would see it too. */
function connect(): void {
  const socket = new WebSocket(`ws://${location.host}${OVERLAY_SOCKET_PATH}`);
  socket.addEventListener('message', ({ data }) => obey(JSON.parse(data) as ServerMessage, socket));
  socket.addEventListener('close', () => {
    // Its sounds and speech come from the bot, so the rest of an alert waits for it.
    playing.abort();
    setTimeout(connect, RECONNECT_MS);
  });
}

connect();
