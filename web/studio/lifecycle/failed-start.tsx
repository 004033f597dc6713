import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  type FailedStart,
  type OfferedMend,
  SAVE_SETTINGS,
  TRY_AGAIN,
} from '../../../src/host/tools/studio/state/failed-start.js';
import { Dialog } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { orderMend } from '../state/api.js';
import { messageOf } from '../state/view.js';
import { SettingsText } from './settings-text.js';
import { stopBot } from './stop.js';

function Paragraphs({ text }: { text: string }): VNode {
  const paragraphs = text.split('\n').map((line, index) => (
    <p key={index}>
      <Prose text={line} />
    </p>
  ));
  return <>{paragraphs}</>;
}

function Question({ mend, onYes, onClose }: { mend: OfferedMend; onYes(): void; onClose(): void }): VNode {
  return (
    <Dialog title={`${mend.label}?`} onClose={onClose}>
      <Paragraphs text={`${mend.question}\n${mend.doc}`} />
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button class="danger" onClick={onYes}>
          {mend.label}
        </button>
      </footer>
    </Dialog>
  );
}

/** Give it a key that changes with the failure. */
export function FailedStartPage({ failure }: { failure: FailedStart }): VNode {
  const { title, reason, mends, settings } = failure;
  const [text, setText] = useState(settings?.text ?? '');
  const [asked, setAsked] = useState<OfferedMend>();
  const [isBusy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState('');
  const isEdited = settings !== undefined && text !== settings.text;

  async function order(id: string): Promise<void> {
    setAsked(undefined);
    setRefusal('');
    setBusy(true);
    try {
      const { hasStarted, address } = await orderMend({ id, text });
      // It may have another port or another token.
      location.replace(address);
      if (hasStarted) return;
      setRefusal('The bot still cannot start.');
    } catch (thrown) {
      setRefusal(messageOf(thrown));
    }
    setBusy(false);
  }

  /** Once the text is edited, the other mends would drop that work. */
  const offered = mends.filter(({ id }) => !isEdited || id === SAVE_SETTINGS);
  const best = offered.find(({ question }) => !question);
  const marked = text.split('\n').length === settings?.text.split('\n').length ? settings.wrongLines : [];
  return (
    <main class="failed-start">
      <header>
        <span class="logo" /> TAScript could not start
      </header>
      <h1>{title}</h1>
      <div class="reason">
        <Paragraphs text={reason} />
      </div>
      {settings && <SettingsText text={text} wrongLines={marked} onInput={setText} />}
      {offered.map((mend) => (
        <div class="mend" key={mend.id}>
          <button
            class={mend === best ? 'primary' : ''}
            disabled={isBusy || (mend.id === SAVE_SETTINGS && !isEdited)}
            onClick={() => (mend.question ? setAsked(mend) : order(mend.id))}
          >
            {mend.label}
          </button>
          <p>
            <Prose text={mend.doc} />
          </p>
        </div>
      ))}
      <div class="failure" role="alert">
        {refusal && <Paragraphs text={refusal} />}
      </div>
      <footer>
        <button class={best ? '' : 'primary'} disabled={isBusy} onClick={() => order(TRY_AGAIN)}>
          Try again
        </button>
        <p role="status">{isBusy ? 'Starting…' : 'Nothing has been deleted.'}</p>
        <button disabled={isBusy} onClick={() => stopBot().catch((thrown) => setRefusal(messageOf(thrown)))}>
          Quit
        </button>
      </footer>
      {asked && <Question mend={asked} onYes={() => order(asked.id)} onClose={() => setAsked(undefined)} />}
    </main>
  );
}
