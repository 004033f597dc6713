import { build } from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { patchLibraries } from '../../tools/build/library-patches.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('library patches');

const PATCH = { file: 'lib/index.js', before: 'slow()', after: 'fast()' };

/** The bundle's text, or why there is none. */
function bundled(files) {
  const options = { entryPoints: ['main.js'], bundle: true, write: false, metafile: true, logLevel: 'silent' };
  return build({ ...options, absWorkingDir: tempFolder(files), plugins: [patchLibraries([PATCH])] }).then(
    ({ outputFiles }) => outputFiles[0].text,
    (error) => error.message,
  );
}

test('a patch changes the library, and asks nothing of a bundle without it', async () => {
  assert.match(await bundled({ 'main.js': "import 'lib';", 'node_modules/lib/index.js': 'slow();' }), 'fast()');
  assert.match(await bundled({ 'main.js': 'slow();' }), 'slow()');
});

test('the build fails once the text is gone, stands twice or has moved to another file', async () => {
  const changes = [
    { 'node_modules/lib/index.js': 'other();' },
    { 'node_modules/lib/index.js': 'slow(); slow();' },
    { 'node_modules/lib/package.json': '{"main":"new.js"}', 'node_modules/lib/new.js': 'slow();' },
  ];
  for (const files of changes) {
    assert.match(await bundled({ 'main.js': "import 'lib';", ...files }), 'lib/index.js has changed');
  }
});

test.run();
