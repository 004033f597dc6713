// Writes the starter sounds and images, and the overlay's default image: `node tools/make-media.js`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { IMAGES } from './media/images.js';
import { SOUNDS } from './media/sounds.js';

function write(path, content) {
  const target = join(import.meta.dirname, '..', path);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, content);
}

const { star, ...starterImages } = IMAGES;
write('web/overlay/star.svg', star);
for (const [name, svg] of Object.entries(starterImages)) write(`scripts/images/${name}.svg`, svg);
for (const [name, wav] of Object.entries(SOUNDS)) write(`scripts/sounds/${name}.wav`, wav);
