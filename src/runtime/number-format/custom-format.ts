import type { NumberFormat } from '../cultures/number-format.js';
import { meter } from '../meter.js';
import { readSections, type Section } from './custom-pattern.js';
import { type Digits, fractionPart, roundDigits, shiftDigits, wholePart } from './digits.js';
import { groupsOf } from './standard-formats.js';

/** What each character of a format takes while it is laid out, and each digit too. */
const BYTES_PER_PIECE = 64;

function roundFor(section: Section, number: Digits): Digits {
  const shifted = shiftDigits(number, section.shift);
  const wholeDigits = section.isScientific ? section.wholePlaces : shifted.point;
  return roundDigits(shifted, wholeDigits + section.fractionPlaces, 'up');
}

/** The text for each `0` and `#` before the point. Digits that have no place of their own are the `overhang`. */
function fillWholePlaces(
  section: Section,
  number: Digits,
  numbers: NumberFormat,
): { overhang: string; places: string[] } {
  const width = section.isScientific ? section.wholePlaces : section.leastWholeDigits;
  const whole = wholePart(number).padStart(width, '0');
  const digits = [...whole];
  if (section.isGrouped) {
    const groups = groupsOf(whole, numbers.numberGroupSizes);
    meter.allocateString(groups.length * numbers.numberGroupSeparator.length);
    let end = 0;
    for (const group of groups.slice(0, -1)) {
      end += group.length;
      digits[end - 1] += numbers.numberGroupSeparator;
    }
  }
  const overhang = digits.splice(0, digits.length - section.wholePlaces).join('');
  return { overhang, places: new Array<string>(section.wholePlaces - digits.length).fill('').concat(digits) };
}

function layOut(section: Section, number: Digits, numbers: NumberFormat): string {
  const exponent = section.isScientific && number.digits !== '' ? number.point - section.wholePlaces : 0;
  const mantissa = shiftDigits(number, -exponent);
  const fraction = fractionPart(mantissa).padEnd(section.leastFractionDigits, '0');
  const whole = fillWholePlaces(section, mantissa, numbers);
  const places = whole.places.concat([...fraction]);
  let { overhang } = whole;
  let place = 0;
  let text = '';
  for (const piece of section.pieces) {
    meter.tick();
    if (piece.kind === 'text') {
      text += piece.text;
    } else if (piece.kind === 'symbol') {
      text += numbers[piece.name];
      meter.allocateString(text.length, 0);
    } else if (piece.kind === 'exponent') {
      const sign = exponent < 0 ? numbers.negativeSign : piece.showsPlus ? numbers.positiveSign : '';
      text += piece.letter + sign + String(Math.abs(exponent)).padStart(piece.width, '0');
    } else {
      text += overhang;
      overhang = '';
      if (piece.kind === 'digit') text += places[place++] ?? '';
      else if (fraction !== '' && section.fractionPlaces > 0) text += numbers.numberDecimalSeparator;
    }
  }
  return text;
}

/** `keepsSignOfZero` holds for `double` and `float`, which have a -0. */
export function formatCustom(
  format: string,
  number: Digits,
  isNegative: boolean,
  keepsSignOfZero: boolean,
  numbers: NumberFormat,
): string {
  meter.allocate(format.length * BYTES_PER_PIECE);
  const { positive, negative, zero } = readSections(format);
  let section = number.digits === '' ? zero : isNegative ? negative : positive;
  const rounded = roundFor(section, number);
  if (rounded.digits === '') section = zero;
  meter.allocate(Math.max(rounded.point, 0) * BYTES_PER_PIECE);
  const text = layOut(section, rounded, numbers);
  meter.allocateString(text.length);
  const showsSign = isNegative && section === positive && (rounded.digits !== '' || keepsSignOfZero);
  return showsSign && (text !== '' || rounded.point !== 0) ? numbers.negativeSign + text : text;
}
