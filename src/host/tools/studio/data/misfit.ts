// Whether a script that reads a stored value could still read its replacement. The value's type is not stored, so the
// old value stands in for it.
import { JSON_TOKEN, parsedOrNothing } from './typed-value.js';

/** A type that reads one of these reads those before it too. */
const NUMBER_KINDS = [
  'a whole number',
  'a whole number too large for an `int`',
  'a whole number too large for a `long`',
  'a number with a decimal point',
];

const DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const DURATION = /^-?(?:\d+\.)?(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?$/;
const TEXT = 'text';
const NOTHING = 'nothing (`null`)';

function numberKindOf(token: string): number {
  if (!/^-?\d+$/.test(token)) return NUMBER_KINDS.length - 1;
  const whole = BigInt(token);
  return [32, 64].filter((bits) => BigInt.asIntN(bits, whole) !== whole).length;
}

/** The value, with each number replaced by its place in `NUMBER_KINDS`. */
const outlineOf = (json: string): unknown =>
  parsedOrNothing(json.replace(JSON_TOKEN, (token) => (/^-?\d/.test(token) ? String(numberKindOf(token)) : token)));

function isDate(text: string): boolean {
  const day = text.slice(0, 10);
  // JavaScript takes the 31st of any month.
  return DATE.test(text) && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

function kindOf(outline: unknown): string {
  if (outline === null) return NOTHING;
  if (typeof outline === 'number') return NUMBER_KINDS[outline];
  if (typeof outline === 'boolean') return 'true or false';
  if (typeof outline === 'string') return isDate(outline) ? 'a date' : DURATION.test(outline) ? 'a time' : TEXT;
  return Array.isArray(outline) ? 'a list' : 'an object';
}

function fits(old: unknown, next: unknown): boolean {
  if (typeof old === 'number' && typeof next === 'number') return next <= old;
  return kindOf(old) === kindOf(next) || (kindOf(old) === TEXT && typeof next === 'string');
}

const isContainer = (outline: unknown): outline is Record<string, unknown> =>
  typeof outline === 'object' && outline !== null;

/** One of each kind will do, but for lists and objects, whose insides may differ. */
function samplesOf(values: readonly unknown[]): unknown[] {
  const plain = new Map(values.filter((value) => !isContainer(value)).map((value) => [kindOf(value), value]));
  return [...values.filter(isContainer).slice(0, 20), ...plain.values()];
}

/** `olds` are what stood in the same place before: every item of a list, or the member of that name. */
function misfitAmong(olds: readonly unknown[], next: unknown, path: string): string | undefined {
  const known = olds.filter((old) => old !== null && old !== undefined);
  if (known.length === 0 || olds.some((old) => old === null && next === null)) return undefined;
  const fitting = known.filter((old) => fits(old, next));
  if (fitting.length === 0) {
    return `${path ? `\`${path.replaceAll('`', "'")}\`` : 'It'} was ${kindOf(known[0])}, and would be ${kindOf(next)}.`;
  }
  if (!isContainer(next)) return undefined;

  const containers = fitting.filter(isContainer);
  const anyMember = samplesOf(containers.flatMap((old) => Object.values(old)));
  const isList = Array.isArray(next);
  for (const [name, member] of Object.entries(next)) {
    const namesakes = containers.filter((old) => Object.hasOwn(old, name)).map((old) => old[name]);
    // A new member may be a dictionary's, which is like the others.
    const before = isList || namesakes.length === 0 ? [...namesakes, ...anyMember] : namesakes;
    const misfit = misfitAmong(before, member, isList ? `${path}[${name}]` : `${path}${path && '.'}${name}`);
    if (misfit) return misfit;
  }
  return undefined;
}

/** Says where the kind of a value changes, if it does. */
export function misfitOf(oldJson: string, newJson: string): string | undefined {
  return misfitAmong([outlineOf(oldJson)], outlineOf(newJson), '');
}
