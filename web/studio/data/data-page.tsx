import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Mode } from '../../../src/host/tools/studio/state/messages.js';
import { Page, Search, Source } from '../pages/page.js';
import { Choice } from '../parts/controls.js';
import { Backups } from './backups.js';
import { Values } from './values.js';

const TABS = ['Values', 'Backups'] as const;

export function DataPage(): VNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Values');
  const [query, setQuery] = useState({ mode: 'live' as Mode, search: '', page: 0 });
  const isValues = tab === 'Values';
  const source = <Source value={query.mode} onChoose={(mode) => setQuery({ ...query, mode, page: 0 })} />;

  function turnTo(next: typeof tab): void {
    setTab(next);
    setQuery({ ...query, search: '', page: 0 });
  }

  return (
    <Page title="Data" summary="What your scripts have stored." tools={isValues && source}>
      <div class="tab-row">
        <Choice label="Show" look="tabs" options={TABS} value={tab} onChoose={turnTo} />
        {isValues && (
          <Search label="Find a name or a viewer" onSearch={(search) => setQuery({ ...query, search, page: 0 })} />
        )}
      </div>
      {isValues ? (
        <Values key={query.mode} query={query} onTurn={(page) => setQuery({ ...query, page })} />
      ) : (
        <Backups />
      )}
    </Page>
  );
}
