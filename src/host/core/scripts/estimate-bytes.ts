import type { Value } from '../../../runtime/value.js';
import { Container } from '../../../stdlib/containers/container.js';
import { BotState } from '../runs/surroundings.js';

const SAMPLE_ITEMS = 12;
const DEEPEST = 8;
const MOST_OBJECTS = 2_000;
const BYTES_A_SLOT = 8;
const BYTES_AN_OBJECT = 32;

function sampleOf(items: Iterable<Value>): Value[] {
  const sample: Value[] = [];
  for (const item of items) if (sample.push(item) === SAMPLE_ITEMS) break;
  return sample;
}

/** Roughly how much memory a script's value holds. It looks at a few items of each container, so size costs no time. */
export function estimateBytes(root: Value): number {
  const seen = new Set<object>();

  const ofItems = (items: Iterable<Value>, count: number, depth: number): number => {
    // What all items share, such as their type, is counted with the first, and so only once.
    const [first = 0, ...others] = sampleOf(items).map((item) => ofValue(item, depth + 1));
    const average = others.reduce((sum, bytes) => sum + bytes, 0) / Math.max(others.length, 1);
    return BYTES_AN_OBJECT + first + average * Math.max(count - 1, 0);
  };

  const ofValue = (value: Value, depth: number): number => {
    if (typeof value === 'string') return BYTES_AN_OBJECT + value.length;
    if (typeof value !== 'object' || value === null || seen.has(value) || value instanceof BotState)
      return BYTES_A_SLOT;
    if (depth > DEEPEST || seen.size > MOST_OBJECTS) return BYTES_AN_OBJECT;
    seen.add(value);
    if (value instanceof Container) return ofItems(value, value.count, depth);
    if (Array.isArray(value)) return ofItems(value, value.length, depth);
    if (ArrayBuffer.isView(value)) return value.byteLength;
    return Object.values(value).reduce((sum: number, field) => sum + ofValue(field, depth + 1), BYTES_AN_OBJECT);
  };

  return ofValue(root, 0);
}
