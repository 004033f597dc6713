// Runs a benchmark that imports the source, bundled as the product is. Under tsx, every closure is slower to make.
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const entry = resolve(process.argv[2]);
const outfile = join(import.meta.dirname, '..', 'node_modules', '.cache', `${basename(entry, '.ts')}.mjs`);
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  define: { 'import.meta.dirname': JSON.stringify(dirname(entry)) },
});
await import(pathToFileURL(outfile).href);
