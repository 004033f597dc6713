import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { START_UP_PLUGINS } from './start-up-plugins.js';

/** Pure JavaScript that start-up needs, and that loads far faster as one file. The rest stays in node_modules. */
const BUNDLED_PACKAGES = ['@noble/hashes', 'chevrotain', 'commander', 'mnemonist', 'smol-toml', 'zod'];

const runsLiveBot = (command) => command === 'start' || command === 'open';

/**
 * The `tas` command is built several times, since each start reads the whole of one program: `run` gets as little as
 * it can, and `start` gets the large packages that it always loads.
 */
const PROGRAMS = {
  run: { takes: (command) => command === 'run', packages: [] },
  start: { takes: runsLiveBot, packages: ['fastify', 'ws', 'chokidar', 'toml-eslint-parser', '@twurple/'] },
  other: { takes: (command) => command !== 'run' && !runsLiveBot(command), packages: [] },
};

/** The studio's practice process, which dist/practice.js starts. It serves the features' pages, as `start` does. */
const PRACTICE = {
  entry: 'src/host/tools/studio/practice-main.ts',
  takes: (command) => command === 'start',
  packages: ['fastify', 'ws'],
};

/** What exports and imports for the studio, which dist/transfer.js starts. */
const TRANSFER = { entry: 'src/host/tools/studio/data/transfer-main.ts', takes: () => false, packages: [] };

/** Room for calls to nest as deep as their limit. Node's default stack is 1 MB of the 8 that the system gives it. */
const SHEBANG = '#!/usr/bin/env -S node --stack-size=4000';

/** Folders of web/. */
const PAGES = ['overlay', 'icons', 'studio'];

/** Bundled CommonJS packages call `require` for Node's own modules. */
const REQUIRE_BANNER =
  "import { createRequire as makeRequire } from 'node:module';\nconst require = makeRequire(import.meta.url);";

/** When builds follow each other closely, a `tas` that is starting may still need the chunks of the one before. */
const OLD_CHUNK_GRACE_MS = 5 * 60_000;

const sharedOptions = (root) => ({
  absWorkingDir: root,
  bundle: true,
  write: false,
  metafile: true,
  logLevel: 'warning',
});

function nodeOptions(root, morePackages = []) {
  const isBundled = (name) => BUNDLED_PACKAGES.includes(name) || morePackages.some((start) => name.startsWith(start));
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return {
    ...sharedOptions(root),
    outdir: 'dist',
    platform: 'node',
    target: 'node20.19',
    // Less to parse at start-up.
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'eof',
    external: Object.keys(dependencies).filter((name) => !isBundled(name)),
    plugins: START_UP_PLUGINS,
  };
}

function buildLibrary(root) {
  return build({
    ...nodeOptions(root),
    entryPoints: ['src/index.ts'],
    chunkNames: 'chunks/[name]-[hash]',
    format: 'esm',
    splitting: true,
    banner: { js: REQUIRE_BANNER },
  });
}

function withoutOtherCommands(takes) {
  return {
    name: 'without-other-commands',
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/[a-z]+\.js$/ }, ({ path, importer, kind }) => {
        const isCommand = kind === 'dynamic-import' && /cli.main\.ts$/.test(importer);
        return isCommand && !takes(basename(path, '.js')) ? { external: true } : undefined;
      });
      // What a feature imports on demand is its pages or its connection, which only `tas start` has.
      bundler.onResolve({ filter: /^\.\// }, ({ importer, kind }) => {
        const isLive = kind === 'dynamic-import' && basename(importer) === 'feature.ts';
        return isLive && !takes('start') ? { external: true } : undefined;
      });
    },
  };
}

/** One function, which src/cli/launcher.ts calls. Each module in it runs when it is first imported. */
async function buildProgram(root, launcher, name, { entry = 'src/cli/main.ts', takes, packages }) {
  const options = nodeOptions(root, packages);
  const { outputFiles, metafile } = await build({
    ...options,
    plugins: [...options.plugins, withoutOtherCommands(takes)],
    entryPoints: [entry],
    entryNames: `chunks/${launcher}-${name}-[hash]`,
    format: 'cjs',
    // Each name is a string to read from the code cache. The library keeps its names, for profiles.
    minify: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'launcherUrl', 'import.meta.dirname': 'launcherFolder' },
    banner: { js: '(function (require, launcherUrl, launcherFolder) {' },
    footer: { js: '})' },
  });
  const [{ path, text }] = outputFiles;
  // esbuild leaves other characters in regular expressions, and plain ASCII is the quickest to read.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return { name, outputFiles: [{ path, contents: text.replace(/[\u0080-\uffff]/g, escape) }], metafile };
}

/** A launcher in dist, and the programs that it chooses from. */
async function buildCommand(root, out, declarations) {
  const programs = await Promise.all(
    Object.entries(declarations).map((program) => buildProgram(root, out, ...program)),
  );
  const files = Object.fromEntries(programs.map(({ name, outputFiles }) => [name, basename(outputFiles[0].path)]));
  const launcher = await build({
    ...nodeOptions(root),
    entryPoints: [{ in: 'src/cli/launcher.ts', out }],
    format: 'esm',
    define: { PROGRAM_FILES: JSON.stringify(files) },
    banner: { js: SHEBANG },
  });
  return [...programs, launcher];
}

function buildPages(root) {
  return build({
    ...sharedOptions(root),
    entryPoints: [
      ...PAGES.flatMap((page) => ['index.html', 'main.ts', 'style.css'].map((name) => `web/${page}/${name}`)),
      'web/studio/markdown.ts',
    ],
    outbase: 'web',
    outdir: 'dist/web',
    assetNames: '[dir]/[name]',
    loader: { '.html': 'copy', '.svg': 'file' },
    format: 'esm',
    // The browser inside OBS 28 to 30.
    target: 'chrome103',
  });
}

/** All that `tas` needs, as esbuild's results. The library is for embedders alone. */
export async function buildApplication(root) {
  const results = await Promise.all([
    buildCommand(root, 'tas', PROGRAMS),
    buildCommand(root, 'practice', { other: PRACTICE }),
    buildCommand(root, 'transfer', { other: TRANSFER }),
    buildPages(root),
  ]);
  return results.flat();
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
  const results = await Promise.all([buildApplication(root), buildLibrary(root)]);
  const files = results.flat().flatMap((result) => result.outputFiles);
  const isEntryPoint = (file) => dirname(file.path) === dist;
  for (const file of files.filter((file) => !isEntryPoint(file))) replaceFile(file.path, file.contents);
  for (const { path, contents } of files.filter(isEntryPoint)) replaceFile(path, contents, 0o755);
  removeOldChunks(join(dist, 'chunks'));
}

export function writeDeclarations(root) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', join('dist', 'types')];
  const { status } = spawnSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
  if (status !== 0) throw new Error('dist was written, but the source has type errors.');
}
