import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { csharp } from '@codemirror/legacy-modes/mode/clike';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { highlightCode, tags } from '@lezer/highlight';
import { wrapping } from './wrapping.js';

/** TAScript's words are C#'s. The mode does not tell a call or a class from any other name, so that is added. */
const language = StreamLanguage.define({
  ...csharp,
  token(stream, state) {
    const style = csharp.token(stream, state);
    if (style !== 'variable' && style !== 'def') return style;
    if (stream.current() === '$') return 'string';
    const isMember = stream.string[stream.start - 1] === '.';
    if (stream.match(/^(?:<[\w<>, ]+>)?\(/, false)) return 'variableName.function';
    if (isMember) return 'propertyName';
    return /^[A-Z]/.test(stream.current()) && stream.match(/^(?:[<[?]| [a-zA-Z])/, false) ? 'typeName' : 'variableName';
  },
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom], class: 'code-keyword' },
  { tag: tags.string, class: 'code-string' },
  { tag: tags.number, class: 'code-number' },
  { tag: tags.comment, class: 'code-comment' },
  { tag: tags.typeName, class: 'code-type' },
  { tag: tags.function(tags.variableName), class: 'code-call' },
]);

/** For code outside an editor. */
export function colouredPieces(code: string): { text: string; classes: string }[] {
  const pieces: { text: string; classes: string }[] = [];
  const add = (text: string, classes = ''): void => void pieces.push({ text, classes });
  highlightCode(code, language.parser.parse(code), colours, add, () => add('\n'));
  return pieces;
}

const nonce = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';

/** What every view of code has. Its looks are in styles/editor.css. */
export function codeLooks(label: string): Extension {
  return [
    language,
    syntaxHighlighting(colours),
    EditorView.cspNonce.of(nonce),
    wrapping,
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}
