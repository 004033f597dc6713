import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { howToStart } from '../state/connection.js';
import { unsaved } from '../state/documents.js';
import { attempt } from '../state/view.js';

export async function stopBot(): Promise<void> {
  howToStart.value = await ask('stopBot', { isSure: true });
}

function UnsavedWarning(): VNode | null {
  if (unsaved.value.length === 0) return null;
  const isKept = unsaved.value.every((one) => one.isKept);
  return (
    <div class="unsaved-warning">
      <p>
        You have unsaved text.{' '}
        {isKept ? 'This browser keeps it for your next start.' : 'It is lost if you close this page.'}
      </p>
      <ul>
        {unsaved.value.map(({ name }) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  );
}

export function StopButton(): VNode {
  const [step, setStep] = useState<'running' | 'asking' | 'stopping'>('running');
  const close = (): void => setStep('running');
  const stop = (): void => {
    setStep('stopping');
    void attempt(stopBot()).then(close);
  };
  return (
    <>
      <button class="stop" onClick={() => setStep('asking')}>
        Stop
      </button>
      {step !== 'running' && (
        <Dialog title="Stop the bot?" onClose={close}>
          <p>Alerts, commands and timers stop working on your stream until you start it again.</p>
          <UnsavedWarning />
          <footer>
            <button onClick={close}>Keep it running</button>
            <button class="danger" disabled={step === 'stopping'} onClick={stop}>
              {step === 'stopping' ? 'Stopping…' : 'Stop the bot'}
            </button>
          </footer>
        </Dialog>
      )}
    </>
  );
}

export function Stopped({ advice }: { advice: string }): VNode {
  return (
    <main class="doorstep stopped">
      <span class="logo" />
      <h1>The bot has stopped</h1>
      <p role="status">
        <Prose text={advice} />
      </p>
      <p>
        This page comes back by itself once the bot runs.{unsaved.value.length > 0 && ' Your unsaved text is kept.'}
      </p>
    </main>
  );
}
