import { meter } from '../../../runtime/meter.js';
import { withoutFinalZeros } from '../../../runtime/number-format/digits.js';
import { type JsonNode, JsonNumber } from '../json-node.js';

/** The same for `1.50` and `15e-1`. */
function numberKey({ text }: JsonNumber): string {
  meter.tick(text.length >> 4);
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:[eE](.+))?$/.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  return digits === ''
    ? '0'
    : `${sign}${withoutFinalZeros(digits)}e${digits.length - fraction.length + Number(exponent)}`;
}

/** The order of an object's names does not count. */
export function areSameJson(a: JsonNode | undefined, b: JsonNode | undefined): boolean {
  meter.tick();
  if (a instanceof JsonNumber && b instanceof JsonNumber) return numberKey(a) === numberKey(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => areSameJson(item, b[index]));
  if (a instanceof Map && b instanceof Map)
    return a.size === b.size && [...a].every(([name, value]) => areSameJson(value, b.get(name)));
  return a === b;
}
