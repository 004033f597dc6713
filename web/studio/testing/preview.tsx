import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ICONS_PATH } from '../../../src/host/features/canvas/icons/addresses.js';
import { Empty, onSubmit } from '../parts/controls.js';
import { useSize } from '../parts/use-size.js';
import { groupOf, stemOf } from '../scripts/script-words.js';
import { ask } from '../state/api.js';
import { feeds, overview } from '../state/connection.js';
import { current, drafts } from '../state/documents.js';
import { attempt, mode } from '../state/view.js';

/** The overlay is laid out as in OBS, and then made to fit. */
const OVERLAY_WIDTH = 1920;

function Frame({ icon }: { icon: string | undefined }): VNode | null {
  const isLive = mode.value === 'live';
  const overlayUrl = isLive ? location.href : overview.value?.practice?.overlayUrl;
  if (!overlayUrl) return null;
  if (icon) {
    const { href } = new URL(`${ICONS_PATH}/${encodeURIComponent(icon)}`, overlayUrl);
    return <iframe key={href} class="icon" title="Icon preview" src={href} tabIndex={-1} />;
  }
  // A second copy of the real overlay would play each sound twice, and use up alerts that wait for OBS.
  if (isLive) return <Empty>Alerts play on your real overlay, in OBS.</Empty>;
  return (
    <iframe key={overlayUrl} class="overlay" title="Overlay preview" src={overlayUrl} allow="autoplay" tabIndex={-1} />
  );
}

export function Preview(): VNode {
  const [chosen, setChosen] = useState('');
  const [isLarge, setLarge] = useState(false);
  const { icons = [], isShowingAlert } = overview.value?.[mode.value] ?? {};
  const icon = icons.find((name) => name === chosen);
  const file = current.value?.name ?? '';
  useEffect(() => setChosen(groupOf(file) === 'Icons' ? stemOf(file).toLowerCase() : ''), [file]);
  useEffect(() => void (isShowingAlert && mode.value === 'practice' && setChosen('')), [isShowingAlert]);
  const screen = useRef<HTMLDivElement>(null);
  useSize(screen, ({ style, clientWidth }) => style.setProperty('--fit', String(clientWidth / OVERLAY_WIDTH)));
  const isUntried =
    mode.value === 'practice' && feeds.practice.value.every(({ kind }) => kind === 'error' || kind === 'warning');

  const draw = onSubmit(({ args }) =>
    attempt(ask('drawIcon', { mode: mode.value, drafts: drafts(), name: chosen, args })),
  );
  return (
    <section
      class={isLarge ? 'preview large' : 'preview'}
      aria-label="Preview"
      onKeyDown={({ key }) => key === 'Escape' && setLarge(false)}
    >
      <div class="screen" ref={screen}>
        {isUntried && <Empty>Alerts show here, as on your overlay.</Empty>}
        <Frame icon={undefined} />
        {icon && (
          <div class="icon-layer">
            <Frame icon={icon} />
          </div>
        )}
      </div>
      <form class="row" onSubmit={draw}>
        <select
          aria-label="What to preview"
          value={icon ?? ''}
          onChange={(event) => setChosen(event.currentTarget.value)}
        >
          <option value="">Overlay</option>
          {icons.map((name) => (
            <option key={name} value={name}>
              Icon: {name}
            </option>
          ))}
        </select>
        {icon && (
          <input key={icon} name="args" aria-label="The icon's arguments" placeholder="Arguments" autocomplete="off" />
        )}
        {icon && <button class="quiet">Draw</button>}
        {!icon && isShowingAlert && mode.value === 'practice' && (
          <button type="button" class="quiet" onClick={() => attempt(ask('skipPreview', {}))}>
            Skip
          </button>
        )}
        <button type="button" class="quiet" onClick={() => setLarge(!isLarge)}>
          {isLarge ? 'Shrink' : 'Enlarge'}
        </button>
      </form>
    </section>
  );
}
