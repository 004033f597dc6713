import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { ImportSummary } from '../../../src/host/tools/studio/setup/import-steps.js';
import { Choice, onSubmit } from '../parts/controls.js';
import { ask, sendFile } from '../state/api.js';
import { messageOf } from '../state/view.js';
import { ImportReport } from './import-report.js';
import { Failure, Verdict } from './parts.js';
import { hasImported } from './progress.js';

const OTHER_BOTS = ['TASagentBot', 'Streamer.bot'] as const;
type OtherBot = (typeof OTHER_BOTS)[number];

interface Import {
  readonly from: OtherBot;
  readonly isBusy?: boolean;
  readonly summary?: ImportSummary;
  readonly failure?: string;
}

/** Outside the view, so that the report is still there after a look at one of its scripts. */
const latest = signal<Import | undefined>(undefined);

async function runImport(from: OtherBot, work: () => Promise<ImportSummary>): Promise<void> {
  if (latest.value?.isBusy) return;
  latest.value = { from, isBusy: true };
  try {
    latest.value = { from, summary: await work() };
    hasImported.value = true;
  } catch (thrown) {
    latest.value = { from, failure: messageOf(thrown) };
  }
}

function FromTasagentbot(): VNode {
  const [typed, setTyped] = useState<string>();
  const [found, setFound] = useState<string>();
  useEffect(() => void ask('findTasagentbot', {}).then(setFound, () => {}), []);
  const start = onSubmit(({ folder }) => runImport('TASagentBot', () => ask('importTasagentbot', { folder })));
  return (
    <>
      <p>
        Close TASagentBot, and give the folder that holds its <b>Config</b> and <b>Data</b>. Commands, alerts, sounds,
        quotes and stored values come over. {found && 'The bot has found it in its usual place.'}
      </p>
      <form class="row" onSubmit={start}>
        <label class="field">
          Folder
          <input
            name="folder"
            class="path"
            required
            spellcheck={false}
            placeholder="C:\Users\you\Documents\TASagentBot"
            value={typed ?? found}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <button class="primary" disabled={latest.value?.isBusy}>
          Import the folder
        </button>
      </form>
    </>
  );
}

function FromStreamerbot(): VNode {
  const chooser = useRef<HTMLInputElement>(null);
  const send = (name: string, content: Blob): Promise<void> =>
    runImport('Streamer.bot', () => sendFile('importStreamerbot', { name }, content));
  const sendFirst = (files: FileList | null | undefined): unknown => files?.[0] && send(files[0].name, files[0]);
  function drop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    sendFirst(event.dataTransfer.files);
  }
  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    sendFirst(input.files);
    // So that the same file can be chosen again.
    input.value = '';
  }
  return (
    <form
      onSubmit={onSubmit(({ text }) => send('What you pasted', new Blob([text])))}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <p>
        In Streamer.bot, add your actions to <b>Export</b>. They arrive switched off: read each, and then switch it on.
      </p>
      <label class="field">
        Export string
        <textarea name="text" rows={3} required spellcheck={false} placeholder="Paste it, or drop a .sb file here" />
      </label>
      <div class="buttons">
        <button class="primary" disabled={latest.value?.isBusy}>
          Import the string
        </button>
        <button type="button" disabled={latest.value?.isBusy} onClick={() => chooser.current?.click()}>
          Choose a file…
        </button>
        <input ref={chooser} type="file" hidden accept=".sb,.txt" onChange={choose} />
      </div>
    </form>
  );
}

export function ImportStep(): VNode {
  const [from, setFrom] = useState<OtherBot>(latest.value?.from ?? 'TASagentBot');
  const { isBusy, failure, summary } = latest.value?.from === from ? latest.value : ({} as Partial<Import>);
  return (
    <>
      <h2>Import from another bot</h2>
      <p class="faint">Nothing of yours is overwritten, here or there, so it is safe to do again.</p>
      <Choice label="Import from" look="tabs" options={OTHER_BOTS} value={from} onChoose={setFrom} />
      {from === 'TASagentBot' ? <FromTasagentbot /> : <FromStreamerbot />}
      {isBusy && <Verdict tone="off">Importing… The bot goes on meanwhile.</Verdict>}
      <Failure text={failure} />
      {summary && <ImportReport {...summary} />}
    </>
  );
}
