// `npm run reference`: writes docs/reference afresh.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REFERENCE_FOLDER, referencePages } from './pages.js';

const pages = await referencePages();
rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
mkdirSync(REFERENCE_FOLDER, { recursive: true });
for (const [file, text] of pages) writeFileSync(join(REFERENCE_FOLDER, file), text);
console.log(`Wrote ${pages.size} pages to docs/reference.`);
