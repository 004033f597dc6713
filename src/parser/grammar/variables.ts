import { insert, likelyFix, remove, rewrite } from '../../diagnostics/fix.js';
import { spanning } from '../../diagnostics/source-file.js';
import { T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { VARIABLE_WORDS } from '../habits.js';
import type { Declarator, Name, TypeSyntax, VariableDeclaration } from '../syntax.js';
import { initialValue } from './creation.js';
import { declaredName } from './names.js';
import { simpleType, type } from './types.js';

function skipMisplacedSize(g: Grammar): void {
  if (!g.at(T.OpenBracket) || g.next.startsLine) return;
  const hint = 'Write `int[] numbers = new int[3];`.';
  const isMovable = g.peek(1).tokenType === T.CloseBracket && g.previous.tokenType === T.Identifier;
  const type = g.tokenAt(g.previous.index - 1);
  const edits = [insert(type.span.end, '[]'), remove(spanning(g.next.span, g.peek(1).span))];
  const fix = isMovable && type.tokenType !== T.Comma ? likelyFix('Move the `[]`', ...edits) : undefined;
  g.report.mistake('unexpected', g.next.span, "An array's brackets go after its type, and are empty there.", {
    hint,
    fix,
  });
  g.skipTo(g.next.partner + 1);
}

export const declarator = rule('declarator', (g): Declarator => {
  const first = g.next;
  skipMisplacedSize(g);
  const name: Name = declaredName(g);
  skipMisplacedSize(g);
  const initializer = g.option(1, () => g.take(T.Assign) && initialValue(g));
  return { name, initializer, span: g.spanFrom(first) };
});

export const declarators = rule('declarators', (g): Declarator[] => {
  const declared = [declarator(g)];
  g.many(1, () => declared.push(g.take(T.Comma) && declarator(g)));
  return g.ACTION(() => declared.filter(({ name }) => name.text !== ''));
});

/** Reports `let` and its like, which then count as `var`. */
export function variableType(g: Grammar, written: TypeSyntax): TypeSyntax {
  if (written.kind !== 'named' || written.qualifier.length > 0 || !VARIABLE_WORDS.has(written.name.text))
    return written;
  const hint = 'Write `var`, or a type such as `int` or `string`.';
  const fix = g.peek(1).tokenType === T.Assign ? rewrite(written.span, 'var') : undefined;
  g.report.slip('foreign-word', written.span, `There is no \`${written.name.text}\` in this language.`, { hint, fix });
  return simpleType({ text: 'var', span: written.span });
}

/** The first part of a `for`, without its `;`. */
export const loopVariables = rule('loopVariables', (g): VariableDeclaration => {
  const first = g.next;
  const declared = variableType(g, type(g));
  const names = declarators(g);
  return {
    kind: 'variables',
    attributes: [],
    modifiers: [],
    type: declared,
    declarators: names,
    span: g.spanFrom(first),
  };
});
