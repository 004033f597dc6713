import { type Fix, replace } from '../diagnostics/fix.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { Findings } from '../lexer/findings.js';
import { tokenize } from '../lexer/tokenize.js';

/** Gives a name of the script's top level another spelling throughout. Undefined if the script has that one too. */
export function renamingFix({ text }: SourceFile, name: string, meant: string): Fix | undefined {
  const { tokens } = tokenize(text, new Findings());
  const plain = tokens.filter((_token, index) => !['.', '?.'].includes(tokens[index - 1]?.image));
  if (plain.some(({ image }) => image === meant)) return undefined;
  const edits = plain.filter(({ image }) => image === name).map(({ span }) => replace(span, meant));
  return { title: `Rename it to \`${meant}\``, edits, isCertain: name.toLowerCase() === meant.toLowerCase() };
}
