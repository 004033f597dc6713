import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DataRow } from '../../../src/host/tools/studio/data/stored-data.js';
import type { Mode } from '../../../src/host/tools/studio/state/messages.js';
import { Empty } from '../parts/controls.js';
import { useAnswer } from '../parts/use-answer.js';
import { Page, Search, Source } from './page.js';

/** Stored JSON spells accents and apostrophes as escapes, which nobody can read. */
const readable = (json: string): string =>
  json.replace(/\\(?:u([\da-f]{4})|.)/gi, (escape, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : escape,
  );

function Table({ rows }: { rows: readonly DataRow[] }): VNode {
  return (
    <table class="card">
      <thead>
        <tr>
          <th>Name</th>
          <th>Belongs to</th>
          <th>Value</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, viewer, json }) => (
          <tr>
            <td>{key}</td>
            <td>{viewer ?? <span class="faint">The channel</span>}</td>
            <td class="value">{readable(json)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function DataPage(): VNode {
  const [query, setQuery] = useState({ mode: 'live' as Mode, search: '', page: 0 });
  const { answer, failure } = useAnswer('browseData', query);
  const turnTo = (page: number): void => setQuery({ ...query, page });
  const tools = (
    <>
      <Search label="Find a name or a viewer" onSearch={(search) => setQuery({ ...query, search, page: 0 })} />
      <Source value={query.mode} onChoose={(mode) => setQuery({ ...query, mode, page: 0 })} />
    </>
  );
  return (
    <Page title="Data" summary="What your scripts have stored." tools={tools}>
      <div class="sheet">
        {answer && answer.rows.length > 0 && <Table rows={answer.rows} />}
        {(failure || answer?.rows.length === 0) && (
          <Empty>{failure ?? (query.search ? 'Nothing matches.' : 'No script has stored anything yet.')}</Empty>
        )}
        {(query.page > 0 || answer?.hasMore) && (
          <footer>
            <button disabled={query.page === 0} onClick={() => turnTo(query.page - 1)}>
              Previous
            </button>
            <button disabled={!answer?.hasMore} onClick={() => turnTo(query.page + 1)}>
              Next
            </button>
          </footer>
        )}
      </div>
    </Page>
  );
}
