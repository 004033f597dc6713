import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { LARGEST_MEDIA_MB, type MediaEntry } from '../../../src/host/tools/studio/media/media-rules.js';
import { Page, Search } from '../pages/page.js';
import { Empty } from '../parts/controls.js';
import { useAnswer } from '../parts/use-answer.js';
import { fileChanges } from '../trash/bring-back.js';
import { RecentlyDeleted } from '../trash/recently-deleted.js';
import { isDragging } from './drops.js';
import { MediaRow } from './media-row.js';
import { ReplaceDialog } from './replace-dialog.js';
import { added, addFiles, clashes, refusals, sending } from './uploads.js';

const BY_NAME = new Intl.Collator(undefined, { numeric: true });

const pathOf = ({ shelf, name }: MediaEntry): string => `${shelf}/${name}`;

function DropZone(): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [first, ...rest] = sending.value;
  const take = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    addFiles([...(field.files ?? [])]);
    // So that the same file can be picked again.
    field.value = '';
  };
  return (
    <div class={isDragging.value ? 'drop-zone ready' : 'drop-zone'}>
      <p role="status">
        {first
          ? `Adding ${first.name}${rest.length > 0 ? `, and ${rest.length} more` : ''}…`
          : `Drop sounds, images and videos here, of up to ${LARGEST_MEDIA_MB} MB each.`}
      </p>
      <button class="primary" onClick={() => picker.current?.click()}>
        Add files
      </button>
      <input ref={picker} type="file" multiple hidden accept="audio/*,image/*,video/*" onChange={take} />
    </div>
  );
}

function Refusals(): VNode | null {
  if (refusals.value.length === 0) return null;
  return (
    <div class="banner error refusals" role="alert">
      <div>
        {refusals.value.map((reason) => (
          <p>{reason}</p>
        ))}
      </div>
      <button onClick={() => (refusals.value = [])}>OK</button>
    </div>
  );
}

function Group({ title, entries }: { title: string; entries: readonly MediaEntry[] }): VNode | null {
  if (entries.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul class="card rows media">
        {entries.map((entry) => (
          <MediaRow key={pathOf(entry)} entry={entry} />
        ))}
      </ul>
    </section>
  );
}

/** What has just been added comes first, so that it need not be looked for among hundreds. */
function Groups({ entries, search }: { entries: readonly MediaEntry[]; search: string }): VNode {
  const found = entries
    .filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()))
    .sort((a, b) => BY_NAME.compare(a.name, b.name));
  const isNew = (entry: MediaEntry): boolean => added.value.includes(pathOf(entry));
  const older = found.filter((entry) => !isNew(entry));
  if (entries.length === 0) return <Empty>There are no sounds or images yet.</Empty>;
  if (found.length === 0) return <Empty>Nothing matches.</Empty>;
  return (
    <>
      <Group title="Just added" entries={found.filter(isNew)} />
      <Group title="Sounds" entries={older.filter(({ shelf }) => shelf === 'sounds')} />
      <Group title="Images and videos" entries={older.filter(({ shelf }) => shelf === 'images')} />
    </>
  );
}

export function MediaPage(): VNode {
  const [search, setSearch] = useState('');
  const { answer, failure } = useAnswer('listMedia', { turn: fileChanges.value });
  // The list is asked for again and again, and is seldom new.
  const groups = useMemo(() => answer && <Groups entries={answer} search={search} />, [JSON.stringify(answer), search]);
  const tools = (
    <>
      <RecentlyDeleted />
      <Search label="Find a file" onSearch={setSearch} />
    </>
  );
  return (
    <Page title="Media" summary="Sounds and images for your scripts." tools={tools}>
      <DropZone />
      <Refusals />
      <div class="sheet">{groups ?? <Empty>{failure ?? 'Looking…'}</Empty>}</div>
      {clashes.value.length > 0 && sending.value.length === 0 && <ReplaceDialog />}
    </Page>
  );
}
