import { rewrite } from '../../diagnostics/fix.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { indexPast } from '../brackets.js';
import { type Alternative, type Grammar, rule } from '../grammar.js';
import { ELSE_IF_WORDS } from '../habits.js';
import { closeBracket, endsBlock, endStatement } from '../recovery.js';
import { tokenAfterGroup, tokenAfterType } from '../scan-types.js';
import type { Block, Catch, Expression, Statement, Using } from '../syntax.js';
import { skipUnsupportedStatement } from '../unsupported.js';
import { isDeclarationAhead } from './declaration-gates.js';
import { localDeclaration } from './declarations.js';
import { expression, nestedExpression } from './expressions.js';
import { gotoLabel, gotoStatement, isGotoLabelAhead, isYieldAhead, yieldStatement } from './jumps.js';
import { sequence } from './lists.js';
import { loop } from './loops.js';
import { declaredName } from './names.js';
import { valueInParentheses } from './primaries.js';
import { switchStatement } from './switches.js';
import { type } from './types.js';
import { loopVariables } from './variables.js';

/** Whether a `}` is ahead that closes nothing, so that the `{` missing here was meant to open it. */
function hasSpareCloser(g: Grammar): boolean {
  return g.state.nesting === 1 && g.next.index < g.state.lastSpareBrace;
}

export const block = rule('block', (g): Block => {
  const first = g.next;
  const level = g.enter();
  const isOpened = g.take(T.OpenBrace, '`{`', 'Put the statements between `{` and `}`.') === first;
  if (!isOpened && !hasSpareCloser(g))
    return g.leave(level, { kind: 'block', statements: [g.invalidFrom(first)], span: g.spanFrom(first) });
  const statements = sequence(g, statement);
  g.take(T.CloseBrace);
  return g.leave(level, { kind: 'block', statements, span: g.spanFrom(first) });
});

/** The body of an `if` or a loop. With or without braces, it is one level deeper. */
export function embeddedStatement(g: Grammar): Statement {
  const first = g.next;
  const level = g.at(T.OpenBrace) ? g.state.nesting : g.enter();
  if (g.at(T.Colon) && g.report.isRecovering) g.skip();
  const unsupported = skipUnsupportedStatement(g);
  if (!g.RECORDING_PHASE && !unsupported && !g.canStart(statement)) {
    g.report.missing('a statement', g.previous, first, 'Add what should happen, between `{` and `}`.');
    return g.leave(level, g.invalidFrom(first));
  }
  const body = unsupported ?? statement(g);
  if (body.kind === 'variables' || body.kind === 'function' || body.kind === 'label') {
    const what = body.kind === 'label' ? 'A label' : 'A declaration';
    const message = `${what} cannot be the whole body of an \`if\`, an \`else\` or a loop.`;
    g.report.slip('misplaced', first.span, message, 'Put `{` and `}` around it, or declare it earlier.');
  }
  return g.leave(level, body);
}

function isForeignElseIf(g: Grammar): boolean {
  return ELSE_IF_WORDS.has(g.next.image) && tokenAfterGroup(g, g.peek(1))?.tokenType !== T.Semicolon;
}

interface Branch {
  readonly first: Token;
  readonly condition: Expression;
  readonly then: Statement;
}

function branch(g: Grammar, first: Token): Branch {
  return { first, condition: valueInParentheses(g), then: embeddedStatement(g) };
}

function foreignElseIf(g: Grammar): Token {
  const word = g.take(T.Identifier);
  const message = `There is no \`${word.image}\` in this language.`;
  g.report.slip('foreign-word', word.span, message, {
    hint: 'Write `else if`, as two words.',
    fix: rewrite(word.span, 'else if'),
  });
  return word;
}

/** An `else if` chain is read in a loop, so that its length costs no stack. */
const ifStatement = rule('ifStatement', (g): Statement => {
  const branches = [branch(g, g.take(K.if))];
  g.many(1, {
    GATE: () => (g.at(K.else) ? g.peek(1).tokenType === K.if : isForeignElseIf(g)),
    DEF: () => {
      g.state.links++;
      g.report.isRecovering = false;
      const first = g.or(1, [{ ALT: () => g.take(K.else) && g.take(K.if) }, { ALT: () => foreignElseIf(g) }]);
      branches.push(branch(g, first));
    },
  });
  let otherwise = g.option(1, () => g.take(K.else) && embeddedStatement(g));
  for (const { first, condition, then } of branches.reverse()) {
    otherwise = { kind: 'if', condition, then, otherwise, span: g.spanFrom(first) };
  }
  return otherwise as Statement;
});

const catchClause = rule('catchClause', (g): Catch => {
  const first = g.take(K.catch);
  const caught = g.option(1, () => {
    const open = g.take(T.OpenParen);
    const declared = { type: type(g), name: g.option(2, () => declaredName(g)) };
    closeBracket(g, open, T.CloseParen);
    return declared;
  });
  const filter = g.option(3, {
    GATE: () => g.atWord('when'),
    DEF: () => g.take(T.Identifier) && valueInParentheses(g),
  });
  return { ...caught, filter, body: block(g), span: g.spanFrom(first) };
});

const tryStatement = rule('tryStatement', (g): Statement => {
  const first = g.take(K.try);
  const hasBraces = g.at(T.OpenBrace);
  const body = block(g);
  while (!hasBraces && !endsBlock(g) && !g.at(K.catch) && !g.at(K.finally)) g.skipTo(indexPast(g.next));
  const catches: Catch[] = [];
  g.many(1, () => catches.push(catchClause(g)));
  const cleanup = g.option(1, () => g.take(K.finally) && block(g));
  if (catches.length === 0 && !cleanup) {
    const hint = 'Add `catch (Exception e) { … }` after its block.';
    g.report.at(g.next, 'missing', first.span, 'This `try` has no `catch` or `finally`.', hint);
  }
  return { kind: 'try', body, catches, finally: cleanup, span: g.spanFrom(first) };
});

/** After a bare `return` whose `;` was forgotten, a declaration on the next line is not its value. */
function isValueAhead(g: Grammar): boolean {
  return !g.next.startsLine || g.at(T.OpenBracket) || !isDeclarationAhead(g);
}

/** The statements that end with `;`. */
const simpleStatement = rule('simpleStatement', (g): Statement => {
  const first = g.next;
  const value = (index: number): Expression | undefined =>
    g.option(index, { GATE: () => isValueAhead(g), DEF: () => expression(g) });
  const parsed = g.or<object>(1, [
    { ALT: () => g.take(K.break) && { kind: 'break' } },
    { ALT: () => g.take(K.continue) && { kind: 'continue' } },
    { ALT: () => g.take(K.return) && { kind: 'return', value: value(1) } },
    { IGNORE_AMBIGUITIES: true, ALT: () => g.take(K.throw) && { kind: 'throw', value: value(2) } },
    { ALT: () => ({ kind: 'expression', expression: expression(g) }) },
  ]) as Statement;
  endStatement(g, first);
  return g.spanned(first, parsed);
});

const checkedBlock = rule('checkedBlock', (g): Statement => {
  const first = g.or(1, [{ ALT: () => g.take(K.checked) }, { ALT: () => g.take(K.unchecked) }]);
  return { kind: 'checkedBlock', isChecked: first.image === 'checked', body: block(g), span: g.spanFrom(first) };
});

const lockStatement = rule('lockStatement', (g): Statement => {
  const first = g.take(K.lock);
  return { kind: 'lock', gate: valueInParentheses(g), body: embeddedStatement(g), span: g.spanFrom(first) };
});

export function isUsingStatementAhead(g: Grammar): boolean {
  if (!g.at(K.using)) return false;
  const name = tokenAfterType(g, g.next.index + 1);
  return g.peek(1).tokenType === T.OpenParen || (name?.tokenType === T.Identifier && !name.startsLine);
}

function usingBlock(g: Grammar, first: Token): Statement {
  const open = g.take(T.OpenParen);
  const resource = g.or<Using['resource']>(2, [
    { GATE: () => isDeclarationAhead(g), ALT: () => loopVariables(g) },
    { ALT: () => nestedExpression(g) },
  ]);
  closeBracket(g, open, T.CloseParen);
  return { kind: 'using', resource, body: embeddedStatement(g), span: g.spanFrom(first) };
}

function usingDeclaration(g: Grammar): Statement {
  const declared = localDeclaration(g);
  return declared.kind === 'variables' ? { ...declared, isUsing: true } : declared;
}

const usingStatement = rule('usingStatement', (g): Statement => {
  const first = g.take(K.using);
  return g.or<Statement>(1, [
    { GATE: () => g.at(T.OpenParen), ALT: () => usingBlock(g, first) },
    { ALT: () => usingDeclaration(g) },
  ]);
});

function isAwaitedStatementAhead(g: Grammar): boolean {
  return g.atWord('await') && (g.peek(1).tokenType === K.foreach || g.peek(1).tokenType === K.using);
}

const awaitedStatement = rule('awaitedStatement', (g): Statement => {
  const { span } = g.take(T.Identifier);
  const parsed = g.or<Statement>(1, [{ ALT: () => usingStatement(g) }, { ALT: () => loop(g) }]);
  const canAwait = parsed.kind === 'foreach' || parsed.kind === 'using' || parsed.kind === 'variables';
  return canAwait ? { ...parsed, awaited: { span } } : parsed;
});

const STATEMENTS: readonly Alternative<Statement>[] = [
  { ALT: (g) => block(g) },
  { ALT: (g) => ifStatement(g) },
  { ALT: (g) => loop(g) },
  { ALT: (g) => switchStatement(g) },
  { ALT: (g) => tryStatement(g) },
  { ALT: (g) => lockStatement(g) },
  { ALT: (g) => gotoStatement(g) },
  { GATE: (g) => isAwaitedStatementAhead(g), ALT: (g) => awaitedStatement(g) },
  { GATE: (g) => isYieldAhead(g), ALT: (g) => yieldStatement(g) },
  { GATE: (g) => isGotoLabelAhead(g), ALT: (g) => gotoLabel(g) },
  { GATE: (g) => isUsingStatementAhead(g), ALT: (g) => usingStatement(g) },
  { ALT: (g) => ({ kind: 'empty', span: g.take(T.Semicolon).span }) },
  { GATE: (g) => g.peek(1).tokenType === T.OpenBrace, ALT: (g) => checkedBlock(g) },
  { GATE: (g) => isDeclarationAhead(g), ALT: (g) => localDeclaration(g) },
  { ALT: (g) => simpleStatement(g) },
];

export const statement = rule('statement', (g): Statement => g.or(1, STATEMENTS));
