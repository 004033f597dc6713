import type { Anchor } from './syntax.js';
import { isWordUnit } from './unicode.js';

function isWordAt(text: string, position: number): boolean {
  return position >= 0 && position < text.length && isWordUnit(text.charCodeAt(position));
}

export function anchorHolds(anchor: Anchor, text: string, position: number, searchStart: number): boolean {
  switch (anchor) {
    case 'textStart':
      return position === 0;
    case 'textEnd':
      return position === text.length;
    case 'lastLineEnd':
      return position === text.length || (position === text.length - 1 && text[position] === '\n');
    case 'lineStart':
      return position === 0 || text[position - 1] === '\n';
    case 'lineEnd':
      return position === text.length || text[position] === '\n';
    case 'searchStart':
      return position === searchStart;
    case 'wordEdge':
      return isWordAt(text, position - 1) !== isWordAt(text, position);
    case 'notWordEdge':
      return isWordAt(text, position - 1) === isWordAt(text, position);
  }
}
