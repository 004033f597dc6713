// Starts `tas lsp` from the clone. VS Code loads this file as it is, as CommonJS.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync, realpathSync } = require('node:fs');
const { join } = require('node:path');
const { window, workspace } = require('vscode');
const { LanguageClient, TransportKind } = require('vscode-languageclient/node');

exports.activate = async (context) => {
  const clone = workspace.getConfiguration('tascript').get('folder') || join(realpathSync(__dirname), '..', '..');
  const program = join(clone, 'dist', 'tas.js');
  if (!existsSync(program)) {
    const advice = 'Run `npm run build` in your clone of TAScript, or name that folder in the setting tascript.folder.';
    void window.showErrorMessage(`There is no ${program}. ${advice}`);
    return;
  }
  const watcher = workspace.createFileSystemWatcher('{**/*.tas,**/actions/*.cs}');
  const client = new LanguageClient(
    'tascript',
    'TAScript',
    { command: 'node', args: [program, 'lsp'], transport: TransportKind.stdio, options: { cwd: clone } },
    { documentSelector: [{ language: 'tascript' }], synchronize: { fileEvents: watcher } },
  );
  context.subscriptions.push(watcher, client);
  await client.start();
};
