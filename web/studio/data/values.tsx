import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Datum } from '../../../src/host/tools/studio/data/data-editor.js';
import type { DataRow } from '../../../src/host/tools/studio/data/stored-data.js';
import { Empty } from '../parts/controls.js';
import { useAnswer } from '../parts/use-answer.js';
import { ask, type InputOf } from '../state/api.js';
import { attempt } from '../state/view.js';
import { describeRow, ValueDialog } from './value-dialog.js';

/** Stored JSON spells accents and apostrophes as escapes, which nobody can read. */
const readable = (json: string): string =>
  json.replace(/\\(?:u([\da-f]{4})|.)/gi, (escape, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : escape,
  );

function Table({ rows, onEdit }: { rows: readonly DataRow[]; onEdit(row: DataRow): void }): VNode {
  return (
    <table class="card values">
      <thead>
        <tr>
          <th>Name</th>
          <th>Belongs to</th>
          <th>Value</th>
          <th aria-label="Actions" />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={JSON.stringify([row.scope, row.key, row.owner])}>
            <td>{row.key}</td>
            <td>{row.viewer ?? <span class="faint">The channel</span>}</td>
            <td class="value">
              <div>{readable(row.json)}</div>
            </td>
            <td>
              <button class="quiet" aria-label={`Edit ${describeRow(row)}`} onClick={() => onEdit(row)}>
                Edit
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ValuesProps {
  readonly query: InputOf<'browseData'>;
  onTurn(page: number): void;
}

export function Values({ query, onTurn }: ValuesProps): VNode {
  const { mode } = query;
  const [edited, setEdited] = useState<{ row: DataRow; datum: Datum }>();
  /** The latest comes last, and is undone first. */
  const [changes, setChanges] = useState<readonly { changeId: string; words: string }[]>([]);
  const last = changes.at(-1);
  const { answer, failure } = useAnswer('browseData', query, last);

  async function edit(row: DataRow): Promise<void> {
    setEdited({ row, datum: await ask('readDatum', { mode, name: row }) });
  }

  async function undo(changeId: string): Promise<void> {
    await attempt(ask('undoDatum', { mode, changeId }));
    setChanges(changes.slice(0, -1));
  }

  return (
    <>
      {last && (
        <p class="banner good" role="status">
          {last.words}
          <button onClick={() => undo(last.changeId)}>Undo</button>
        </p>
      )}
      <div class="sheet">
        {answer && answer.rows.length > 0 && <Table rows={answer.rows} onEdit={(row) => attempt(edit(row))} />}
        {(failure || answer?.rows.length === 0) && (
          <Empty>{failure ?? (query.search ? 'Nothing matches.' : 'No script has stored anything yet.')}</Empty>
        )}
        {(query.page > 0 || answer?.hasMore) && (
          <footer>
            <button disabled={query.page === 0} onClick={() => onTurn(query.page - 1)}>
              Previous
            </button>
            <button disabled={!answer?.hasMore} onClick={() => onTurn(query.page + 1)}>
              Next
            </button>
          </footer>
        )}
      </div>
      {edited && (
        <ValueDialog
          {...edited}
          mode={mode}
          onChange={(changeId, words) => setChanges([...changes, { changeId, words }])}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}
