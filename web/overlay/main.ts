import { type DoneMessage, OVERLAY_SOCKET_PATH, type ServerMessage } from '../../src/host/server/overlay-messages.js';
import { playExtra } from './extras.js';
import { playAlert } from './play-alert.js';

const RECONNECT_MS = 1_000;

let playing = new AbortController();

async function obey(message: ServerMessage, socket: WebSocket): Promise<void> {
  if (message.type === 'extra') return playExtra(message.extra);
  playing.abort();
  if (message.type === 'stop') return;
  playing = new AbortController();
  const broken = new Set<string>();
  try {
    await playAlert(message.alert, { signal: playing.signal, broken });
  } finally {
    const done: DoneMessage = { type: 'done', id: message.id, broken: [...broken] };
    if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(done));
  }
}

/** While the bot is away the page shows nothing, since viewers would see it too. */
function connect(): void {
  const socket = new WebSocket(`ws://${location.host}${OVERLAY_SOCKET_PATH}`);
  socket.addEventListener('message', ({ data }) => void obey(JSON.parse(data) as ServerMessage, socket));
  socket.addEventListener('close', () => setTimeout(connect, RECONNECT_MS));
}

connect();
