import { foldName } from '../../base/files/file-system.js';

const OPENING = /^[\s@＠"'¿¡\p{Ps}\p{Pi}]+/u;
const UP_TO_LAST_LETTER = /^.*[\p{L}\p{N}_]\p{M}*/su;
const POSSESSIVE = /['’]s$/;

/** `bo` for `@Bo,`, `(@bo)` and `@bo's`: a viewer's name as people type it in a sentence, folded. */
export function bareName(typed: string): string {
  const name = foldName(typed).replace(OPENING, '');
  return UP_TO_LAST_LETTER.exec(name)?.[0].replace(POSSESSIVE, '') ?? name;
}
