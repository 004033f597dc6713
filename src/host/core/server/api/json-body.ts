import { decodeText } from '../../../base/files/decode-text.js';
import { messageOf } from '../../../base/user-error.js';
import { Refusal } from './refusal.js';

const DEEPEST_NESTING = 32;

function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeperThan(levels - 1, inner));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    throw new Refusal(400, `The body is not valid JSON: ${messageOf(thrown)}`);
  }
}

/** The JSON object in a request's body, whatever its content type says. An empty body is an empty object. */
export function objectIn(body: unknown): Record<string, unknown> {
  const text = body instanceof Uint8Array ? decodeText(body, "A request's body").trim() : '';
  const value = text === '' ? {} : parseJson(text);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Refusal(400, 'The body must be a JSON object in braces, like {"name":"Ann"}.');
  }
  if (nestsDeeperThan(DEEPEST_NESTING, value)) {
    throw new Refusal(400, `The body nests more than ${DEEPEST_NESTING} levels deep.`);
  }
  return value as Record<string, unknown>;
}
