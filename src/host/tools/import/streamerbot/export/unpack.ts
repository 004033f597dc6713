// An export is base64 of four magic bytes and then gzipped JSON.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../../../base/files/decode-text.js';
import { statsOf, tryFiles } from '../../../../base/files/file-system.js';
import { SETTINGS_NAME } from '../../../../base/settings/read-settings.js';
import { UserError } from '../../../../base/user-error.js';

const MEGABYTE = 1024 * 1024;
export const LARGEST_UNPACKED = 50 * MEGABYTE;
/** The largest export that does not shrink at all, as base64 in UTF-16. */
const LARGEST_FILE = 140 * MEGABYTE;
/** Each `if` within another takes four. */
const DEEPEST_JSON = 128;
const MOST_VALUES = 2_000_000;
const LONGEST_SETTINGS = 4 * MEGABYTE;

/** The magic is `SBAE`, or before 0.2 `NS4E`. */
export const isExportString = (text: string): boolean => /^(?:U0JBR|TlM0R)/.test(text);

export const HOW_TO_NAME_EXPORT =
  'Name a .sb file, a file that holds only the export string, or the folder of TASagentBot.';

const MAGIC_BYTES = 4;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

export function refuseDamaged(cause: string): never {
  throw new UserError(`The export is damaged: ${cause}. Copy all of it again, or export it anew.`);
}

export function refuseOversized(cause: string): never {
  throw new UserError(`The export is too large: ${cause}. Export fewer actions at a time.`);
}

export function requireModestSettings(length: number): void {
  if (length > LONGEST_SETTINGS) refuseOversized(`it would make ${SETTINGS_NAME} larger than 4 MB`);
}

/** Without what comes along from an editor, a chat or a web page: white space, quotes and a code fence. */
function exportStringIn(path: string): string {
  if ((statsOf(path)?.size ?? 0) > LARGEST_FILE) refuseOversized('the file has more than 140 MB');
  const written = decodeText(tryFiles(`Cannot read ${path}`, () => readFileSync(path)));
  const text = written.replace(/^\s*```\w{0,20}\s*\n/, '').replace(/[\s\p{Cf}\p{Cc}"'`]+/gu, '');
  if (text === '') throw new UserError(`${path} is empty.`);
  if (isExportString(text)) return text;
  throw new UserError(
    `${path} is no export of Streamer.bot, whose text begins with U0JBR or TlM0R. ${HOW_TO_NAME_EXPORT}`,
  );
}

function inflated(text: string): Buffer {
  const stray = /[^A-Za-z\d+/=]|=(?=[^=])/.exec(text);
  if (stray?.[0] === '=') refuseDamaged('more text follows its end');
  if (stray) refuseDamaged(`it holds "${stray[0]}", which no export does`);
  try {
    return gunzipSync(Buffer.from(text, 'base64').subarray(MAGIC_BYTES), { maxOutputLength: LARGEST_UNPACKED });
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') refuseOversized('it unpacks to more than 50 MB');
    return refuseDamaged(code === 'Z_BUF_ERROR' ? 'its end is missing' : 'a part of it is changed or missing');
  }
}

/** Before it is parsed, which could take gigabytes. */
function requireModestJson(json: Buffer): void {
  let [depth, values, isInText] = [0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) isInText = !isInText;
    else if (isInText) {
      // An escape counts too, as it can start a line of a script.
      if (byte === BACKSLASH) [at, values] = [at + 1, values + 1];
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) [depth, values] = [depth + 1, values + 1];
    else if (byte === COMMA) values++;
    if (depth > DEEPEST_JSON) refuseDamaged('its parts are nested too deeply');
    if (values > MOST_VALUES) refuseOversized('it has more than two million values');
  }
}

export function unpack(path: string): unknown {
  const json = inflated(exportStringIn(path));
  requireModestJson(json);
  try {
    return JSON.parse(new TextDecoder().decode(json));
  } catch {
    return refuseDamaged('what it holds is not JSON');
  }
}
