// Completion, hover and signature help, all answered by the bot.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import { goTo } from '../reference/place.js';
import { ask } from '../state/api.js';
import { page } from '../state/view.js';
import { signatureHelp } from './signatures.js';
import { asElement, Explained, type Within } from './tooltips.js';

const WORD_START = /[\p{L}_][\p{L}\p{N}_]*$|[.[]$/u;

async function complete(context: CompletionContext, within: Within): Promise<CompletionResult | null> {
  const isReplCommand = 'repl' in within && context.state.sliceDoc(0, 1) === ':';
  if (isReplCommand) return null;
  if (!context.explicit && !context.matchBefore(WORD_START)) return null;
  const input = { text: context.state.doc.toString(), offset: context.pos, within };
  const found = await ask('complete', input).catch(() => undefined);
  if (!found) return null;
  const options = found.items.map(({ name, kind, detail, doc }) => ({
    label: name,
    type: kind,
    info: detail || doc ? () => asElement(<Explained doc={doc}>{detail}</Explained>) : undefined,
  }));
  // The bot has left out what does not start with the letters so far, so the list holds only as more are typed.
  const typed = input.text.slice(found.start, context.pos);
  return { from: found.start, options, validFor: (word) => word.startsWith(typed) && /^[\p{L}\p{N}_]*$/u.test(word) };
}

async function hover(view: EditorView, offset: number, within: Within): Promise<Tooltip | null> {
  const found = await ask('hover', { text: view.state.doc.toString(), offset, within }).catch(() => undefined);
  if (!found) return null;
  const dom = asElement(<Explained doc={found.doc}>{found.detail}</Explained>);
  return { pos: found.span.start, end: found.span.end, above: true, create: () => ({ dom }) };
}

async function lookUp(view: EditorView, within: Within): Promise<void> {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  if (!word) return void (page.value = 'Reference');
  const found = await ask('hover', { text: state.doc.toString(), offset: word.from, within }).catch(() => undefined);
  goTo({ name: state.sliceDoc(word.from, word.to), doc: found?.doc ?? '' });
}

export function assistance(within: () => Within): Extension {
  const help = (view: EditorView): boolean => {
    void lookUp(view, within());
    return true;
  };
  return [
    autocompletion({ override: [(context) => complete(context, within())], icons: false }),
    hoverTooltip((view, offset) => hover(view, offset, within()), { hideOnChange: true }),
    signatureHelp(within),
    closeBrackets(),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }, { key: 'F1', run: help }, ...closeBracketsKeymap])),
  ];
}
