import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { MediaEntry } from '../../../src/host/tools/studio/media/media-rules.js';
import { ScriptLink } from '../parts/lines.js';
import { ask } from '../state/api.js';
import { attempt } from '../state/view.js';
import { fileChanges, undoDeletion } from '../trash/bring-back.js';
import { offerUndo } from '../trash/undo.js';
import { Preview } from './previews.js';

const COPIED_MS = 1_500;

const sizeOf = ({ size }: MediaEntry): string =>
  size < 2 ** 20 ? `${Math.ceil(size / 1024)} KB` : `${(size / 2 ** 20).toFixed(1)} MB`;

async function remove({ shelf, name, mentionedIn }: MediaEntry): Promise<void> {
  const id = await ask('removeMedia', { shelf, name });
  fileChanges.value++;
  const loss = mentionedIn.length > 0 ? ` It is named in ${mentionedIn.join(', ')}.` : '';
  offerUndo(`Removed ${name}.${loss}`, () => undoDeletion(id));
}

function CopyButton({ text }: { text: string }): VNode {
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(text);
    setCopied(true);
    setTimeout(() => setCopied(false), COPIED_MS);
  }
  return (
    <button class="quiet copy" aria-label={`Copy ${text}`} title={`Copy ${text}`} onClick={() => void attempt(copy())}>
      <span aria-live="polite">{isCopied ? 'Copied' : 'Copy name'}</span>
    </button>
  );
}

function Mentions({ entry: { form, mentionedIn } }: { entry: MediaEntry }): VNode {
  if (!form) return <span class="caution">Scripts cannot use this kind of file</span>;
  if (mentionedIn.length === 0) return <>No script names it</>;
  const links = mentionedIn.map((script) => <ScriptLink key={script} script={script} />);
  return <>Named in {links.flatMap((link, index) => (index > 0 ? [', ', link] : [link]))}</>;
}

export function MediaRow({ entry }: { entry: MediaEntry }): VNode {
  return (
    <li>
      <Preview entry={entry} />
      <div class="grow">
        <p>{entry.name}</p>
        <small>
          {sizeOf(entry)} · <Mentions entry={entry} />
        </small>
      </div>
      {entry.form && <CopyButton text={JSON.stringify(entry.scriptName)} />}
      <button class="quiet" aria-label={`Remove ${entry.name}`} onClick={() => void attempt(remove(entry))}>
        Remove
      </button>
    </li>
  );
}
