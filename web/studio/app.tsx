import type { VNode } from 'preact';
import { DataPage } from './data/data-page.js';
import { FailedStartPage } from './lifecycle/failed-start.js';
import { StopButton, Stopped } from './lifecycle/stop.js';
import { MediaPage } from './media/media-page.js';
import { ActivityPage } from './pages/activity.js';
import { AlertsPage } from './pages/alerts.js';
import { ConnectionsPage, isInTrouble } from './pages/connections.js';
import { ConsolePage } from './pages/console.js';
import { Dot } from './parts/controls.js';
import { Prose } from './parts/prose.js';
import { ReferencePage } from './reference/reference-page.js';
import { ScriptsPage } from './scripts/scripts-page.js';
import { SettingsPage } from './settings/settings-page.js';
import { SetUpPage } from './setup/setup-page.js';
import { connection, failedStart, howToStart, overview } from './state/connection.js';
import { mode, notice, page, type Page, PAGES } from './state/view.js';
import { TestPanel } from './testing/test-panel.js';
import { UndoOffer } from './trash/undo.js';

const VIEWS: Readonly<Record<Page, () => VNode | null>> = {
  'Set up': SetUpPage,
  Scripts: ScriptsPage,
  Media: MediaPage,
  Activity: ActivityPage,
  Alerts: AlertsPage,
  Data: DataPage,
  Console: ConsolePage,
  Reference: ReferencePage,
  Connections: ConnectionsPage,
  Settings: SettingsPage,
};

const TROUBLES = {
  starting: '',
  open: '',
  lost: 'The bot is not running. The studio reconnects by itself.',
  refused:
    'This page lacks its key. Start TAScript again as you usually do, or open the whole Studio address that the bot shows in its window.',
};

function Badge({ of }: { of: Page }): VNode | null {
  const { queue, connections = [] } = overview.value ?? {};
  if (of === 'Alerts' && queue?.waiting.length) return <span class="count">{queue.waiting.length}</span>;
  return of === 'Connections' && connections.some(isInTrouble) ? <Dot tone="warning" label="needs a look" /> : null;
}

function TopBar(): VNode {
  return (
    <header class="top-bar">
      <h1>
        <span class="logo" /> TAScript
      </h1>
      <nav aria-label="Pages">
        {PAGES.map((name) => (
          <button
            key={name}
            aria-current={name === page.value ? 'page' : undefined}
            onClick={() => (page.value = name)}
          >
            {name} <Badge of={name} />
          </button>
        ))}
      </nav>
      <StopButton />
    </header>
  );
}

function Doorstep(): VNode {
  return (
    <main class="doorstep">
      <span class="logo" />
      <h1>TAScript studio</h1>
      <p role="status">{TROUBLES[connection.value]}</p>
    </main>
  );
}

export function App(): VNode {
  if (howToStart.value) return <Stopped advice={howToStart.value} />;
  const failure = connection.value === 'refused' ? undefined : failedStart.value;
  if (failure) return <FailedStartPage key={JSON.stringify(failure)} failure={failure} />;
  if (!overview.value) return <Doorstep />;
  const View = VIEWS[page.value];
  const trouble = TROUBLES[connection.value];
  return (
    <div class={`studio ${mode.value}`}>
      <TopBar />
      <main>
        {trouble && (
          <p class="banner warning" role="alert">
            {trouble} Your unsaved text is kept.
          </p>
        )}
        <View />
      </main>
      <TestPanel />
      <UndoOffer />
      {notice.value && (
        <p class="notice" role="alert">
          <span>
            <Prose text={notice.value} />
          </span>
          <button onClick={() => (notice.value = undefined)}>OK</button>
        </p>
      )}
    </div>
  );
}
