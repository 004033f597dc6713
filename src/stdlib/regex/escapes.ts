import { TextBuilder } from '../text/text-builder.js';
import { isWordCharacter, PatternReader } from './pattern-reader.js';

const CONTROL_LETTERS = 'tnfrabev';
const CONTROLS = '\t\n\f\r\x07\b\x1b\v';
const NEEDS_ESCAPE = '\t\n\f\r #$()*+.?[\\^{|';

const isOctal = (character: string): boolean => character >= '0' && character <= '7';

function readHex(reader: PatternReader, count: number): number {
  const digits = reader.takeWhile((character) => /[\da-f]/i.test(character), count);
  return digits.length === count ? parseInt(digits, 16) : reader.fail(`This escape needs ${count} hexadecimal digits.`);
}

function readControl(reader: PatternReader): number {
  const letter = reader.next();
  return /[@-_a-z]/.test(letter) ? letter.charCodeAt(0) & 0x1f : reader.fail('\\c needs a letter after it.');
}

/** The unit that an escape stands for, read from just after its backslash. */
export function readEscapedUnit(reader: PatternReader): number {
  if (reader.isAtEnd) reader.fail('It ends with a lone \\.');
  if (isOctal(reader.peek())) return parseInt(reader.takeWhile(isOctal, 3), 8) & 0xff;
  const letter = reader.next();
  if (letter === 'x') return readHex(reader, 2);
  if (letter === 'u') return readHex(reader, 4);
  if (letter === 'c') return readControl(reader);
  if (CONTROL_LETTERS.includes(letter)) return CONTROLS.charCodeAt(CONTROL_LETTERS.indexOf(letter));
  return isWordCharacter(letter) ? reader.fail(`\\${letter} is not a known escape.`) : letter.charCodeAt(0);
}

export function escape(text: string): string {
  const reader = new PatternReader(text);
  const escaped = new TextBuilder();
  for (;;) {
    escaped.append(reader.takeWhile((character) => !NEEDS_ESCAPE.includes(character)));
    if (reader.isAtEnd) return escaped.toString();
    const special = reader.next();
    escaped.append(`\\${CONTROL_LETTERS[CONTROLS.indexOf(special)] ?? special}`);
  }
}

export function unescape(text: string): string {
  const reader = new PatternReader(text);
  const plain = new TextBuilder();
  for (;;) {
    plain.append(reader.takeWhile((character) => character !== '\\'));
    if (!reader.take('\\')) return plain.toString();
    plain.append(String.fromCharCode(readEscapedUnit(reader)));
  }
}
