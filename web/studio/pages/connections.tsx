import type { VNode } from 'preact';
import { type Status, studioWayOf } from '../../../src/host/base/status-board.js';
import { SPEECH_STATUS } from '../../../src/host/features/speech/status-name.js';
import { TOUCH_PORTAL_STATUS } from '../../../src/host/features/touch-portal/settings.js';
import { Dot } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { STATES } from '../parts/status-words.js';
import { openStep, STEP_FOR_STATUS } from '../setup/progress.js';
import { overview } from '../state/connection.js';
import { TouchPortalCard } from '../touch-portal/portal-card.js';
import { Page } from './page.js';
import { VoicesButton } from './voices.js';

export const isInTrouble = ({ state }: Status): boolean => state === 'limited' || state === 'down';

function Connection({ name, state, detail, remedy }: Status): VNode {
  const [tone, words] = STATES[state];
  const step = state === 'ok' && !remedy ? undefined : STEP_FOR_STATUS[name];
  return (
    <li>
      <strong class="heading">{name}</strong>
      <span class="grow">
        <Prose text={detail} />{' '}
        {remedy && (
          <span class="faint">
            <Prose text={studioWayOf(remedy)} />
          </span>
        )}
      </span>
      {name === SPEECH_STATUS && <VoicesButton />}
      {step && (
        <button aria-label={`Set up ${name}`} onClick={() => openStep(step)}>
          Set up
        </button>
      )}
      <span class="state">
        <Dot tone={tone} /> {words}
      </span>
    </li>
  );
}

export function ConnectionsPage(): VNode | null {
  if (!overview.value) return null;
  const { connections, live, scriptsFolder } = overview.value;
  const portal = connections.find(({ name }) => name === TOUCH_PORTAL_STATUS);
  const others = connections.filter((status) => status !== portal);
  return (
    <Page title="Connections" summary="How the bot's links to Twitch, OBS and the overlay are doing.">
      <div class="sheet">
        <ul class="card rows">
          {others.map((status) => (
            <Connection key={status.name} {...status} />
          ))}
        </ul>
        {portal && (
          <TouchPortalCard isOn={portal.state !== 'off'}>
            <Connection {...portal} />
          </TouchPortalCard>
        )}
        <h3>Where things are</h3>
        <ul class="card rows">
          <li>
            <strong class="heading">Overlay</strong>
            <code>{live.overlayUrl}</code>
          </li>
          <li>
            <strong class="heading">Scripts</strong>
            <code>{scriptsFolder}</code>
          </li>
        </ul>
      </div>
    </Page>
  );
}
