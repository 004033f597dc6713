import {
  OFF_AIR_HASH,
  OVERLAY_SOCKET_PATH,
  type OverlayAlert,
  type OverlayExtra,
  type PageMessage,
  type ServerMessage,
} from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { followMove } from '../follow-move.js';
import { bookmarkFor } from './bookmark.js';
import { playExtra, withdrawExtra } from './extras.js';
import { reloadOwnStyle } from './own-style.js';
import { currentPlace, watchPlace } from './place.js';
import { playAlert } from './play-alert.js';
import { setMuted } from './players.js';

const RECONNECT_MS = 1_000;

let playing = new AbortController();
let socket: WebSocket;

function tell(message: PageMessage): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

const tellPlace = (): void => tell({ type: 'moved', place: currentPlace() });

async function play(id: string, alert: OverlayAlert): Promise<void> {
  playing.abort();
  playing = new AbortController();
  const [{ signal }, broken, bookmark] = [playing, new Set<string>(), bookmarkFor(id)];
  try {
    if (!bookmark.isDone) await playAlert(alert, { signal, broken }, bookmark);
  } finally {
    if (!signal.aborted) tell({ type: 'done', id, broken: [...broken] });
  }
}

async function playBeside(id: number, extra: OverlayExtra): Promise<void> {
  const { broken } = await playExtra(id, extra);
  if (broken.size > 0) tell({ type: 'broken', id });
}

function obey(message: ServerMessage): void {
  switch (message.type) {
    case 'play':
      return void play(message.id, message.alert);
    case 'stop':
      return playing.abort();
    case 'extra':
      return void playBeside(message.id, message.extra);
    case 'withdraw':
      return withdrawExtra(message.id);
    case 'mute':
      return setMuted(message.isMuted);
    case 'restyle':
      return reloadOwnStyle();
  }
}

/** While the bot is away the page shows nothing, since viewers would see it too. */
function connect(): void {
  socket = new WebSocket(`ws://${location.host}${OVERLAY_SOCKET_PATH}?place=${currentPlace()}`);
  socket.addEventListener('open', () => {
    setMuted(false);
    // Both may have changed while nobody listened.
    tellPlace();
    reloadOwnStyle();
  });
  socket.addEventListener('message', ({ data }) => obey(JSON.parse(data) as ServerMessage));
  socket.addEventListener('close', (event) => {
    followMove(event, currentPlace() === 'off-air' ? OFF_AIR_HASH : '');
    // Its sounds and speech come from the bot, so the rest of an alert waits for it.
    playing.abort();
    setTimeout(connect, RECONNECT_MS);
  });
}

connect();
watchPlace(tellPlace);
