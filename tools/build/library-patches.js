// Changes to the text of bundled libraries, which spare work and alter no result.
import { readFileSync } from 'node:fs';

const PATCHES = [
  {
    // Each chat line is written out for a log that is off, which takes as long as parsing it.
    file: 'ircv3/es/IrcClient.mjs',
    before: 'this._logger.trace(`Parsed message: ${JSON.stringify(parsedMessage)}`);',
    after: '',
  },
  {
    // Each tag of each chat line is cut into all its parts, which are then joined again.
    file: 'ircv3/es/Message/MessageParser.mjs',
    before: "const [tagName, tagValue] = splitWithLimit(tagString, '=', 2);",
    after: `const equals = tagString.indexOf('=');
      const tagName = equals < 0 ? tagString : tagString.slice(0, equals);
      const tagValue = equals < 0 ? '' : tagString.slice(equals + 1);`,
  },
  {
    // Few tags have an escape, and the pattern is slow to fail.
    file: 'ircv3/es/Message/MessageParser.mjs',
    before: 'tags.set(tagName, tagValue\n',
    after: "tags.set(tagName, !tagValue.includes('\\\\') ? tagValue : tagValue\n",
  },
  {
    // At each start a table is filled for all 65,536 characters. The next patch works each entry out instead.
    file: 'chevrotain/lib/src/scan/lexer.js',
    before: `charCodeToOptimizedIdxMap = new Array(65536);
        for (let i = 0; i < 65536; i++) {
            charCodeToOptimizedIdxMap[i] = i > 255 ? 255 + ~~(i / 255) : i;
        }`,
    after: '',
  },
  {
    file: 'chevrotain/lib/src/scan/lexer.js',
    before: ': charCodeToOptimizedIdxMap[charCode];',
    after: ': 255 + ~~(charCode / 255);',
  },
];

const renewal = (file) => new Error(`${file} has changed. Renew its patch in tools/build/library-patches.js.`);

function patched(text, { file, before, after }) {
  const parts = text.split(before);
  if (parts.length !== 2) throw renewal(file);
  return parts.join(after);
}

/** An esbuild plugin. The build fails if it holds a patch's package and the patch does not fit. */
export const patchLibraries = (patches = PATCHES) => ({
  name: 'patch-libraries',
  setup(bundler) {
    for (const file of new Set(patches.map((patch) => patch.file))) {
      const filter = new RegExp(`node_modules.${file.replaceAll('/', '.')}$`);
      const own = patches.filter((patch) => patch.file === file);
      bundler.onLoad({ filter }, ({ path }) => ({ contents: own.reduce(patched, readFileSync(path, 'utf8')) }));
    }
    bundler.onEnd(({ metafile }) => {
      const holds = (part) => Object.keys(metafile?.inputs ?? {}).some((path) => path.includes(`node_modules/${part}`));
      const unused = patches.find(({ file }) => holds(`${file.split('/')[0]}/`) && !holds(file));
      if (unused) throw renewal(unused.file);
    });
  },
});
