// The editor service's answers, in the protocol's forms.
import * as Protocol from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Problem } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/source-file.js';
import type { Completion, Completions } from '../../../editor/completion.js';
import type { Hover } from '../../../editor/hover.js';
import type { SignatureHelp } from '../../../editor/signature-help.js';
import type { ScriptSymbol } from '../../../editor/symbols.js';

const { CompletionItemKind, DiagnosticSeverity, SymbolKind } = Protocol;

const COMPLETION_KINDS: Readonly<Record<Completion['kind'], Protocol.CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  property: CompletionItemKind.Property,
  function: CompletionItemKind.Function,
  type: CompletionItemKind.Class,
  keyword: CompletionItemKind.Keyword,
};

const SYMBOL_KINDS: Readonly<Record<ScriptSymbol['kind'], Protocol.SymbolKind>> = {
  function: SymbolKind.Function,
  constructor: SymbolKind.Constructor,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  property: SymbolKind.Property,
  class: SymbolKind.Class,
  enum: SymbolKind.Enum,
  enumValue: SymbolKind.EnumMember,
};

export function rangeOf(document: TextDocument, { start, end }: Span): Protocol.Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** Only code in backticks keeps its meaning, so that a comment in a stranger's script loads no image. */
function markdownOf(doc: string): string {
  return doc.replace(/`[^`]+`(?!`)|[\\`*_[\]<>#!|~&]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

function documentation(doc: string): Protocol.MarkupContent | undefined {
  return doc === '' ? undefined : { kind: 'markdown', value: markdownOf(doc) };
}

export function asDiagnostic(document: TextDocument, problem: Problem): Protocol.Diagnostic {
  const { span, severity, code, message, hint } = problem;
  return {
    range: rangeOf(document, span),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'tas',
    message: hint ? `${message}\n${hint}` : message,
  };
}

export function asQuickFixes(document: TextDocument, problem: Problem): Protocol.CodeAction[] {
  if (!problem.fix) return [];
  const { title, edits, isCertain } = problem.fix;
  const changes = edits.map(({ span, text }) => ({ range: rangeOf(document, span), newText: text }));
  const action = { title, kind: Protocol.CodeActionKind.QuickFix, isPreferred: isCertain };
  return [
    { ...action, diagnostics: [asDiagnostic(document, problem)], edit: { changes: { [document.uri]: changes } } },
  ];
}

export function asCompletions(document: TextDocument, offset: number, found: Completions): Protocol.CompletionList {
  const range = rangeOf(document, { start: found.start, end: offset });
  const items = found.items.map(({ name, kind, detail, doc }) => ({
    label: name,
    kind: COMPLETION_KINDS[kind],
    detail,
    documentation: documentation(doc),
    textEdit: { range, newText: name },
  }));
  // The list holds only what matches the letters so far, so the editor must ask again when they change.
  return { isIncomplete: offset > found.start, items };
}

export function asHover(document: TextDocument, { span, detail, doc }: Hover): Protocol.Hover {
  const value = `\`\`\`tascript\n${detail.replace(/\s*[\r\n]\s*/g, ' ')}\n\`\`\`\n${markdownOf(doc)}`.trimEnd();
  return { range: rangeOf(document, span), contents: { kind: 'markdown', value } };
}

export function asSignatureHelp({ signatures, activeSignature }: SignatureHelp): Protocol.SignatureHelp {
  const described = signatures.map(({ label, doc, parameters, activeParameter = parameters.length }) => ({
    label,
    documentation: documentation(doc),
    parameters: parameters.map(({ start, end }): Protocol.ParameterInformation => ({ label: [start, end] })),
    activeParameter,
  }));
  return { signatures: described, activeSignature, activeParameter: described[activeSignature].activeParameter };
}

export function asSymbol(document: TextDocument, symbol: ScriptSymbol): Protocol.DocumentSymbol {
  const { name, kind, detail, span, nameSpan, children } = symbol;
  return {
    name,
    kind: SYMBOL_KINDS[kind],
    detail,
    range: rangeOf(document, span),
    selectionRange: rangeOf(document, nameSpan),
    children: children.map((child) => asSymbol(document, child)),
  };
}
