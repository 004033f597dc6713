import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { STUDIO_PATH } from '../../../src/host/tools/studio/state/messages.js';
import { Page } from '../pages/page.js';
import { Empty } from '../parts/controls.js';
import { ask } from '../state/api.js';
import { connection } from '../state/connection.js';
import { messageOf } from '../state/view.js';
import { DocView } from './doc-view.js';
import { CONTENTS, type DocPage, type Entry, Library } from './library.js';
import { ManualLink, openManual, type Place, trail } from './place.js';
import { resultId, Results, RESULTS_ID } from './results.js';
import { entryFor, search } from './search.js';

const TITLES = { title: 'Reference', summary: 'The manual, and all that a script can use.' };
const SEARCH_LABEL = 'Search (press /)';

/** It is kept, so it can be read while the bot is away. */
const loaded = signal<{ readonly library?: Library; readonly failure?: string }>({});
/** How far each place was scrolled, for coming back. */
const scrolls = new WeakMap<Place, number>();

async function load(): Promise<void> {
  if (loaded.peek().library) return;
  try {
    const texts = await ask('readManual', {});
    const address = `${STUDIO_PATH}/markdown.js`;
    const { lexer } = (await import(address)) as typeof import('../markdown.js');
    loaded.value = { library: new Library(texts, lexer) };
  } catch (thrown) {
    loaded.value = { failure: messageOf(thrown) };
  }
}

const linkTo = ({ page, anchor }: Entry): string => `${page.path}#${anchor}`;

function locate(place: Place, library: Library): { readonly page?: DocPage; readonly anchor?: string } {
  if ('name' in place) return entryFor(library.entries, place.name, place.doc) ?? { page: library.pages.get(CONTENTS) };
  const [path, anchor] = place.link.split('#');
  return { page: library.pages.get(path), anchor };
}

function Shelves({ library, current }: { library: Library; current?: DocPage }): VNode {
  const nav = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    nav.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  return (
    <nav ref={nav} aria-label="Contents">
      <ManualLink to={CONTENTS} isCurrent={current?.path === CONTENTS}>
        Overview
      </ManualLink>
      {library.shelves.map(({ title, pages }) => (
        <section key={title}>
          <h3>{title}</h3>
          {pages.map((page) => (
            <ManualLink key={page.path} to={page.path} isCurrent={page === current}>
              {page.title}
            </ManualLink>
          ))}
        </section>
      ))}
    </nav>
  );
}

function Reading({ library, place }: { library: Library; place: Place }): VNode {
  const { page, anchor } = locate(place, library);
  const element = useRef<HTMLDivElement>(null);
  const content = useMemo(() => page && <DocView key={page.path} library={library} page={page} />, [page]);
  useLayoutEffect(() => {
    const reading = element.current as HTMLDivElement;
    const target = reading.querySelector(`[data-anchor="${CSS.escape(anchor ?? '')}"]`);
    target?.classList.add('wanted');
    if (target && !scrolls.has(place)) target.scrollIntoView({ block: target.matches('li, tr') ? 'center' : 'start' });
    else reading.scrollTop = scrolls.get(place) ?? 0;
    // A link that was followed is gone, and the keys should go on working.
    if (document.activeElement === document.body) reading.focus();
    return () => target?.classList.remove('wanted');
  }, [place]);
  return (
    <div
      ref={element}
      class="reading"
      role="document"
      aria-label={page?.title}
      tabIndex={0}
      onScroll={(event) => scrolls.set(place, event.currentTarget.scrollTop)}
    >
      {content ?? <Empty>The manual has no such page.</Empty>}
    </div>
  );
}

function Browser({ library }: { library: Library }): VNode {
  const place = trail.value[trail.value.length - 1];
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const found = useMemo(() => search(library.entries, typed), [typed]);
  const field = useRef<HTMLInputElement>(null);
  const isSearching = typed.trim() !== '';

  function type(text: string): void {
    setTyped(text);
    setActive(0);
  }

  function steer(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (found.length === 0 || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) setActive((active + step + found.length) % found.length);
    else openManual(linkTo(found[active]));
  }

  // A name that the reference lacks, such as one of the script's own, is searched for.
  useLayoutEffect(() => {
    type('name' in place && !entryFor(library.entries, place.name, place.doc) ? place.name : '');
  }, [place]);

  useEffect(() => {
    const focusOnSlash = (event: KeyboardEvent): void => {
      if (event.key !== '/' || (event.target as Element).closest('input, textarea, select')) return;
      event.preventDefault();
      field.current?.focus();
    };
    field.current?.focus();
    addEventListener('keydown', focusOnSlash);
    return () => removeEventListener('keydown', focusOnSlash);
  }, []);

  const tools = (
    <>
      <button
        data-repeatable
        disabled={trail.value.length < 2}
        onClick={() => (trail.value = trail.value.slice(0, -1))}
      >
        Back
      </button>
      <input
        ref={field}
        class="reference-search"
        type="search"
        aria-label={SEARCH_LABEL}
        aria-controls={RESULTS_ID}
        aria-activedescendant={found.length > 0 ? resultId(active) : undefined}
        placeholder={SEARCH_LABEL}
        value={typed}
        onInput={(event) => type(event.currentTarget.value)}
        onKeyDown={steer}
      />
    </>
  );
  return (
    <Page {...TITLES} tools={tools}>
      <div class="reference">
        <Shelves library={library} current={isSearching ? undefined : locate(place, library).page} />
        {isSearching ? (
          <Results entries={found} active={active} onChoose={(entry) => openManual(linkTo(entry))} />
        ) : (
          <Reading library={library} place={place} />
        )}
      </div>
    </Page>
  );
}

export function ReferencePage(): VNode {
  useEffect(() => void load(), [connection.value]);
  const { library, failure } = loaded.value;
  if (library) return <Browser library={library} />;
  return (
    <Page {...TITLES}>
      <Empty>{failure ?? 'Opening…'}</Empty>
    </Page>
  );
}
