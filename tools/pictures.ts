// Draws the pictures of docs/canvas.md.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drawCommand } from '../src/cli/draw.js';

const ROOT = join(import.meta.dirname, '..');
const ARGS_BY_SCRIPT = { goal: '64', hype: '82', raid: 'Juniper|Welcome, raiders!', elements: '' };

// The examples use the starter images.
const scripts = mkdtempSync(join(tmpdir(), 'tas-pictures-'));
cpSync(join(ROOT, 'scripts'), scripts, { recursive: true });
cpSync(join(ROOT, 'docs', 'examples', 'elements.tas'), join(scripts, 'canvas', 'elements.tas'));
for (const [name, args] of Object.entries(ARGS_BY_SCRIPT)) {
  const out = join(ROOT, 'docs', 'images', `${name}.png`);
  process.exitCode ||= await drawCommand(join(scripts, 'canvas', `${name}.tas`), { out, args });
}
rmSync(scripts, { recursive: true });
