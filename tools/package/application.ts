// Our own code, built afresh: the checkout's dist may hold old chunks, code caches and the library for embedders.
import { relative } from 'node:path';
import type { Metafile } from 'esbuild';
import { buildApplication } from '../build/bundle.js';
import { ROOT } from './project.js';

export interface Application {
  /** The contents of each file, by its path from the checkout. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** The folders of the packages that have code in those files, as the lock file names them. */
  readonly bundled: ReadonlySet<string>;
  /** What those files import from outside themselves, such as `obs-websocket-js/json`. */
  readonly imported: ReadonlySet<string>;
}

interface BuildResult {
  readonly outputFiles: readonly { readonly path: string; readonly contents: string | Uint8Array }[];
  readonly metafile: Metafile;
}

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

export async function freshApplication(): Promise<Application> {
  const results = (await buildApplication(ROOT)) as BuildResult[];
  const files = results.flatMap(({ outputFiles }) => outputFiles);
  const outputs = results.flatMap(({ metafile }) => Object.values(metafile.outputs));
  const inputs = outputs.flatMap((output) => Object.keys(output.inputs));
  const externals = outputs.flatMap(({ imports }) => imports.filter(({ external }) => external));
  return {
    files: new Map(files.map(({ path, contents }) => [relative(ROOT, path), contents])),
    bundled: new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? [])),
    imported: new Set(externals.map(({ path }) => path)),
  };
}
