import type { VNode } from 'preact';
import type { HostOffer } from '../../../src/host/tools/studio/state/messages.js';
import { ask } from '../state/api.js';
import { overview } from '../state/connection.js';
import { attempt } from '../state/view.js';

export function AllowHost({ host, nearby }: HostOffer): VNode {
  if (overview.value?.allowedHosts.includes(host)) {
    return (
      <span class="allow-host success" role="status">
        Allowed now. Try it again.
      </span>
    );
  }
  return (
    <span class="allow-host">
      {nearby && (
        <span>
          That is {nearby}, where devices and programs may obey whoever asks. Allow it only if you know what it is.
        </span>
      )}
      <button onClick={() => void attempt(ask('allowHost', { host }))}>Allow {host}</button>
    </span>
  );
}
