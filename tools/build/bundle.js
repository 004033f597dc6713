import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

/** Pure JavaScript that start-up needs, and that loads far faster as one file. The rest stays in node_modules. */
const BUNDLED_PACKAGES = ['chevrotain', 'commander', 'mnemonist', 'smol-toml', 'zod'];

const ENTRY_POINTS = [
  { in: 'src/cli/main.ts', out: 'tas' },
  { in: 'src/index.ts', out: 'index' },
];

/** Folders of web/. */
const PAGES = ['overlay'];

/** Bundled CommonJS packages call `require` for Node's own modules. */
const REQUIRE_BANNER =
  "import { createRequire as makeRequire } from 'node:module';\nconst require = makeRequire(import.meta.url);";

/** When builds follow each other closely, a `tas` that is starting may still need the chunks of the one before. */
const OLD_CHUNK_GRACE_MS = 5 * 60_000;

const sharedOptions = (root) => ({ absWorkingDir: root, bundle: true, write: false, logLevel: 'warning' });

function buildProgram(root) {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return build({
    ...sharedOptions(root),
    entryPoints: ENTRY_POINTS.filter((entry) => existsSync(join(root, entry.in))),
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    splitting: true,
    // Less to parse at start-up. Names stay, for profiles.
    minifyWhitespace: true,
    lineLimit: 200,
    external: Object.keys(dependencies).filter((name) => !BUNDLED_PACKAGES.includes(name)),
    banner: { js: REQUIRE_BANNER },
  });
}

function buildPages(root) {
  return build({
    ...sharedOptions(root),
    entryPoints: PAGES.flatMap((page) => ['index.html', 'main.ts', 'style.css'].map((name) => `web/${page}/${name}`)),
    outbase: 'web',
    outdir: 'dist/web',
    assetNames: '[dir]/[name]',
    loader: { '.html': 'copy', '.svg': 'file' },
    format: 'esm',
    // The browser inside OBS 28 to 30.
    target: 'chrome103',
  });
}

/** Whoever reads the file meanwhile sees the old one or the new one, never a part. */
function replaceFile(path, contents, mode) {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, contents, { mode });
  renameSync(draft, path);
}

function removeOldChunks(folder) {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > OLD_CHUNK_GRACE_MS) rmSync(join(folder, name), { force: true });
  }
}

/** Writes nothing unless all of it builds, and the entry points last. */
export async function bundle(root) {
  const dist = join(root, 'dist');
  const files = (await Promise.all([buildProgram(root), buildPages(root)])).flatMap((result) => result.outputFiles);
  const isEntryPoint = (file) => dirname(file.path) === dist;
  for (const file of files.filter((file) => !isEntryPoint(file))) replaceFile(file.path, file.contents);
  for (const { path, text } of files.filter(isEntryPoint)) {
    if (path === join(dist, 'tas.js')) replaceFile(path, `#!/usr/bin/env node\n${text}`, 0o755);
    else replaceFile(path, text);
  }
  removeOldChunks(join(dist, 'chunks'));
}

export function writeDeclarations(root) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', join('dist', 'types')];
  const { status } = spawnSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
  if (status !== 0) throw new Error('dist was written, but the source has type errors.');
}
