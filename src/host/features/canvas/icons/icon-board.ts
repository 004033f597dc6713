import { SourceFile } from '../../../../diagnostics/source-file.js';
import { didYouMean } from '../../../../diagnostics/suggest.js';
import { foldName } from '../../../base/files/file-system.js';
import { SizedCache } from '../../../base/sized-cache.js';
import { UserError } from '../../../base/user-error.js';
import { Owner } from '../../../core/runs/owner.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import { DataTable } from '../../../core/store/data-table.js';
import { ICON_SETTINGS, type IconSettings } from './icon-settings.js';
import { Icon, showsPictures } from './icon.js';
import { Icons, updateIcon } from './icons-service.js';
import type { LayerSource } from './layers.js';

/** Room for the images of a full queue of alerts. */
export const MOST_SNAPSHOTS = 2_000;
const SNAPSHOT_BYTES = 128 * 1024 * 1024;

type Snapshot = Promise<Buffer | undefined>;

/** All the icons of a bot: those in tas.toml, and one for each canvas script. */
export class IconBoard {
  readonly #icons = new Map<string, Icon>();
  readonly #snapshots = new SizedCache<Snapshot>(MOST_SNAPSHOTS, SNAPSHOT_BYTES);
  #lastSnapshot: Promise<unknown> = Promise.resolve();
  #serial: number;
  /** Hears what each snapshot is drawn from. */
  onSnapshot?: (image: string, icon: string, args: string | undefined) => void;

  constructor(
    readonly surroundings: Surroundings,
    readonly source: LayerSource,
  ) {
    // An alert that is kept over a restart must not get the image of a later one.
    this.#serial = surroundings.reachesOutside ? surroundings.clock.now() : 0;
  }

  get #declared(): readonly IconSettings[] {
    return ICON_SETTINGS.of(this.surroundings.settings);
  }

  get names(): string[] {
    const declared = this.#declared.map(({ name }) => name);
    return [...new Set([...declared, ...this.source.scripts.map(({ copy }) => copy.stem)])].sort();
  }

  find(written: string): Icon | undefined {
    const name = foldName(written.trim());
    if (this.#icons.has(name) || !this.names.includes(name)) return this.#icons.get(name);
    const { store } = this.surroundings;
    // Data in memory ends with the bot, so SQLite need not load for it.
    const table = store.transactions.path === ':memory:' ? undefined : new DataTable(store.transactions, 'icon');
    this.#icons.set(name, new Icon(this.#settingsOf(name), this.surroundings, this.source, table));
    return this.#icons.get(name);
  }

  describeUnknown(name: string): string {
    const hint = didYouMean(name, this.names) ?? 'Each script in the canvas folder is one.';
    return `There is no icon "${name}". ${hint}`;
  }

  /** What `icons.Update` does, for a person or a program. Not for use inside a run. */
  update(name: string, args: string | null): void {
    if (!this.find(name)) throw new UserError(this.describeUnknown(name));
    const { surroundings } = this;
    new Owner(surroundings, new SourceFile('icons', '')).call(() =>
      updateIcon(surroundings.stateOf(Icons), name, args),
    );
  }

  redraw(name: string, args: string | undefined, isAnimation: boolean): void {
    this.#findOrWarn(name)?.update(args, isAnimation);
  }

  nextSerial(): number {
    return ++this.#serial;
  }

  takeSnapshot(name: string, args: string | undefined, image: string): void {
    this.onSnapshot?.(image, name, args);
    const icon = this.#findOrWarn(name);
    if (!icon) return;
    if (!showsPictures(this.surroundings)) return this.surroundings.pending.after(0, () => void icon.render(args));
    // One at a time, so that a flood of alerts holds one canvas.
    const snapshot: Snapshot = this.#lastSnapshot.then(
      () => new Promise((settle) => this.surroundings.pending.after(0, () => settle(icon.render(args)))),
    );
    this.#snapshots.set(image, snapshot, 0);
    this.#lastSnapshot = snapshot.then((png) => this.#snapshots.set(image, snapshot, png?.length ?? 0));
  }

  snapshot(image: string): Snapshot | undefined {
    return this.#snapshots.get(image);
  }

  /** After scripts have loaded: keeps files there, and redraws what a saved script has changed. */
  refresh(): void {
    const { reachesOutside } = this.surroundings;
    const unwritten = this.#declared.filter(({ name, file }) => reachesOutside && file && !this.find(name)?.png);
    for (const { name } of unwritten) this.find(name)?.update();
    const { names } = this;
    for (const [name, icon] of this.#icons) if (icon.isOutdated && names.includes(name)) icon.update();
  }

  /** Each icon keeps its arguments and its viewers. */
  followSettings(): void {
    const { names } = this;
    for (const [name, icon] of this.#icons) icon.takeSettings(this.#settingsOf(name), names.includes(name));
    this.refresh();
  }

  /** Call it while the store is open. */
  close(): void {
    for (const icon of this.#icons.values()) icon.saveArgs();
  }

  #settingsOf(name: string): IconSettings {
    return this.#declared.find((icon) => icon.name === name) ?? { name, layers: [name] };
  }

  /** A picture is not worth failing an alert for. */
  #findOrWarn(name: string): Icon | undefined {
    const icon = this.find(name);
    if (!icon) this.surroundings.log('warning', this.describeUnknown(name));
    return icon;
  }
}
