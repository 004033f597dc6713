// Installs and builds what is missing or out of date; `--force` builds in any case, with type declarations.
// It runs before anything is installed, so it may import nothing but Node's own modules at the top.
import { join } from 'node:path';
import { installDependencies } from './build/dependencies.js';
import { fingerprint, isBuildForced, isBuiltFrom, markBuilt } from './build/freshness.js';

const OLDEST_NODE = [20, 19];

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1])) return;
  throw new Error(`TAScript needs Node ${OLDEST_NODE.join('.')} or later, and this is ${process.versions.node}.`);
}

try {
  checkNode();
  const root = join(import.meta.dirname, '..');
  const isForced = isBuildForced(process.argv, process.env);
  installDependencies(root);

  const sources = fingerprint(root);
  if (isForced || !isBuiltFrom(root, sources)) {
    const { bundle, writeDeclarations } = await import('./build/bundle.js');
    await bundle(root);
    markBuilt(root, sources);
    if (isForced) writeDeclarations(root);
  }
} catch (error) {
  // esbuild has printed its own errors.
  console.error(error.errors ? 'The build failed.' : error.message);
  process.exitCode = 1;
}
