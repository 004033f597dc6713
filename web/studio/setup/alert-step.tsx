import type { VNode } from 'preact';
import type { GuideView } from '../../../src/host/tools/studio/guide/guide.js';
import type { TestAlertView } from '../../../src/host/tools/studio/guide/test-alert.js';
import { ask } from '../state/api.js';
import { Failure, useAction, Verdict } from './parts.js';

function Outcome({ alert }: { alert: TestAlertView }): VNode {
  if (alert.phase === 'unseen') {
    return (
      <Verdict tone="error">
        The overlay did not play it to its end. Check that OBS shows the overlay, and try again.
      </Verdict>
    );
  }
  if (alert.phase !== 'played') {
    return (
      <Verdict tone="off">
        {alert.phase === 'playing' ? 'It is playing. Look at OBS…' : 'It waits for its turn among the alerts…'}
      </Verdict>
    );
  }
  if (!alert.isInObs)
    return <Verdict tone="warning">It played in a browser, but no overlay in OBS is connected.</Verdict>;
  if (alert.isSoundBroken) {
    return (
      <Verdict tone="warning">
        The overlay in OBS showed it, but could not play its sound. The Activity page names the file.
      </Verdict>
    );
  }
  return <Verdict tone="good">The overlay in OBS played the alert to its end.</Verdict>;
}

export function AlertStep({ guide: { testAlert } }: { guide: GuideView }): VNode {
  const { isBusy, failure, run } = useAction();
  const isUnderWay = testAlert?.phase === 'waiting' || testAlert?.phase === 'playing';
  return (
    <>
      <h2>Play a test alert</h2>
      <p class="faint">It plays on the real overlay. If you are live, your viewers see and hear it too.</p>
      <div class="buttons">
        <button class="primary" disabled={isBusy || isUnderWay} onClick={() => run(() => ask('playTestAlert', {}))}>
          Play a test alert
        </button>
      </div>
      <Failure text={failure} />
      {testAlert && failure === undefined && <Outcome alert={testAlert} />}
      <details>
        <summary>I did not see it, or the sound is wrong</summary>
        <ul>
          <li>
            <b>Nothing to see:</b> in OBS, drag the overlay to the top of <b>Sources</b>.
          </li>
          <li>
            <b>You hear nothing:</b> choose your headphones as the <b>Monitoring Device</b> under{' '}
            <b>Settings &gt; Audio</b>.
          </li>
          <li>
            <b>Viewers hear nothing:</b> open <b>Edit &gt; Advanced Audio Properties</b>, and set the overlay to{' '}
            <b>Monitor and Output</b>.
          </li>
          <li>
            <b>Viewers hear it twice:</b> set it to <b>Monitor Only</b> there. A short recording tells what they hear.
          </li>
        </ul>
      </details>
    </>
  );
}
