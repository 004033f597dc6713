import { AsyncResource } from 'node:async_hooks';
import type { LivePart, Outside } from '../../core/feature.js';
import type { PortalConnection } from './portal-connection.js';
import { TOUCH_PORTAL_SETTINGS, TOUCH_PORTAL_STATUS } from './settings.js';

/** Keeps a connection for as long as the settings ask for one. Until then, none of its code is loaded. */
export class PortalSwitch implements LivePart {
  /** A press must not count as part of a test that was running when the settings changed. */
  readonly #asAtStart = new AsyncResource('PortalSwitch');
  #wanted: { readonly address: string; connection?: PortalConnection } | undefined;

  constructor(
    private readonly outside: Outside,
    private readonly load: () => Promise<typeof PortalConnection>,
  ) {}

  start(): void {
    this.settingsChanged();
  }

  settingsChanged(): void {
    const { surroundings, board } = this.outside;
    const { enabled, address } = TOUCH_PORTAL_SETTINGS.of(surroundings.settings);
    if (enabled && address === this.#wanted?.address) return;
    this.close();
    if (!enabled) return board.set(TOUCH_PORTAL_STATUS, 'off', 'Pairing with Touch Portal is switched off.');
    board.set(TOUCH_PORTAL_STATUS, 'starting', `Looking for Touch Portal at ${address}.`);
    void this.#asAtStart.runInAsyncScope(() => this.#connect(address));
  }

  close(): void {
    this.#wanted?.connection?.close();
    this.#wanted = undefined;
  }

  async #connect(address: string): Promise<void> {
    const wanted = (this.#wanted = { address });
    const Connection = await this.load();
    if (this.#wanted === wanted) this.#wanted = { address, connection: new Connection(address, this.outside) };
  }
}
