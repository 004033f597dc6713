/** Forgets what was set longest ago, once it holds too many entries or too many bytes. The newest always stays. */
export class SizedCache<Item> {
  readonly #entries = new Map<string, { readonly item: Item; readonly bytes: number }>();
  #bytes = 0;

  constructor(
    readonly mostEntries: number,
    readonly mostBytes: number,
  ) {}

  get(key: string): Item | undefined {
    return this.#entries.get(key)?.item;
  }

  set(key: string, item: Item, bytes: number): void {
    this.#remove(key);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size < this.mostEntries && this.#bytes + bytes <= this.mostBytes) break;
      this.#remove(oldest);
    }
    this.#entries.set(key, { item, bytes });
    this.#bytes += bytes;
  }

  #remove(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }
}
