import { fail, failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { ByteBuffer } from '../bytes/byte-arrays.js';
import { Closable } from './closable.js';

const LONGEST_STREAM = 2 ** 31 - 1;

/** Bytes with a position. All of a stream's bytes are at hand, so nothing that it does has to wait. */
export abstract class Stream extends Closable {
  position = 0;

  constructor(readonly access: { readonly canRead: boolean; readonly canWrite: boolean }) {
    super();
  }

  protected override get closedMessage(): string {
    return 'Cannot access a closed Stream.';
  }

  /** Good until the next change. */
  abstract get bytes(): Uint8Array;

  /** Its bytes, for a change that needs this many of them. */
  protected abstract edit(length: number): ByteBuffer;

  /** Good until the next change. Fewer than `most` only at the end. */
  read(most: number): Uint8Array {
    if (!this.requireOpen().access.canRead) fail('NotSupportedException', 'Stream does not support reading.');
    const bytes = this.bytes.subarray(this.position, this.position + most);
    meter.tick(1 + (bytes.length >> 6));
    this.position += bytes.length;
    return bytes;
  }

  readRest(): Uint8Array {
    return this.read(Infinity);
  }

  write(bytes: Uint8Array): void {
    this.#editUpTo(this.position + bytes.length).write(bytes, this.position);
    this.position += bytes.length;
  }

  setLength(length: number): void {
    if (length < 0) failOutOfRange('value');
    this.#editUpTo(length).resize(length);
    this.position = Math.min(this.position, length);
  }

  moveTo(position: number): void {
    this.requireOpen();
    if (position < 0 || position > LONGEST_STREAM) failOutOfRange('value');
    this.position = position;
  }

  #editUpTo(length: number): ByteBuffer {
    if (!this.requireOpen().access.canWrite) fail('NotSupportedException', 'Stream does not support writing.');
    return length > LONGEST_STREAM ? fail('IOException', 'Stream was too long.') : this.edit(length);
  }
}

export class MemoryStream extends Stream {
  readonly #buffer: ByteBuffer;
  readonly #room: number;

  /** With bytes, it cannot grow past them. */
  constructor(bytes?: Uint8Array, canWrite = true) {
    super({ canRead: true, canWrite });
    this.#buffer = new ByteBuffer(bytes);
    this.#room = bytes?.length ?? Infinity;
  }

  get bytes(): Uint8Array {
    return this.#buffer.view;
  }

  protected edit(length: number): ByteBuffer {
    return length > this.#room ? fail('NotSupportedException', 'Memory stream is not expandable.') : this.#buffer;
  }
}
