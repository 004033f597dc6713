import { batch, computed, signal } from '@preact/signals';
import type { FileVersion } from '../../../src/host/tools/studio/state/script-files.js';
import { ask } from './api.js';
import { recall, remember } from './storage.js';
import { takingTurns } from './turns.js';
import { messageOf } from './view.js';

interface Draft {
  readonly text: string;
  readonly base: FileVersion;
}

const NO_FILE: FileVersion = { text: '', version: null };

/** One script as it is being edited. Its unsaved text is in the browser's storage too. */
export class ScriptDocument {
  readonly text = signal('');
  /** What the text started from. */
  readonly base = signal(NO_FILE);
  /** What is on the disk now, if that is neither of the two. */
  readonly rival = signal<FileVersion | undefined>(undefined);
  readonly isLoaded = signal(false);
  /** Why the file cannot be read. */
  readonly failure = signal<string | undefined>(undefined);
  readonly isUnsaved = computed(() => this.text.value !== this.base.value.text);
  /** False if closing the page would lose text. */
  isKept = true;
  /** Reads and saves take turns, so that an old read never undoes a save. */
  readonly #inTurn = takingTurns();

  constructor(
    readonly name: string,
    private readonly storageKey: string,
  ) {
    const draft = recall<Draft>(storageKey);
    if (draft) this.#set(draft.text, draft.base);
  }

  edit(text: string): void {
    this.#set(text, this.base.peek());
    this.#keep();
  }

  /** Follows the disk, unless that would lose unsaved text. */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      try {
        this.#meet(await ask('read', { name: this.name }));
        this.failure.value = undefined;
      } catch (thrown) {
        this.failure.value = messageOf(thrown);
      }
    });
  }

  /** `over` is a rival that the streamer has seen, and has chosen to replace. Tells whether it was saved. */
  save(over?: FileVersion): Promise<boolean> {
    return this.#inTurn(async () => {
      const { version } = over ?? this.base.peek();
      const { isSaved, onDisk } = await ask('save', { name: this.name, text: this.text.peek(), version });
      if (isSaved) this.#rebase(this.text.peek(), onDisk);
      else this.#meet(onDisk);
      return isSaved;
    });
  }

  /** Takes up the unsaved text of a file that has been renamed or brought back. */
  async resume(text: string | undefined): Promise<void> {
    await this.refresh();
    if (text !== undefined) this.edit(text);
  }

  /** Gives up the unsaved text. */
  revert(): void {
    const onDisk = this.rival.peek() ?? this.base.peek();
    this.#rebase(onDisk.text, onDisk);
  }

  #meet(onDisk: FileVersion): void {
    const [text, base] = [this.text.peek(), this.base.peek()];
    if (!this.isUnsaved.peek()) this.#rebase(onDisk.text, onDisk);
    else if (onDisk.text === base.text || onDisk.text === text) this.#rebase(text, onDisk);
    else this.rival.value = onDisk;
  }

  #rebase(text: string, base: FileVersion): void {
    const wasUnsaved = this.isUnsaved.peek();
    this.rival.value = undefined;
    this.#set(text, base);
    // Otherwise the stored text may be another tab's.
    if (wasUnsaved || this.isUnsaved.peek()) this.#keep();
  }

  #set(text: string, base: FileVersion): void {
    batch(() => {
      this.text.value = text;
      this.base.value = base;
      this.isLoaded.value = true;
    });
  }

  #keep(): void {
    const draft = this.isUnsaved.peek() ? { text: this.text.peek(), base: this.base.peek() } : undefined;
    this.isKept = remember(this.storageKey, draft) || !draft;
  }
}
