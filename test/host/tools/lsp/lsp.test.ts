import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { ROOT } from '../../../support/live-tas.js';
import { tempFolder, writeFiles } from '../../../support/temp-folder.js';

const folder = tempFolder({ 'events/shared.tas': '// 🎉\r\n/* 🎉 */ global int score = 1;' });
const uriOf = (name) => pathToFileURL(join(folder, name)).href;
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
const listeners = new Map();
let child, editor;

const nextDiagnostics = (uri) => new Promise((resolve) => listeners.set(uri, resolve));

function notify(method, uri, more = {}, about = {}) {
  void editor.sendNotification(`textDocument/${method}`, { textDocument: { uri, ...about }, ...more });
  return nextDiagnostics(uri);
}

const open = (uri, ...lines) =>
  notify('didOpen', uri, {}, { languageId: 'tascript', version: 1, text: lines.join('\r\n') });

const ask = (method, uri, line, character) =>
  editor.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position: { line, character } });

test.before(async () => {
  const args = [join(ROOT, 'dist', 'tas.js'), 'lsp', '--stdio', `--clientProcessId=${process.pid}`];
  child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  editor = createProtocolConnection(child.stdout, child.stdin);
  editor.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => listeners.get(uri)?.(diagnostics));
  editor.onClose(() => {
    for (const listener of listeners.values()) listener('The server has ended.');
    editor.dispose();
  });
  editor.listen();
  await editor.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
});

test.after(() => void child.kill());

test("an action's .cs file is checked and completed, with CPH in reach", async () => {
  const uri = uriOf('actions/hello.cs');
  const [mistake, ...others] = await open(
    uri,
    'class CPHInline { bool Execute() {',
    'CPH.SendMesage("x"); return true; } }',
  );
  assert.equal([mistake.range, others], [range(1, 4, 14), []]);
  const labelsAt = async (character) => {
    const answer = await ask('completion', uri, 1, character);
    return (answer.items ?? answer).map(({ label }) => label);
  };
  assert.ok((await labelsAt(4)).includes('SendMessage'));
  assert.ok((await labelsAt(0)).includes('args'));
});

test('a mistake is marked after CRLF and emoji, and goes when it is mended', async () => {
  const uri = uriOf('events/typo.tas');
  const [mistake, ...others] = await open(uri, '// 🎉', 'int n = "🎉".Lenght;');
  assert.equal([mistake.range, mistake.severity, others], [range(1, 13, 19), 1, []]);
  assert.match(mistake.message, 'Did you mean `Length`?');
  const contentChanges = [{ range: range(1, 13, 19), text: 'Length' }];
  assert.equal(await notify('didChange', uri, { contentChanges }, { version: 2 }), []);
});

test('a quick fix is offered anywhere on the line of its mistake', async () => {
  const uri = uriOf('events/slip.tas');
  await open(uri, '// 🎉', 'string a = "🎉"', 'int b = 1;');
  const actionsOn = (line) => {
    const request = { textDocument: { uri }, range: range(line, 0, 0), context: { diagnostics: [] } };
    return editor.sendRequest('textDocument/codeAction', request);
  };
  const [{ title, kind, isPreferred, edit }, ...others] = await actionsOn(1);
  assert.equal([title, kind, isPreferred, others], ['Add `;`', 'quickfix', true, []]);
  assert.equal(edit.changes, { [uri]: [{ range: range(1, 15, 15), newText: ';' }] });
  assert.equal(await actionsOn(2), []);
});

test('completion, hover, signature help and symbols work in unfinished code', async () => {
  const uri = uriOf('events/draft.tas');
  await open(uri, '// Says ![x](y) `a*b`.', 'void Say(string text, int times) { }', 'void F() { Say("🎉", "🎉".len');
  const { items } = await ask('completion', uri, 2, 29);
  assert.equal(
    items.map(({ textEdit }) => textEdit),
    [{ range: range(2, 26, 29), newText: 'Length' }],
  );

  const hover = await ask('hover', uri, 2, 12);
  assert.equal(hover.range, range(2, 11, 14));
  assert.is(hover.contents.value, '```tascript\nvoid Say(string text, int times)\n```\nSays \\!\\[x\\](y) `a*b`.');

  const { signatures, activeParameter } = await ask('signatureHelp', uri, 2, 29);
  assert.is(signatures[0].label.slice(...signatures[0].parameters[activeParameter].label), 'int times');

  const symbols = await ask('documentSymbol', uri);
  assert.equal(
    symbols.map(({ selectionRange }) => selectionRange),
    [range(1, 5, 8), range(2, 5, 6)],
  );
});

test('an extern leads to its global, and breaks when that is saved away', async () => {
  const uri = uriOf('events/user.tas');
  assert.equal(await open(uri, 'extern int score;', 'int F() => score;'), []);
  const found = await ask('definition', uri, 1, 12);
  assert.equal(found, { uri: URI.file(join(folder, 'events', 'shared.tas')).toString(), range: range(1, 20, 25) });

  writeFiles(folder, { 'events/shared.tas': '' });
  void editor.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: found.uri, type: 2 }] });
  assert.is((await nextDiagnostics(uri))[0].code, 'unknown-extern');
  assert.equal(await notify('didClose', uri), []);
});

test('a Windows URI keeps its spelling, and its folder gives the entry point', async () => {
  for (const uri of ['file:///c%3A/No%20Such/scripts/commands/a.tas', 'file:///C:/No%20Such/Commands/b.tas']) {
    assert.match((await open(uri, 'int n;', 'int F() => n;'))[0].message, 'HandleMessage');
    assert.equal(await ask('definition', uri, 1, 11), { uri, range: range(0, 4, 5) });
  }
  assert.equal(await open('untitled:Untitled-1', 'extern ICommunication communication;'), []);
  assert.is(await ask('hover', 'file:///never/opened.tas', 0, 0), null);
});

test('what is for tests is known in the tests folder', async () => {
  const uri = uriOf('tests/mine.tas');
  assert.equal(await open(uri, 'extern ITest test;', '[Test] void F() { test.Follow("ann"); Assert.NoAlert(); }'), []);
  const { items } = await ask('completion', uri, 1, 25);
  assert.equal(
    items.map(({ label }) => label),
    ['Follow'],
  );
});

test('it ends with 0 when it is told to', async () => {
  await editor.sendRequest('shutdown');
  void editor.sendNotification('exit');
  assert.equal(await once(child, 'exit'), [0, null]);
});

test.run();
