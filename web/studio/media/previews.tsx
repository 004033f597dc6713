import { signal } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { MediaEntry } from '../../../src/host/tools/studio/media/media-rules.js';
import { Dialog, Empty } from '../parts/controls.js';
import { fetchFile } from '../state/api.js';
import { takingTurns } from '../state/turns.js';
import { messageOf, showFailure } from '../state/view.js';

const LARGEST_THUMBNAIL_BYTES = 12 * 2 ** 20;

interface Loaded {
  readonly address?: string;
  readonly failure?: string;
}

/** Hundreds at once would keep a save waiting for one of the browser's six connections. */
const inThumbnailTurn = takingTurns();
const playing = signal<string | undefined>(undefined);

const damaged = ({ name }: MediaEntry): string => `This browser cannot play or show ${name}. It may be damaged.`;

/** An SVG gets a `data:` address, which has no origin: opened in a tab, it is not one of the studio's pages. */
async function addressOf({ shelf, name, form }: MediaEntry): Promise<string> {
  const blob = await fetchFile('readMedia', { shelf, name });
  if (form !== 'svg') return URL.createObjectURL(blob);
  const reader = new FileReader();
  reader.readAsDataURL(blob.slice(0, blob.size, 'image/svg+xml'));
  await new Promise((resolve) => (reader.onloadend = resolve));
  return String(reader.result);
}

/** The file is in memory only for as long as it is needed. */
function useAddress(entry: MediaEntry, isNeeded: boolean, inTurn = takingTurns()): Loaded {
  const [loaded, setLoaded] = useState<Loaded>({});
  useEffect(() => {
    if (!isNeeded) return;
    let isWanted = true;
    const load = async (): Promise<Loaded> => (isWanted ? { address: await addressOf(entry) } : {});
    const loading = inTurn(load).catch((thrown): Loaded => ({ failure: messageOf(thrown) }));
    void loading.then((outcome) => isWanted && setLoaded(outcome));
    return () => {
      isWanted = false;
      setLoaded({});
      void loading.then(({ address }) => address && URL.revokeObjectURL(address));
    };
  }, [isNeeded, entry.version]);
  return loaded;
}

function useIsOnScreen(element: RefObject<HTMLElement | null>): boolean {
  const [isOnScreen, setOnScreen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setOnScreen(changes.at(-1)?.isIntersecting ?? false));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return isOnScreen;
}

/** One sound plays at a time. */
function PlayButton({ entry }: { entry: MediaEntry }): VNode {
  const isPlaying = playing.value === entry.name;
  const { address, failure } = useAddress(entry, isPlaying);
  const stop = (): void => void (playing.peek() === entry.name && (playing.value = undefined));
  const fail = (reason: string): void => {
    stop();
    showFailure(reason);
  };
  useEffect(() => stop, []);
  useEffect(() => void (failure && fail(failure)), [failure]);
  return (
    <button
      class={`thumbnail ${isPlaying ? 'stop' : 'play'}`}
      aria-label={`${isPlaying ? 'Stop' : 'Play'} ${entry.name}`}
      onClick={() => (playing.value = isPlaying ? undefined : entry.name)}
    >
      {address && <audio src={address} autoplay onEnded={stop} onError={() => fail(damaged(entry))} />}
    </button>
  );
}

function Viewer({ entry, onClose }: { entry: MediaEntry; onClose(): void }): VNode {
  const { address, failure } = useAddress(entry, true);
  const [isDamaged, setDamaged] = useState(false);
  const source = { src: address, class: 'viewer', draggable: false, onError: () => setDamaged(true) };
  const shown = entry.form === 'video' ? <video {...source} controls autoplay /> : <img {...source} alt={entry.name} />;
  return (
    <Dialog title={entry.name} onClose={onClose}>
      {address && !isDamaged ? shown : <Empty>{isDamaged ? damaged(entry) : (failure ?? 'Loading…')}</Empty>}
      <footer>
        <button onClick={onClose}>Close</button>
      </footer>
    </Dialog>
  );
}

function Thumbnail({ entry }: { entry: MediaEntry }): VNode {
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [damagedVersion, setDamagedVersion] = useState('');
  const isSmall = entry.size <= LARGEST_THUMBNAIL_BYTES;
  const { address, failure } = useAddress(entry, useIsOnScreen(button) && isSmall, inThumbnailTurn);
  const isDamaged = failure !== undefined || damagedVersion === entry.version;
  const source = { src: address, draggable: false, onError: () => setDamagedVersion(entry.version) };
  const isVideo = entry.form === 'video';
  return (
    <>
      <button
        ref={button}
        class={isVideo && !isDamaged ? 'thumbnail play' : 'thumbnail'}
        aria-label={`Show ${entry.name}`}
        onClick={() => setOpen(true)}
      >
        {address && !isDamaged && (isVideo ? <video {...source} muted /> : <img {...source} alt="" />)}
        {isDamaged ? '?' : !isSmall && !isVideo && 'Show'}
      </button>
      {isOpen && <Viewer entry={entry} onClose={() => setOpen(false)} />}
    </>
  );
}

export function Preview({ entry }: { entry: MediaEntry }): VNode {
  if (!entry.form) return <span class="thumbnail">?</span>;
  return entry.form === 'sound' ? <PlayButton entry={entry} /> : <Thumbnail entry={entry} />;
}
