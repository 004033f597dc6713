import { meter } from '../../runtime/meter.js';
import { StringBuilder } from '../utilities/string-builder.js';
import { startsWithBytes } from './byte-arrays.js';

const QUESTION_MARK = 0x3f;
const REPLACEMENT = 0xfffd;
const LAST_CODE_POINT = 0x10ffff;
/** What Windows-1252 has from 0x80 to 0x9F, where Latin-1 has control characters. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

interface Facts {
  readonly codePage: number;
  readonly webName: string;
  readonly title: string;
  /** The byte-order mark that goes at the start of a file. */
  readonly preamble: readonly number[];
}

/** What it cannot store becomes `?` or the replacement character. A byte-order mark is text like any other. */
export abstract class Encoding {
  constructor(readonly facts: Facts) {}

  encode(text: string): Uint8Array {
    meter.tick(text.length >> 3);
    meter.allocate(2 * text.length);
    return this.toBytes(text);
  }

  decode(bytes: Uint8Array): string {
    meter.tick(bytes.length >> 3);
    meter.allocateString(bytes.length);
    return this.toText(bytes);
  }

  protected abstract toBytes(text: string): Uint8Array;

  protected abstract toText(bytes: Uint8Array): string;
}

export class Utf8 extends Encoding {
  constructor(isMarked: boolean) {
    const preamble = isMarked ? [0xef, 0xbb, 0xbf] : [];
    super({ codePage: 65001, webName: 'utf-8', title: 'Unicode (UTF-8)', preamble });
  }

  protected toBytes(text: string): Uint8Array {
    return new TextEncoder().encode(text);
  }

  protected toText(bytes: Uint8Array): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }
}

const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\uFFFD');
const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

export class Utf16 extends Encoding {
  constructor(
    readonly isBigEndian = false,
    isMarked = true,
  ) {
    super(
      isBigEndian
        ? { codePage: 1201, webName: 'utf-16BE', title: 'Unicode (Big-Endian)', preamble: isMarked ? [0xfe, 0xff] : [] }
        : { codePage: 1200, webName: 'utf-16', title: 'Unicode', preamble: isMarked ? [0xff, 0xfe] : [] },
    );
  }

  protected toBytes(written: string): Uint8Array {
    const [text, bytes] = [wellFormed(written), new Uint8Array(2 * written.length)];
    const view = viewOf(bytes);
    for (let index = 0; index < text.length; index++) {
      view.setUint16(2 * index, text.charCodeAt(index), !this.isBigEndian);
    }
    return bytes;
  }

  protected toText(bytes: Uint8Array): string {
    return new TextDecoder(this.isBigEndian ? 'utf-16be' : 'utf-16le', { ignoreBOM: true }).decode(bytes);
  }
}

export class Utf32 extends Encoding {
  constructor() {
    super({ codePage: 12000, webName: 'utf-32', title: 'Unicode (UTF-32)', preamble: [0xff, 0xfe, 0, 0] });
  }

  protected toBytes(text: string): Uint8Array {
    meter.allocate(2 * text.length);
    const bytes = new Uint8Array(4 * text.length);
    const view = viewOf(bytes);
    let length = 0;
    for (const character of wellFormed(text)) {
      meter.tick();
      view.setUint32(length, character.codePointAt(0) ?? 0, true);
      length += 4;
    }
    return bytes.subarray(0, length);
  }

  protected toText(bytes: Uint8Array): string {
    const [view, text] = [viewOf(bytes), new StringBuilder()];
    for (let index = 0; index < bytes.length; index += 4) {
      meter.tick();
      const code = index + 4 <= bytes.length ? view.getUint32(index, true) : REPLACEMENT;
      text.append(wellFormed(String.fromCodePoint(code > LAST_CODE_POINT ? REPLACEMENT : code)));
    }
    return text.slice();
  }
}

/** A byte for each character. */
abstract class SingleByte extends Encoding {
  protected abstract byteOf(unit: number): number;

  protected abstract unitOf(byte: number): number;

  protected toBytes(text: string): Uint8Array {
    return new Uint8Array(text.length).map((_, index) => this.byteOf(text.charCodeAt(index)));
  }

  protected toText(bytes: Uint8Array): string {
    const text = new StringBuilder();
    for (const byte of bytes) text.appendUnit(this.unitOf(byte));
    return text.slice();
  }
}

export class Ascii extends SingleByte {
  constructor() {
    super({ codePage: 20127, webName: 'us-ascii', title: 'US-ASCII', preamble: [] });
  }

  protected byteOf(unit: number): number {
    return unit < 0x80 ? unit : QUESTION_MARK;
  }

  protected unitOf(byte: number): number {
    return this.byteOf(byte);
  }
}

/** Latin-1, with `signs` in place of its characters from 0x80 on. */
class Western extends SingleByte {
  constructor(
    facts: Facts,
    private readonly signs = '',
  ) {
    super(facts);
  }

  protected byteOf(unit: number): number {
    if (unit <= 0xff && this.unitOf(unit) === unit) return unit;
    const index = this.signs.indexOf(String.fromCharCode(unit));
    return index < 0 ? QUESTION_MARK : 0x80 + index;
  }

  protected unitOf(byte: number): number {
    return this.signs.charCodeAt(byte - 0x80) || byte;
  }
}

export const UTF8 = new Utf8(true);
/** What .NET writes where no encoding is named. */
export const UNMARKED_UTF8 = new Utf8(false);
export const UTF16 = new Utf16();
export const BIG_ENDIAN_UTF16 = new Utf16(true);
export const UTF32 = new Utf32();
export const ASCII = new Ascii();
export const LATIN1 = new Western({
  codePage: 28591,
  webName: 'iso-8859-1',
  title: 'Western European (ISO)',
  preamble: [],
});
const WINDOWS_1252 = new Western(
  { codePage: 1252, webName: 'windows-1252', title: 'Western European (Windows)', preamble: [] },
  WINDOWS_SIGNS,
);

/** UTF-32 comes before UTF-16, whose mark starts its own. */
const MARKED = [UTF8, UTF32, UTF16, BIG_ENDIAN_UTF16];
export const ENCODINGS: readonly Encoding[] = [...MARKED, ASCII, LATIN1, WINDOWS_1252];

const OTHER_NAMES = new Map<string, Encoding>([
  ['ascii', ASCII],
  ['latin1', LATIN1],
  ['unicode', UTF16],
  ['utf-16le', UTF16],
]);

export function encodingNamed(name: string): Encoding | undefined {
  const sought = name.toLowerCase();
  return OTHER_NAMES.get(sought) ?? ENCODINGS.find(({ facts }) => facts.webName.toLowerCase() === sought);
}

/** The encoding whose byte-order mark the bytes start with. */
export function markedEncodingOf(bytes: Uint8Array): Encoding | undefined {
  return MARKED.find(({ facts }) => startsWithBytes(bytes, facts.preamble));
}

/** A byte-order mark outranks the encoding, and is left out. */
export function decodeMarked(bytes: Uint8Array, encoding: Encoding): string {
  const marked = markedEncodingOf(bytes);
  return (marked ?? encoding).decode(bytes.subarray(marked?.facts.preamble.length));
}
