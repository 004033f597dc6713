const LINE_FEED = 0x0a;

/** Cuts bytes into lines of UTF-8, wherever the packets end. A line that is too long is not kept. */
export class LineSplitter {
  #pieces: Buffer[] = [];
  #bytes = 0;

  constructor(private readonly longestBytes: number) {}

  /** The lines that this packet ends, with undefined in place of one that was too long. */
  *add(packet: Buffer): Generator<string | undefined> {
    let start = 0;
    for (let end = packet.indexOf(LINE_FEED); end >= 0; end = packet.indexOf(LINE_FEED, start)) {
      this.#keep(packet.subarray(start, end));
      const line = this.#bytes > this.longestBytes ? undefined : Buffer.concat(this.#pieces).toString();
      this.#pieces = [];
      this.#bytes = 0;
      start = end + 1;
      yield line;
    }
    this.#keep(packet.subarray(start));
  }

  #keep(piece: Buffer): void {
    this.#bytes += piece.length;
    if (this.#bytes > this.longestBytes) this.#pieces = [];
    else this.#pieces.push(piece);
  }
}
