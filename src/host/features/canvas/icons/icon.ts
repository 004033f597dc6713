import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { messageOf, UserError } from '../../../base/user-error.js';
import { projectFolderOf, type Surroundings } from '../../../core/runs/surroundings.js';
import type { DataTable } from '../../../core/store/data-table.js';
import { CANVAS_LIMITS, objectionToSize } from '../drawing/picture.js';
import { loadSkia } from '../drawing/skia.js';
import { Surface } from '../drawing/surface.js';
import { writePng } from '../drawing/write-png.js';
import { DEFAULT_SIZE, type DrawRequest } from './draw-function.js';
import { drawLayers } from './draw-layers.js';
import type { IconSettings } from './icon-settings.js';
import type { Layer, LayerSource } from './layers.js';

/** A little quicker than 30 frames a second. */
const MILLISECONDS_BETWEEN_DRAWS = 30;

export const showsPictures = ({ reachesOutside, hasPreview }: Surroundings): boolean =>
  Boolean(reachesOutside || hasPreview);

/** A named image: its layers, its last good picture, and the update that waits. */
export class Icon {
  #png: Buffer | undefined;
  readonly #layers: (Layer | undefined)[] = [];
  readonly #viewers = new Set<() => void>();
  #args: string | undefined;
  #savedArgs: string | undefined;
  #isWanted = false;
  #hasStarted = false;
  /** From the moment a draw is due until its picture is out. */
  #turn: Promise<void> | undefined;
  #turnsTaken = 0;
  #lastDrawAt = -Infinity;
  #complaint: string | undefined;

  /** Without a table, its arguments last only as long as it does. */
  constructor(
    public settings: IconSettings,
    readonly surroundings: Surroundings,
    readonly source: LayerSource,
    readonly table: DataTable | undefined,
  ) {}

  get png(): Buffer | undefined {
    return this.#png;
  }

  /** It has been asked for, and a script of it has changed since. */
  get isOutdated(): boolean {
    return this.#hasStarted && this.settings.layers.some((_stem, index) => !this.#layers[index]?.owner.isLoaded);
  }

  /** The scripts of all its layers are running. */
  get canBeDrawn(): boolean {
    const running = this.source.scripts.filter(({ owner }) => owner?.isLoaded).map(({ copy }) => copy.stem);
    return this.settings.layers.every((stem) => running.includes(stem));
  }

  get #currentArgs(): string {
    return (this.#args ??= this.#savedArgs = JSON.parse(this.table?.get(this.settings.name) ?? '""') as string);
  }

  /** `isAnimation` says that a `Draw` asks for it. */
  update(args?: string, isAnimation = false): void {
    this.#args = args ?? this.#args;
    this.#isWanted = this.#hasStarted = true;
    if (!this.#turn) this.#schedule(isAnimation);
  }

  /** One that is no longer `isListed` has nothing to draw, and keeps its last picture. */
  takeSettings(settings: IconSettings, isListed: boolean): void {
    const before = this.settings;
    this.settings = settings;
    if (!isDeepStrictEqual(settings.layers, before.layers)) {
      const twins = this.#layers.splice(0).filter((_layer, index) => index !== before.layers.indexOf(before.name));
      for (const twin of twins) twin?.owner.unload();
    }
    if (!isListed) this.#hasStarted = false;
    else if (!isDeepStrictEqual(settings, before) && (this.#hasStarted || this.#viewers.size > 0)) this.update();
  }

  /** The newest picture, once the update that waits is drawn. An icon that nothing has drawn yet is drawn now. */
  async latest(): Promise<Buffer | undefined> {
    if (!this.#hasStarted) this.update();
    const due = this.#turnsTaken + Number(this.#isWanted);
    await this.#turn;
    // That turn may have begun before the update came.
    if (this.#turnsTaken < due) await this.#turn;
    return this.#png;
  }

  /** Gives a function that stops the calls. */
  watch(onNewPicture: () => void): () => void {
    if (!this.#hasStarted) this.update();
    this.#viewers.add(onNewPicture);
    return () => void this.#viewers.delete(onNewPicture);
  }

  /** Draws it once. Undefined if that fails, and in a bot that shows nothing. */
  render(args?: string): Promise<Buffer | undefined> {
    return new Promise((settle) => this.#draw(args, (surface) => settle(this.#encode(surface))));
  }

  /** For a script that has been renamed, between runs. */
  takeArgsOf(former: Icon): void {
    this.#args = former.#currentArgs;
    this.saveArgs();
  }

  /** For use between runs. */
  saveArgs(): void {
    if (!this.table || this.#args === undefined || this.#args === this.#savedArgs) return;
    try {
      this.table.set(this.settings.name, JSON.stringify(this.#args));
      this.table.transactions.commitRun();
      this.#savedArgs = this.#args;
    } catch (thrown) {
      this.#complain(messageOf(thrown));
    }
  }

  #schedule(isRepeating: boolean): void {
    const { clock } = this.surroundings;
    const untilDue = this.#lastDrawAt + MILLISECONDS_BETWEEN_DRAWS - clock.now();
    const wait = Math.min(Math.max(untilDue, 0), MILLISECONDS_BETWEEN_DRAWS);
    let endTurn = (): void => {};
    this.#turn = new Promise((end) => (endTurn = end));
    const cancel = clock.after(wait, () => this.#takeTurn(finish), isRepeating);
    const untrack = this.surroundings.pending.track(() => {
      cancel();
      this.#isWanted = false;
      endTurn();
    }, isRepeating);
    const finish = (): void => {
      this.#turn = undefined;
      if (this.#isWanted) this.#schedule(true);
      endTurn();
      untrack();
    };
  }

  #takeTurn(finish: () => void): void {
    this.#isWanted = false;
    this.#turnsTaken++;
    this.#lastDrawAt = this.surroundings.clock.now();
    this.saveArgs();
    this.#draw(undefined, (surface) => {
      const encoding = this.#encode(surface);
      // A virtual clock does not wait for promises, and has no picture to wait for.
      if (!showsPictures(this.surroundings)) return finish();
      void encoding.then((png) => png && this.#publish(png)).finally(finish);
    });
  }

  async #encode(surface: Surface | undefined): Promise<Buffer | undefined> {
    try {
      return await (showsPictures(this.surroundings) ? surface?.toPng() : (surface?.discard() as undefined));
    } catch (thrown) {
      return void this.#complainOfDrawing(thrown);
    }
  }

  async #publish(png: Buffer): Promise<void> {
    this.#png = png;
    for (const viewer of this.#viewers) viewer();
    const { file } = this.settings;
    try {
      if (file && this.surroundings.reachesOutside)
        await writePng(resolve(projectFolderOf(this.surroundings), file), png);
      this.#complaint = undefined;
    } catch (thrown) {
      this.#complain(messageOf(thrown));
    }
  }

  #currentLayers(): (Layer | undefined)[] {
    const { name, layers } = this.settings;
    return layers.map((stem, index) => {
      const kept = this.#layers[index];
      return (this.#layers[index] = kept?.owner.isLoaded
        ? kept
        : this.source.create(stem, index === layers.indexOf(name)));
    });
  }

  #draw(args: string | undefined, onEnd: (surface?: Surface) => void): void {
    let layers: (Layer | undefined)[];
    let request: DrawRequest;
    try {
      loadSkia();
      layers = this.#currentLayers();
      request = { args: args ?? this.#currentArgs, name: this.settings.name, surface: this.#surfaceFor(layers) };
    } catch (thrown) {
      this.#complainOfDrawing(thrown);
      return onEnd();
    }
    drawLayers(layers, request, onEnd);
  }

  #surfaceFor(layers: readonly (Layer | undefined)[]): Surface {
    const size = this.settings.size ?? layers.find((layer) => layer?.draw.size)?.draw.size ?? DEFAULT_SIZE;
    const objection = objectionToSize(size, CANVAS_LIMITS.of(this.surroundings.settings).canvasSide);
    if (objection) throw new UserError(objection);
    return new Surface(size.width, size.height);
  }

  #complainOfDrawing(thrown: unknown): void {
    this.#complain(`The icon "${this.settings.name}" cannot be drawn: ${messageOf(thrown)}`);
  }

  /** An icon may be updated many times a second, and fail alike each time. */
  #complain(text: string): void {
    if (text !== this.#complaint) this.surroundings.log('error', text);
    this.#complaint = text;
  }
}
