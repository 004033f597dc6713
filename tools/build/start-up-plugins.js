// esbuild plugins that spare each start the work of loading what it does not use.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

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
  leanMnemonist,
  hashesOnDemand,
  standIn('lodash.js', /^lodash-es$/, /node_modules.@?chevrotain/),
  standIn('child-process.js', /^node:child_process$/, /node_modules.commander/),
];
