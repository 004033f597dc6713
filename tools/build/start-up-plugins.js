// esbuild plugins that spare each start the work of loading what it does not use.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { patchLibraries } from './library-patches.js';

/** mnemonist's index imports every structure that it has, and does not say that the unused ones can be left out. */
const leanMnemonist = {
  name: 'lean-mnemonist',
  setup(bundler) {
    const index = /mnemonist.index\.mjs$/;
    bundler.onLoad({ filter: index }, ({ path }) => {
      const reExports = readFileSync(path, 'utf8').match(/^export .* from .*$/gm);
      return { contents: reExports.join('\n') };
    });
    bundler.onResolve({ filter: /^\.\// }, ({ path, importer, resolveDir }) => {
      return index.test(importer) ? { path: join(resolveDir, path), sideEffects: false } : undefined;
    });
  },
};

/** The hash functions take 2 ms to build their tables. esbuild runs what is required only when the call is reached. */
const hashesOnDemand = {
  name: 'hashes-on-demand',
  setup(bundler) {
    const contents = "export const hashLibrary = () => require('./hash-functions.js');";
    bundler.onLoad({ filter: /hash-library\.ts$/ }, () => ({ contents, loader: 'ts' }));
  },
};

async function recordGrammarIn(folder) {
  const { outputFiles } = await build({
    stdin: { contents: "import './parse.js'; export * from './recorder.js';", resolveDir: folder },
    bundle: true,
    write: false,
    format: 'esm',
  });
  const { recordGrammar } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return JSON.stringify(recordGrammar());
}

let recordedGrammar;

/** Chevrotain takes as long to record the grammar as Node does to start, so the build has it done once. */
const grammarRecordedAhead = {
  name: 'grammar-recorded-ahead',
  setup(bundler) {
    bundler.onLoad({ filter: /src.parser.recorder\.ts$/ }, async ({ path }) => {
      const json = await (recordedGrammar ??= recordGrammarIn(dirname(path)));
      return { contents: `export const recordGrammar = () => JSON.parse(${JSON.stringify(json)});` };
    });
  },
};

/** Gives the packages whose path matches a file of stand-ins/ in place of a module. */
function standIn(file, module, importers) {
  return {
    name: file,
    setup(bundler) {
      bundler.onResolve({ filter: module }, ({ importer }) => {
        return importers.test(importer) ? { path: join(import.meta.dirname, 'stand-ins', file) } : undefined;
      });
    },
  };
}

export const START_UP_PLUGINS = [
  patchLibraries(),
  leanMnemonist,
  hashesOnDemand,
  grammarRecordedAhead,
  standIn('lodash.js', /^lodash-es$/, /node_modules.@?chevrotain/),
  standIn('child-process.js', /^node:child_process$/, /node_modules.commander/),
];
