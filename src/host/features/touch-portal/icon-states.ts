import { foldName } from '../../base/files/file-system.js';
import type { Log } from '../../base/log.js';
import { messageOf } from '../../base/user-error.js';
import { Alarm } from '../../base/waiting.js';
import type { IconBoard } from '../canvas/icons/icon-board.js';
import type { Icon } from '../canvas/icons/icon.js';
import { stateIdOf } from './ids.js';
import type { Send } from './messages.js';
import { fitForButton } from './square-picture.js';

/** Each picture goes on to a phone or a tablet, which an animation at its full rate would hold up. */
const BETWEEN_ROUNDS_MS = 100;

/** One icon, as Touch Portal knows it. */
interface IconState {
  readonly name: string;
  readonly id: string;
  watched?: { readonly icon: Icon; stop(): void };
  /** The icon's picture as it was drawn, and the value that was sent for it. */
  sent?: { readonly png: Buffer; readonly value: string };
  /** The next picture must reach the buttons even if it looks like the last. */
  isInsistent?: boolean;
}

/** Keeps a state in Touch Portal for each icon, with its newest picture as the value. */
export class IconStates {
  readonly #states = new Map<string, IconState>();
  /** Only names wait here, so a slow connection gets the picture that is newest when its turn comes. */
  readonly #due = new Set<string>();
  readonly #pause: Alarm;
  #isBusy = false;

  constructor(
    private readonly icons: IconBoard,
    private readonly send: Send,
    private readonly log: Log,
  ) {
    this.#pause = new Alarm(icons.surroundings.clock);
  }

  /** Follows the icons that have come and gone. */
  refresh(): void {
    const names = new Set(this.icons.names);
    for (const state of this.#states.values()) if (!names.has(state.name)) this.#remove(state);
    for (const name of names) this.#watch(this.#states.get(name) ?? this.#create(name));
  }

  insistOnNext(name: string): void {
    const state = this.#states.get(foldName(name.trim()));
    if (state) state.isInsistent = true;
  }

  showAllAgain(): void {
    for (const name of this.#states.keys()) {
      this.insistOnNext(name);
      this.#markDue(name);
    }
  }

  close(): void {
    this.#pause.cancel();
    for (const { watched } of this.#states.values()) watched?.stop();
    this.#states.clear();
  }

  #create(name: string): IconState {
    const state = { name, id: stateIdOf(name) };
    this.#states.set(name, state);
    const desc = `TAScript icon: ${name}`;
    void this.send({ type: 'createState', id: state.id, desc, defaultValue: '', parentGroup: 'Icons' });
    return state;
  }

  #remove({ name, id, watched }: IconState): void {
    watched?.stop();
    this.#states.delete(name);
    void this.send({ type: 'removeState', id });
  }

  #watch(state: IconState): void {
    const icon = this.icons.find(state.name);
    // Watching draws it, which for a script that is switched off would give an error that nobody asked for.
    if (!icon || icon === state.watched?.icon || !icon.canBeDrawn) return;
    state.watched?.stop();
    state.watched = { icon, stop: icon.watch(() => this.#markDue(state.name)) };
    this.#markDue(state.name);
  }

  #markDue(name: string): void {
    if (!this.#states.get(name)?.watched?.icon.png) return;
    this.#due.add(name);
    if (!this.#isBusy) void this.#sendRound();
  }

  async #sendRound(): Promise<void> {
    this.#isBusy = true;
    for (const name of [...this.#due]) {
      this.#due.delete(name);
      await this.#sendPicture(name).catch((thrown) =>
        this.log('warning', `The icon "${name}" is not sent to Touch Portal. ${messageOf(thrown)}`),
      );
    }
    if (this.#states.size === 0) return void (this.#isBusy = false);
    this.#pause.set(BETWEEN_ROUNDS_MS, () => {
      this.#isBusy = false;
      if (this.#due.size > 0) void this.#sendRound();
    });
  }

  async #sendPicture(name: string): Promise<void> {
    const state = this.#states.get(name);
    const png = state?.watched?.icon.png;
    if (!state || !png) return;
    const { id, sent, isInsistent } = state;
    state.isInsistent = false;
    const value = sent?.png.equals(png) ? sent.value : (await fitForButton(png)).toString('base64');
    if (this.#states.get(name) !== state) return;
    state.sent = { png, value };
    // Touch Portal raises no event for a value that it has, and warns of plug-ins that keep sending one.
    if (value === sent?.value) {
      if (!isInsistent) return;
      void this.send({ type: 'stateUpdate', id, value: '' });
    }
    await this.send({ type: 'stateUpdate', id, value });
  }
}
