import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  type Location,
  type Range,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Problem } from '../../../diagnostics/problem.js';
import { completionsAt } from '../../../editor/completion.js';
import { definitionAt } from '../../../editor/definition.js';
import { hoverAt } from '../../../editor/hover.js';
import { signaturesAt } from '../../../editor/signature-help.js';
import { symbolsOf } from '../../../editor/symbols.js';
import type { Registry } from '../../../types/registry.js';
import { messageOf } from '../../base/user-error.js';
import { diagnoseText, editorRegistry, globalsAround, importableBy } from '../checking/diagnose-text.js';
import type { Place } from '../checking/place.js';
import { placeOf, uriOf } from './places.js';
import {
  asCompletions,
  asDiagnostic,
  asHover,
  asQuickFixes,
  asSignatureHelp,
  asSymbol,
  rangeOf,
} from './protocol-forms.js';

/** Changes that come this close together are checked once. */
const PAUSE_MILLISECONDS = 30;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['.', '['] },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

interface Cursor extends Place {
  readonly document: TextDocument;
  readonly text: string;
  readonly offset: number;
  readonly registry: Registry;
}

/** An `extern` leads to its `global`, if another script has one. */
function locateDefinition({ document, text, offset, registry, scriptsFolder, name }: Cursor): Location | undefined {
  const definition = definitionAt(text, offset, registry);
  if (!definition) return undefined;
  if (definition.imported && scriptsFolder) {
    const global = globalsAround(scriptsFolder, name).find((one) => one.name === definition.imported);
    if (global) {
      const uri = uriOf(scriptsFolder, global.file.name);
      return { uri, range: rangeOf(TextDocument.create(uri, 'tascript', 0, global.file.text), global.span) };
    }
  }
  return { uri: document.uri, range: rangeOf(document, definition.span) };
}

/** Those of all the mistakes on the range's lines, since a missing `;` has no text to put the cursor in. */
function quickFixesIn(document: TextDocument, { start, end }: Range): CodeAction[] {
  const { scriptsFolder, name } = placeOf(document.uri);
  const isNear = ({ span }: Problem): boolean =>
    document.positionAt(span.start).line <= end.line && document.positionAt(span.end).line >= start.line;
  const problems = diagnoseText(scriptsFolder, name, document.getText()).filter(isNear);
  return problems.flatMap((problem) => asQuickFixes(document, problem));
}

function publishDiagnostics(connection: Connection, documents: TextDocuments<TextDocument>): void {
  const waiting = new Set<string>();
  const publish = (document: TextDocument): void => {
    const { uri, version } = document;
    try {
      const { scriptsFolder, name } = placeOf(uri);
      const diagnostics = diagnoseText(scriptsFolder, name, document.getText()).map((one) =>
        asDiagnostic(document, one),
      );
      void connection.sendDiagnostics({ uri, version, diagnostics });
    } catch (thrown) {
      connection.console.error(`Cannot check ${uri}: ${messageOf(thrown)}`);
    }
  };
  const publishSoon = (uri: string): void => {
    if (waiting.has(uri)) return;
    waiting.add(uri);
    setTimeout(() => {
      waiting.delete(uri);
      const document = documents.get(uri);
      if (document) publish(document);
    }, PAUSE_MILLISECONDS);
  };
  // A saved script's globals can mend or break any other.
  const publishAll = (): void => documents.keys().forEach(publishSoon);

  documents.onDidChangeContent(({ document }) => publishSoon(document.uri));
  documents.onDidSave(publishAll);
  connection.onDidChangeWatchedFiles(publishAll);
  documents.onDidClose(({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }));
}

/** Answers an editor until it hangs up. */
export function serveLanguage(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);

  function atCursor<T>(answer: (cursor: Cursor) => T | undefined): (request: TextDocumentPositionParams) => T | null {
    return ({ textDocument, position }) => {
      const document = documents.get(textDocument.uri);
      if (!document) return null;
      const place = placeOf(document.uri);
      const [text, offset] = [document.getText(), document.offsetAt(position)];
      return answer({ ...place, document, text, offset, registry: editorRegistry(place.name) }) ?? null;
    };
  }

  connection.onInitialize(() => ({ capabilities: CAPABILITIES, serverInfo: { name: 'tas' } }));
  connection.onCompletion(
    atCursor(({ document, text, offset, registry, scriptsFolder, name }) => {
      const importable = importableBy(scriptsFolder, name);
      return asCompletions(document, offset, completionsAt(text, offset, registry, { importable }));
    }),
  );
  connection.onHover(
    atCursor(({ document, text, offset, registry }) => {
      const hover = hoverAt(text, offset, registry);
      return hover && asHover(document, hover);
    }),
  );
  connection.onSignatureHelp(
    atCursor(({ text, offset, registry }) => {
      const help = signaturesAt(text, offset, registry);
      return help && asSignatureHelp(help);
    }),
  );
  connection.onDefinition(atCursor(locateDefinition));
  connection.onDocumentSymbol(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return document ? symbolsOf(document.getText()).map((symbol) => asSymbol(document, symbol)) : null;
  });
  connection.onCodeAction(({ textDocument, range, context }) => {
    const document = documents.get(textDocument.uri);
    const isWanted = context.only?.includes(CodeActionKind.QuickFix) ?? true;
    return document && isWanted ? quickFixesIn(document, range) : null;
  });
  publishDiagnostics(connection, documents);
  documents.listen(connection);
  connection.listen();
}
