// The .tpp file that Touch Portal imports: a zip of one folder, whose entry.tp describes the plug-in.
import { readFile } from 'node:fs/promises';
import { zipSync } from 'fflate';
import { inPackage } from '../../base/package-folder.js';
import { loadSkia } from '../canvas/drawing/skia.js';
import { ARGUMENTS_FIELD, BUTTON_FIELD, ICON_FIELD, PLUGIN_ID, PRESS_ACTION, REDRAW_ACTION } from './ids.js';
import { inSquare } from './square-picture.js';

const NAME = 'TAScript';
const LOGO_PATH = `${NAME}/logo.png`;
const LOGO_SIDE = 24;
/** That of Touch Portal 3.0.11, the first to group states. */
const API_VERSION = 6;

const ACTION = { prefix: NAME, type: 'communicate', tryInline: true };

/** The bot fills it after each pairing. */
const list = (id: string, label: string): object => ({ id, label, type: 'choice', default: '', valueChoices: [] });

const ACTIONS = [
  {
    ...ACTION,
    id: PRESS_ACTION,
    name: 'Press a button',
    description: 'Runs the script that has this button. The list is filled while the bot runs.',
    format: `Press the button {$${BUTTON_FIELD}$}`,
    data: [list(BUTTON_FIELD, 'Button')],
  },
  {
    ...ACTION,
    id: REDRAW_ACTION,
    name: 'Redraw an icon',
    description: 'Draws an icon again. Without arguments, it keeps its last ones.',
    format: `Redraw the icon {$${ICON_FIELD}$} with the arguments {$${ARGUMENTS_FIELD}$}`,
    data: [list(ICON_FIELD, 'Icon'), { id: ARGUMENTS_FIELD, label: 'Arguments', type: 'text', default: '' }],
  },
];

/** It has no start command, since the bot runs by itself. Nor does it hold anything of one user's. */
function entryOf(hasLogo: boolean): object {
  const imagepath = hasLogo ? `%TP_PLUGIN_FOLDER%${LOGO_PATH}` : undefined;
  return {
    sdk: API_VERSION,
    version: 1,
    name: NAME,
    id: PLUGIN_ID,
    configuration: { colorDark: '#3B2A7A', colorLight: '#8F6BFF' },
    categories: [{ id: `${PLUGIN_ID}.main`, name: NAME, imagepath, actions: ACTIONS, events: [], states: [] }],
  };
}

async function drawLogo(): Promise<Buffer> {
  const svg = await readFile(inPackage('dist', 'web', 'studio', 'logo.svg'));
  return inSquare(new (loadSkia().Image)(svg), LOGO_SIDE);
}

export async function makePluginFile(): Promise<Buffer> {
  // Buttons also work on a computer where nothing can be drawn.
  const logo = await drawLogo().catch(() => undefined);
  const entry = Buffer.from(JSON.stringify(entryOf(logo !== undefined), null, 2));
  // Some readers make a folder only for an entry of its own.
  const files = { [`${NAME}/`]: new Uint8Array(), [`${NAME}/entry.tp`]: entry, ...(logo && { [LOGO_PATH]: logo }) };
  return Buffer.from(zipSync(files));
}
