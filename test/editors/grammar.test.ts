import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RESERVED_WORDS } from '../../src/lexer/words.js';

const require = createRequire(import.meta.url);
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const folder = join(import.meta.dirname, '..', '..', 'editors', 'vscode');
const readJson = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
let grammar;

test.before(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const [{ scopeName, path }] = readJson('package.json').contributes.grammars;
  const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: () => readJson(path) });
  grammar = await registry.loadGrammar(scopeName);
});

/** The innermost scope at the `§`. */
function scopeAt(marked) {
  let stack = textmate.INITIAL;
  for (const line of marked.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace('§', ''), stack);
    const column = line.indexOf('§');
    if (column >= 0) return tokens.find(({ endIndex }) => endIndex > column).scopes.at(-1);
    stack = ruleStack;
  }
}

test('every reserved word is coloured, unless it follows @', () => {
  for (const word of RESERVED_WORDS) {
    assert.match(scopeAt(`§${word}`), /^(keyword|storage|constant)\./, word);
    assert.is(scopeAt(`@§${word}`), 'source.tascript', word);
  }
});

test('each kind of text has its scope, and ends where it does in a script', () => {
  const expected = {
    '§global int n;': 'storage.modifier',
    'int §global = 1;': 'source',
    'x = §1_000.5e3m;': 'constant.numeric',
    'user.§GetDatum<int>("a")': 'entity.name.function',
    '§List<string> words': 'entity.name.type',
    '"a \\" §// b"': 'string.quoted.double',
    '"a" §// b': 'comment.line.double-slash',
    '/* a\n§b */': 'comment.block',
    '@"a\\" + §1': 'constant.numeric',
    '@"a""\n§b"': 'string.quoted.double',
    '"""\n"§1"\n"""': 'string.quoted.raw',
    '$"{{§1}}"': 'string.quoted.double',
    '$"{(a ? "}" : §1)}"': 'constant.numeric',
    '$"{n:§N0} b"': 'string.other.format',
    '$"{n:N0} §b"': 'string.quoted.double',
    "'\"' + §1": 'constant.numeric',
    '$"unfinished {\n§1': 'constant.numeric',
  };
  for (const [marked, scope] of Object.entries(expected)) assert.is(scopeAt(marked), `${scope}.tascript`, marked);
});

test.run();
