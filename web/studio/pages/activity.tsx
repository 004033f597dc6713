import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Explanation } from '../../../src/host/core/handlers/explain.js';
import type { Mode } from '../../../src/host/tools/studio/state/messages.js';
import { Choice, Dot, Empty } from '../parts/controls.js';
import { Line, ScriptLink, Scroller } from '../parts/lines.js';
import { useAnswer } from '../parts/use-answer.js';
import { feeds } from '../state/connection.js';
import { Page, Search, Source } from './page.js';

const VIEWS = ['Log', 'Problems only', 'Why did it not fire?'] as const;

const OUTCOMES = {
  ran: { tone: 'good', words: 'ran' },
  failed: { tone: 'error', words: 'failed' },
  stopped: { tone: 'warning', words: 'did not run' },
  unmatched: { tone: 'off', words: 'did not run' },
} as const;

interface Filter {
  readonly source: Mode;
  readonly search: string;
}

function Log({ source, search, hasProblemsOnly }: Filter & { hasProblemsOnly: boolean }): VNode {
  const entries = feeds[source].value.filter(({ kind, label, text, place }) => {
    if (hasProblemsOnly && kind !== 'warning' && kind !== 'error') return false;
    return [label, text, place?.script].join(' ').toLowerCase().includes(search.trim().toLowerCase());
  });
  return (
    <Scroller label="Log" class="log">
      {entries.length === 0 && <Empty>{hasProblemsOnly ? 'No problems.' : 'Nothing so far.'}</Empty>}
      {entries.map((entry) => (
        <Line key={entry.id} line={entry} at={entry.at} />
      ))}
    </Scroller>
  );
}

function Verdicts({ summary, handlers, note }: Explanation): VNode {
  return (
    <section class="card verdicts">
      <h4>
        <bdi>{summary}</bdi>
      </h4>
      {handlers.map(({ script, handler, outcome, reason }) => (
        <p>
          <Dot tone={OUTCOMES[outcome].tone} />
          <span>
            <ScriptLink script={script} /> {handler && <code>{handler}</code>} {OUTCOMES[outcome].words}
            {reason && `: ${reason}`}
          </span>
        </p>
      ))}
      {note && (
        <p>
          <Dot tone="warning" />
          <span>{note}</span>
        </p>
      )}
    </section>
  );
}

function Why({ source, search }: Filter): VNode {
  const { answer, failure } = useAnswer('explain', { mode: source, search });
  return (
    <div class="sheet">
      <p class="faint">The last five events, the newest first. Search for a viewer or a command to find others.</p>
      {(failure || answer?.length === 0) && (
        <Empty>{failure ?? 'No such event has come lately. If one should have, look under Connections.'}</Empty>
      )}
      {answer?.toReversed().map((explanation) => (
        <Verdicts {...explanation} />
      ))}
    </div>
  );
}

export function ActivityPage(): VNode {
  const [source, setSource] = useState<Mode>('live');
  const [view, setView] = useState<(typeof VIEWS)[number]>('Log');
  const [search, setSearch] = useState('');
  return (
    <Page
      title="Activity"
      summary="What the bot has said and done, and why."
      tools={<Source value={source} onChoose={setSource} />}
    >
      <div class="tab-row">
        <Choice label="View" look="tabs" options={VIEWS} value={view} onChoose={setView} />
        <Search label="Search" onSearch={setSearch} />
      </div>
      {view === 'Why did it not fire?' ? (
        <Why source={source} search={search} />
      ) : (
        <Log key={source} source={source} search={search} hasProblemsOnly={view !== 'Log'} />
      )}
    </Page>
  );
}
