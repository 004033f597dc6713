import { VirtualClock } from '../../src/host/base/virtual-clock.js';
import { surroundingsWith } from '../../src/host/core/runs/surroundings.js';
import { startServer } from '../../src/host/core/server/server.js';
import { openStore } from '../../src/host/core/store/store.js';
import { OVERLAY_PATH } from '../../src/host/features/alerts/overlay/overlay-messages.js';
import { AlertQueue } from '../../src/host/features/alerts/queue/alert-queue.js';
import { addOverlayRoutes } from '../../src/host/features/alerts/queue/overlay-routes.js';
import { addMediaRoutes } from '../../src/host/features/media/media-routes.js';
import { Pictures } from '../../src/host/features/pictures/pictures.js';
import { tempFolder } from './temp-folder.js';

export function alertOf(text, audio = []) {
  return { effect: 'alert', duration: 5, image: null, text: [{ text, color: 'red' }], marquee: [], audio };
}

/** Connects a stand-in for the page, whose `seen` has each alert's text and the type of any other message. */
export function connectOverlay({ stage }, place = undefined) {
  const overlay = {
    id: '',
    alert: undefined,
    seen: [],
    isMuted: false,
    send({ type, id, alert, isMuted }) {
      if (type === 'mute') return void (overlay.isMuted = isMuted);
      overlay.seen.push(alert ? (alert.text[0]?.text ?? 'speech') : type);
      if (alert) Object.assign(overlay, { id, alert });
    },
    finish: (broken = []) => stage.finish(overlay, { type: 'done', id: overlay.id, broken }),
  };
  stage.connect(overlay, place);
  return overlay;
}

const SILENT = { async *render() {} };

/** A queue on a virtual clock, with an alert for each text. */
export function testQueue(texts = [], { store = openStore(undefined), speaker = SILENT, now = 0 } = {}) {
  const [logged, clock] = [[], new VirtualClock(now)];
  const scriptsFolder = tempFolder({ 'sounds/horn.wav': '', 'sounds/bell.wav': '' });
  const surroundings = surroundingsWith({ clock, sink: ({ text }) => logged.push(text) }, [Pictures]);
  const pictures = surroundings.stateOf(Pictures);
  const queue = new AlertQueue({ scriptsFolder, store, speaker, pictures, clock, log: surroundings.log });
  for (const text of texts) queue.add(alertOf(text));
  return { queue, clock, logged, store, connect: (place = undefined) => connectOverlay(queue, place) };
}

/** A server with the overlay's and the media's routes. */
export async function serveQueue({ alerts, scriptsFolder, log = () => {}, ...options }) {
  const addRoutes = (site) => {
    addOverlayRoutes(site, alerts, { scriptsFolder, log });
    addMediaRoutes(site.app, scriptsFolder);
  };
  const server = await startServer({ ...options, directions: '', addRoutes });
  return { ...server, overlayUrl: server.origin + OVERLAY_PATH };
}
