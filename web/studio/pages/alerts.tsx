import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ListedAlert, QueueAction } from '../../../src/host/features/alerts/effects/controls.js';
import { Dialog } from '../parts/controls.js';
import { timeOf } from '../parts/lines.js';
import { ask } from '../state/api.js';
import { overview } from '../state/connection.js';
import { attempt } from '../state/view.js';
import { Page } from './page.js';

const steer = (action: QueueAction, id?: string): void => void attempt(ask('steerAlerts', { action, id }));

interface ListProps {
  readonly title: string;
  readonly alerts: readonly ListedAlert[];
  readonly ifEmpty: string;
  readonly action: 'skip' | 'replay';
}

function AlertList({ title, alerts, ifEmpty, action }: ListProps): VNode {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul class="card rows">
        {alerts.length === 0 && <li class="faint">{ifEmpty}</li>}
        {alerts.map(({ id, title, queuedAt }) => (
          <li key={id}>
            <time>{timeOf(queuedAt)}</time>
            <bdi class="grow">{title}</bdi>
            <button class="quiet" onClick={() => steer(action, id)}>
              {action === 'skip' ? 'Skip' : 'Play again'}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

function ConfirmClear({ onClose }: { onClose(): void }): VNode {
  const clear = (): void => {
    steer('clear');
    onClose();
  };
  return (
    <Dialog title="Clear the queue?" onClose={onClose}>
      <p>The alerts that are playing or waiting are dropped, and cannot be played again.</p>
      <footer>
        <button onClick={onClose}>Keep them</button>
        <button class="danger" onClick={clear}>
          Clear
        </button>
      </footer>
    </Dialog>
  );
}

export function AlertsPage(): VNode | null {
  const [isClearing, setClearing] = useState(false);
  if (!overview.value) return null;
  const { queue, connections } = overview.value;
  const { isPaused, playing, waiting, played } = queue;
  const overlay = connections.find(({ name, state }) => name === 'Overlay' && state === 'down');
  const tools = (
    <>
      <button disabled={!playing && waiting.length === 0} onClick={() => setClearing(true)}>
        Clear all
      </button>
      <button class={isPaused ? 'primary' : ''} onClick={() => steer(isPaused ? 'resume' : 'pause')}>
        {isPaused ? 'Resume' : 'Pause'}
      </button>
    </>
  );
  return (
    <Page title="Alerts" summary="The queue of your real overlay. Practice has one of its own." tools={tools}>
      {isPaused && <p class="banner warning">Alerts are paused. New ones wait here.</p>}
      {!isPaused && overlay && (
        <p class="banner warning">
          {overlay.detail} {overlay.remedy}
        </p>
      )}
      <div class="sheet">
        <AlertList title="Playing now" alerts={playing ? [playing] : []} ifEmpty="Nothing is playing." action="skip" />
        <AlertList title="Up next" alerts={waiting} ifEmpty="Nothing is waiting." action="skip" />
        <AlertList title="Earlier" alerts={played} ifEmpty="Nothing has played yet." action="replay" />
      </div>
      {isClearing && <ConfirmClear onClose={() => setClearing(false)} />}
    </Page>
  );
}
