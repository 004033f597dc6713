import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TEMPLATES } from '../../../src/host/tools/studio/scripts/templates.js';
import { Dialog, onSubmit } from '../parts/controls.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { openScript, scripts } from '../state/documents.js';
import { messageOf } from '../state/view.js';

export function NewScript({ onClose }: { onClose(): void }): VNode {
  const [template, setTemplate] = useState(TEMPLATES[0]);
  const [failure, setFailure] = useState('');
  const isFree = (name: string): boolean =>
    !scripts.value.some(({ file }) => file.toLowerCase() === `${template.folder}/${name}.tas`);
  const freeNames = template.names?.filter(isFree);
  const isAllTaken = freeNames?.length === 0;

  async function create({ name, isEnabled }: Record<string, string>): Promise<void> {
    try {
      const file = await ask('create', { template: template.title, name, isEnabled: isEnabled !== undefined });
      onClose();
      openScript(file, 1);
    } catch (thrown) {
      setFailure(messageOf(thrown));
    }
  }

  return (
    <Dialog title="New script" onClose={onClose}>
      <form onSubmit={onSubmit(create)} onInput={() => setFailure('')}>
        <div class="templates" role="radiogroup" aria-label="What kind">
          {TEMPLATES.map((one) => (
            <label key={one.title}>
              <input type="radio" name="template" checked={one === template} onChange={() => setTemplate(one)} />
              <strong>{one.title}</strong>
              <small>{one.summary}</small>
            </label>
          ))}
        </div>
        <label class="field">
          Name
          {freeNames ? (
            <select name="name">
              {freeNames.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          ) : (
            <input name="name" required autofocus autocomplete="off" placeholder="hello" />
          )}
        </label>
        {isAllTaken && <p class="faint">Every alert has a script already. Open one from the list to change it.</p>}
        {failure && (
          <p class="failure" role="alert">
            <Prose text={failure} />
          </p>
        )}
        {!template.isNeverOnStream && (
          <label class="check">
            <input type="checkbox" name="isEnabled" /> Put it on stream now. Otherwise it runs in practice only, until
            you switch it on.
          </label>
        )}
        <footer>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button class="primary" disabled={isAllTaken}>
            Create
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
