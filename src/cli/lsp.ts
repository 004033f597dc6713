import { createConnection } from 'vscode-languageserver/node';
import { serveLanguage } from '../host/tools/lsp/server.js';

/** The connection ends the process, when the editor says so or goes away. */
export function lspCommand(): void {
  if (process.stdin.isTTY) process.stderr.write('This command is for an editor to start. Ctrl+C ends it.\n');
  serveLanguage(createConnection(process.stdin, process.stdout));
}
