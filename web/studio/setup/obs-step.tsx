import type { VNode } from 'preact';
import type { Status } from '../../../src/host/base/status-board.js';
import { onSubmit } from '../parts/controls.js';
import { useAnswer } from '../parts/use-answer.js';
import { ask } from '../state/api.js';
import { type Facts, Failure, StatusVerdict, useAction, Verdict } from './parts.js';
import { statusOf } from './progress.js';

const SILENCES = {
  'not running': 'OBS is not running. Start it, and the bot connects by itself.',
  'server off':
    'OBS is running, but its server does not answer. Tick Enable WebSocket server, press OK, and compare its Server Port with the address here.',
  'no answer':
    'Nothing answers at this address. Either OBS is closed, its server is off, or a firewall is in between. The bot keeps trying.',
};

function Trouble({ status }: { status: Status }): VNode {
  const { answer: silence } = useAnswer('explainObsSilence', {});
  if (silence) return <Verdict tone="error">{SILENCES[silence]}</Verdict>;
  return <StatusVerdict status={status} />;
}

export function ObsStep({ facts }: { facts: Facts }): VNode {
  const { isBusy, failure, run } = useAction();
  const status = statusOf('OBS');
  const connect = onSubmit(({ address, password }, form) =>
    run(async () => {
      await ask('connectObs', { address, password });
      (form.elements.namedItem('password') as HTMLInputElement).value = '';
    }),
  );
  const isSettled = !isBusy && failure === undefined;
  return (
    <>
      <h2>Connect OBS</h2>
      <p class="faint">The bot can then add its overlay, and scripts can switch scenes. It needs OBS 28 or later.</p>
      <ol>
        <li>
          In OBS, open <b>Tools &gt; WebSocket Server Settings</b>.
        </li>
        <li>
          Tick <b>Enable WebSocket server</b>, and press <b>Apply</b>.
        </li>
        <li>
          Press <b>Show Connect Info</b>, off stream, and copy the <b>Server Password</b>.
        </li>
      </ol>
      <form class="row" onSubmit={connect}>
        <label class="field">
          Server Password
          <input name="password" type="password" autocomplete="off" placeholder={facts.hasObsPassword ? 'Saved' : ''} />
        </label>
        <label class="field">
          Address
          <input name="address" spellcheck={false} defaultValue={facts.obsAddress} />
        </label>
        <button class={status?.state === 'ok' ? '' : 'primary'} disabled={isBusy}>
          Connect
        </button>
      </form>
      <Failure text={failure} />
      {isBusy && <Verdict tone="off">Connecting…</Verdict>}
      {isSettled && status?.state === 'down' && <Trouble status={status} />}
      {isSettled && (status?.state === 'ok' || status?.state === 'starting') && <StatusVerdict status={status} />}
    </>
  );
}
