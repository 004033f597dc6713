import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Switch } from '../parts/controls.js';
import { ask, fetchFile } from '../state/api.js';
import { saveFile } from '../state/save-file.js';
import { attempt } from '../state/view.js';

const FILE_NAME = 'TAScript.tpp';

/** Its child is the row that says how the connection is doing. */
export function TouchPortalCard({ isOn, children }: { isOn: boolean; children: ComponentChildren }): VNode {
  const [isBusy, setBusy] = useState(false);
  const download = async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    await attempt(fetchFile('downloadTouchPortalPlugin', {}).then((file) => saveFile(FILE_NAME, file)));
    setBusy(false);
  };
  return (
    <section class="touch-portal" aria-label="Touch Portal">
      <header>
        <h3>Buttons and icons on a phone or tablet</h3>
        <Switch isOn={isOn} onToggle={(isOn) => void attempt(ask('switchTouchPortal', { isOn }))}>
          Pair with Touch Portal
        </Switch>
      </header>
      <ul class="card rows" aria-live="polite">
        {children}
        <li>
          <ol class="grow">
            <li>Download the plug-in. That also switches pairing on.</li>
            <li>
              In Touch Portal's menu at the top right, choose <b>Import plug-in…</b> and pick <code>{FILE_NAME}</code>.
            </li>
            <li>
              Give a button one of the actions under TAScript: <b>Press a button</b> or <b>Redraw an icon</b>.
            </li>
            <li>
              To show an icon on a button, give it the event <b>When Plug-in State changes</b>, with the icon's state,{' '}
              <b>does not change to</b> and no text. Inside that, put <b>Change visuals by plug-in state</b>, with{' '}
              <b>Icon</b> and the same state.
            </li>
          </ol>
          <button type="button" class={isOn ? '' : 'primary'} aria-busy={isBusy} onClick={download}>
            {isBusy ? 'Making the file…' : 'Download the plug-in'}
          </button>
        </li>
      </ul>
    </section>
  );
}
